package dev.resolvent.node;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the cases in package-map.jsonl cannot show: messages, traces, links and changes. */
class PackageMapTest {
  private static final String PROJECT =
      """
      --- map.json
      {"packages": {
        "site": {"url": "./site", "dependencies": {"p": "one", "gone": "gone", "lost": "nowhere"}},
        "one": {"url": "./store/one"},
        "two": {"url": "./store/two"},
        "gone": {"url": "./store/gone"}}}
      --- store/one/index.js
      --- store/two/index.js
      """;

  private final Url root = Url.parse("file:///app/");
  private final Url main = root.resolve("site/main.js");
  private final Resolver resolver = underMap(root.resolve("map.json"), Trees.app(PROJECT));

  private static Resolver underMap(Url map, Host host) {
    return Resolver.of(Node.cjsBuilder().packageMap(map).build(), host);
  }

  @Test
  void anErrorNamesTheMapAndTheCause() {
    assertFails(
        MODULE_NOT_FOUND,
        () -> resolver.resolve("q", main),
        "In file:///app/map.json, the package 'site' has no dependency 'q'.");
    assertFails(
        MODULE_NOT_FOUND,
        () -> resolver.resolve("gone", main),
        "is missing from file:///app/store/gone/. Install it");
    assertFails(
        MODULE_NOT_FOUND,
        () -> resolver.resolve("p", root.resolve("build.js")),
        "lies in no package of the package map file:///app/map.json");
    assertFails(
        INVALID_PACKAGE_CONFIGURATION,
        () -> resolver.resolve("lost", main),
        "file:///app/map.json: the package 'site' maps 'lost' to \"nowhere\"");
  }

  @Test
  void aTraceSaysWhichPackageTheMapGave() {
    assertContains(resolver.trace("p", main).toString(), "the package 'site' gets 'one' for 'p'");
  }

  @Test
  void urlsStartFromWhereTheMapReallyIs(@TempDir Path folder) throws IOException {
    Url app = Trees.write(folder.resolve("app"), PROJECT);
    Files.createSymbolicLink(folder.resolve("link.json"), folder.resolve("app/map.json"));
    Resolver linked = underMap(app.resolve("../link.json"), DiskHost.create());
    assertEquals(
        app.resolve("store/one/index.js"), linked.resolve("p", app.resolve("site/")).url());
  }

  @Test
  void aChangedMapIsReadAgain(@TempDir Path folder) throws IOException {
    Url app = Trees.write(folder, PROJECT);
    DiskHost disk = DiskHost.create();
    Resolver watching = underMap(app.resolve("map.json"), disk);
    assertEquals(
        app.resolve("store/one/index.js"), watching.resolve("p", app.resolve("site/")).url());

    Path map = folder.resolve("map.json");
    Files.writeString(map, Files.readString(map).replace("\"p\": \"one\"", "\"p\": \"two\""));
    disk.invalidate(app.resolve("map.json"));
    assertEquals(
        app.resolve("store/two/index.js"), watching.resolve("p", app.resolve("site/")).url());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      []                                            | it has no "packages" object
      {"packages": {"a": 1}}                        | has no "url"
      {"packages": {"a": {"url": ""}}}              | has no "url"
      {"packages": {"a": {"url": "http://["}}}      | is no local path
      {"packages": {"a": {"url": "node:fs"}}}       | is no local path
      {"packages": {"a": {"url": "file://far/a"}}}  | is no local path
      {"packages": {"a": {"url": "./a%2Fb"}}}       | is no local path
      {"packages": {"a": {"url": "./a%FF"}}}        | is no local path
      {"packages": {"a": {"url": "./site", "dependencies": {"p": 1}}}} | maps 'p' to 1
      """)
  void aFaultyMapNamesItsFault(String map, String fault) {
    Resolver faulty = underMap(root.resolve("map.json"), Trees.app("map.json", map));
    assertFails(INVALID_PACKAGE_CONFIGURATION, () -> faulty.resolve("p", main), fault);
  }
}
