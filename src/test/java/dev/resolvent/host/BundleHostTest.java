package dev.resolvent.host;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.testing.Errors.assertFails;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bare.Bare;
import dev.resolvent.bare.BareRuntime;
import dev.resolvent.driver.Resolver;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundleHostTest {
  private static final String BUNDLE =
      bundle(
          """
          {"version": 0, "id": "first", "main": "/main.js", "imports": {"alias": "other"},
           "resolutions": {"/main.js": {"lib": {"ios": "builtin:lib", "default": "/../lib/a%20b.js"}}},
           "addons": ["linked:libz.so"], "assets": ["/main.js"],
           "files": {"/../lib/a%20b.js": {"offset": 0, "length": 2}, "/main.js": {"length": 3}}}""",
          "éone");

  @TempDir Path scratch;

  private static String bundle(String header, String files) {
    return header.getBytes(UTF_8).length + header + files;
  }

  private BundleHost open(String text) throws IOException {
    return BundleHost.open(Files.writeString(scratch.resolve("app.bundle"), text));
  }

  @Test
  void resolvesAsTheBundleSays() throws IOException {
    try (BundleHost host = open("#!/usr/bin/env bare\n" + BUNDLE)) {
      Url main = host.main().orElseThrow();
      assertEquals(Url.of(scratch.resolve("app.bundle/main.js")), main);
      assertEquals("one", host.text(main));
      assertEquals(Optional.of("first"), host.id());
      assertEquals("other", host.imports().string("alias"));
      assertEquals(List.of(Url.parse("linked:libz.so")), host.addons());
      assertEquals(List.of(main), host.assets());
      Bare rules = BareRuntime.moduleRules().resolutions(host.resolutions().toMap()).build();
      Url lib = Resolver.of(rules, host).resolve("lib", main).url();
      assertFalse(lib.isWithin(host.root()));
      try (InputStream in = host.openStream(lib)) {
        assertEquals("é", new String(in.readAllBytes(), UTF_8));
      }
      assertFails(LIMIT_EXCEEDED, () -> host.read(main, 2), "main.js");
    }
  }

  @Test
  void readingAClosedBundleFails() throws IOException {
    BundleHost host = open("export default " + new JsonString(BUNDLE) + ";");
    host.close();
    assertFails(IO_FAILURE, () -> host.read(host.main().orElseThrow()), "main.js");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"files": {}                                     | no JSON
          {}                                               | no "files"
          {"version": 1, "files": {}}                      | version 1
          {"main": 1, "files": {}}                         | "main"
          {"main": "http://[", "files": {}}                | no path or URL
          {"assets": [1], "files": {}}                     | "assets"
          {"resolutions": {"/a": 1}, "files": {}}          | "resolutions"
          {"imports": {"a": null}, "files": {}}            | no target for 'a'
          {"files": {"/a": 1}}                             | no length for '/a'
          {"files": {"/a": {"length": 0.5}}}               | no length for '/a'
          {"files": {"/a": {"length": -1}}}                | no length for '/a'
          {"files": {"/a": {"length": 1e99}}}              | truncated in '/a'
          {"files": {"/a": {"offset": 1, "length": 1}}}    | '/a' does not start where
          """)
  void aBadHeaderIsNamed(String header, String cause) {
    assertFails(IO_FAILURE, () -> open(bundle(header, "ab")), "app.bundle as a bundle", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                 | length of a header
          '#!bare'                           | length of a header
          999{}                              | truncated
          module.exports = "2{}              | truncated
          "\\x41"                            | escape
          "what?"                            | any encoding
          "12{\\"files\\":{}}left"           | wrapped as UTF-8
          """)
  void whatIsNoBundleIsNamed(String text, String cause) {
    assertFails(IO_FAILURE, () -> open(text), "app.bundle as a bundle", cause);
  }

  @Test
  void onlyARegularFileIsOpened() {
    assertFails(IO_FAILURE, () -> BundleHost.open(scratch), "no such regular file");
  }

  @Test
  void aHeaderHasLimits() throws IOException {
    assertFails(LIMIT_EXCEEDED, () -> open(bundle("{\"a\":".repeat(1_000), "")), "app.bundle");
    Path large = Files.writeString(scratch.resolve("large.bundle"), "40000000{");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(50_000_000);
    }
    assertFails(LIMIT_EXCEEDED, () -> BundleHost.open(large), "large.bundle", "32 MiB");
  }

  @Test
  void damageAnywhereGivesACodedErrorOrABundle() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 1_000; i++) {
      byte[] bytes = (i % 2 == 0 ? BUNDLE : new JsonString(BUNDLE).toString()).getBytes(UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(i % 3 == 0 ? 256 : 128);
      try (BundleHost host = BundleHost.open(Files.write(scratch.resolve("a.bundle"), bytes))) {
        host.main().ifPresent(host::read);
      } catch (ResolveException e) {
        assertEquals(IO_FAILURE, e.code(), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 100 && refused < 1_000);
  }

  @Test
  void aHeaderMayHaveNullsRelativeTargetsAndDataUrls() throws IOException {
    String header =
        """
        {"id": null, "imports": {"a": "./a.js"},
         "files": {"data:,x": {"length": 1}, "/a.js": {"length": 2}}}""";
    try (BundleHost host = open(bundle(header, "xé"));
        InputStream in = host.openStream(host.root().resolve("a.js"))) {
      assertEquals(Optional.empty(), host.id());
      assertEquals(host.root() + "a.js", host.imports().string("a"));
      assertEquals(List.of(0xC3, 0xA9, -1), List.of(in.read(), in.read(), in.read()));
      assertEquals(0, in.read(new byte[1], 0, 0));
    }
  }

  @Test
  void aBundleWithAHashbangMayBeWrappedAsHexadecimalDigits() throws IOException {
    String digits = HexFormat.of().formatHex(("#!bare\n" + BUNDLE).getBytes(UTF_8));
    try (BundleHost host = open('"' + digits + '"')) {
      assertEquals("one", host.text(host.main().orElseThrow()));
    }
    assertFails(IO_FAILURE, () -> open("\"\""), "length of a header");
  }
}
