package dev.resolvent.node;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_TARGET;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bare.Bare;
import dev.resolvent.driver.Resolver;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NodeTest {
  private static final Url PARENT = Url.parse("file:///app/m.js");
  private static final Host HOST =
      Trees.app(
          """
          --- x.js
          --- lib/index.js
          --- away/package.json
          {"main":"../x"}
          --- node_modules/a/sub.json
          --- node_modules/e/package.json
          {"exports":{"./x":"./lib/x","./same":"./same","./all/*":"./lib/*","./bad":"../x.js",".":{"node":"./n.js","worker":"./w.js"}}}
          --- node_modules/e/lib/x.js
          --- node_modules/e/same.js
          --- package.json
          {"imports":{"#all/*":"./*","#a/*":"a/*","#sub":"a/sub"}}
          --- node_modules/e/w.js
          """);

  @ParameterizedTest
  @CsvSource({
    "./x, MODULE_NOT_FOUND, ./x.js",
    "./x?q, MODULE_NOT_FOUND, ./x.js?q",
    "a/sub, MODULE_NOT_FOUND, a/sub.json",
    "e/all/x, MODULE_NOT_FOUND, e/all/x.js",
    "'#all/x', MODULE_NOT_FOUND, #all/x.js",
    "'#a/sub', MODULE_NOT_FOUND, #a/sub.json",
    "'#all/lib', UNSUPPORTED_DIR_IMPORT, #all/lib/index.js",
    "./lib, UNSUPPORTED_DIR_IMPORT, ./lib/index.js",
    "./lib/, UNSUPPORTED_DIR_IMPORT, ./lib/index.js",
    "./away, UNSUPPORTED_DIR_IMPORT, ./x.js"
  })
  void suggestsASpecifierThatWorks(String specifier, ErrorCode code, String suggestion) {
    Resolver resolver = Resolver.of(Node.esm(), HOST);
    assertFails(
        code, () -> resolver.resolve(specifier, PARENT), "Did you mean '" + suggestion + "'?");
    assertTrue(resolver.tryResolve(suggestion, PARENT).isPresent());
  }

  @ParameterizedTest
  @ValueSource(strings = {"e/x", "e/same", "#sub"})
  void suggestsNothingWhereAManifestChoseTheFile(String specifier) {
    assertFalse(
        assertFails(
                MODULE_NOT_FOUND, () -> Resolver.of(Node.esm(), HOST).resolve(specifier, PARENT))
            .getMessage()
            .contains("Did you mean"));
  }

  @ParameterizedTest
  @CsvSource({
    "24, node:ffi, from version 26 on",
    "18, node:inspector/promises, from version 19 on",
    "26, node:_stream_wrap, no built-in module of this name"
  })
  void saysWhyABuiltInIsMissing(String version, String specifier, String cause) {
    Resolver resolver = Resolver.of(Node.cjsBuilder().builtinsOfVersion(version).build(), HOST);
    assertFails(MODULE_NOT_FOUND, () -> resolver.resolve(specifier, PARENT), cause);
  }

  @Test
  void anInvalidTargetNamesItsManifest() {
    assertFails(
        INVALID_PACKAGE_TARGET,
        () -> Resolver.of(Node.cjs(), HOST).resolve("e/bad", PARENT),
        "'../x.js'",
        "node_modules/e/package.json");
  }

  @Test
  void conditionsCanBeReplaced() {
    assertEquals(
        "w.js",
        Resolver.of(Node.esmBuilder().conditions("worker").build(), HOST)
            .resolve("e", PARENT)
            .url()
            .name());
  }

  @Test
  void aPatternMatchCannotLeaveItsPackageThroughATab() {
    Host host =
        Trees.app(
            "secret.js", "", "node_modules/a/package.json", "{\"exports\":{\"./*\":\"./*\"}}");
    assertFails(
        INVALID_MODULE_SPECIFIER,
        () -> Resolver.of(Node.esm(), host).resolve("a/.\t./.\t./secret.js", PARENT));
  }

  @Test
  void followsLinksAsPnpmLaysThemOut(@TempDir Path directory) throws IOException {
    Url root =
        Trees.write(
            directory,
            """
            --- store/a@1/node_modules/a/index.js
            --- store/a@1/node_modules/a/package.json
            {"type":"module"}
            --- store/b@1/index.js
            --- node_modules/.keep
            """);
    Files.createSymbolicLink(
        directory.resolve("node_modules/a"), Path.of("../store/a@1/node_modules/a"));
    Files.createSymbolicLink(directory.resolve("store/a@1/node_modules/b"), Path.of("../../b@1"));
    Resolver resolver = Resolver.of(Node.esm(), DiskHost.create());

    Resolution a = resolver.resolve("a", root);
    Url real = root.resolve("store/a@1/node_modules/a/");
    assertEquals(Resolution.of(real.resolve("index.js"), Format.MODULE, real), a);
    assertEquals(root.resolve("store/b@1/index.js"), resolver.resolve("b", a.url()).url());
    assertEquals(
        root.resolve("node_modules/a/index.js"),
        Resolver.of(Node.cjsBuilder().preserveSymlinks(true).build(), DiskHost.create())
            .resolve("a", root)
            .url());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "#1", "100%", "%41", "what?", "日本語", "[id]", "a:b", "back\\slash"})
  void worksInAFolderOfAnyName(String folder, @TempDir Path directory) {
    Url root =
        Trees.write(
            directory.resolve(folder),
            """
            --- package.json
            {"imports":{"#x":"./x.js"}}
            --- x.js
            --- node_modules/a/index.js
            --- node_modules/a/package.json
            {}
            """);
    // Node.js refuses every URL with an encoded backslash, so only plain require works there.
    boolean urlsWork = !folder.contains("\\");
    List<Algorithm> algorithms =
        urlsWork
            ? List.of(Node.cjs(), Node.esm(), Bare.builder().extensions(".js").build())
            : List.of(Node.cjs());
    for (Algorithm algorithm : algorithms) {
      Resolver resolver = Resolver.of(algorithm, DiskHost.create());
      assertEquals(root.resolve("x.js"), resolver.resolve(urlsWork ? "#x" : "./x", root).url());
      assertEquals(root.resolve("node_modules/a/index.js"), resolver.resolve("a", root).url());
    }
  }
}
