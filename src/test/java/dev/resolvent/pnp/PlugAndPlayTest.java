package dev.resolvent.pnp;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.resolvent.batch.ProcessContext;
import dev.resolvent.batch.Session;
import dev.resolvent.bundler.Bundler;
import dev.resolvent.compose.Algorithms;
import dev.resolvent.driver.AsyncResolver;
import dev.resolvent.driver.Resolver;
import dev.resolvent.graaljs.GraalJs;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.host.PnpHost;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import dev.resolvent.testing.YarnInstall;
import dev.resolvent.typescript.Strategy;
import dev.resolvent.typescript.TsConfig;
import dev.resolvent.typescript.TypeScript;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlugAndPlayTest {
  @TempDir Path folder;
  private final DiskHost disk = DiskHost.create();
  private YarnInstall yarn;
  private Url main;

  @BeforeEach
  void makeProject() throws IOException {
    yarn = new YarnInstall(folder);
    main = yarn.root().resolve("main.js");
  }

  private Resolver resolver(Algorithm rules) {
    return Resolver.withPlugAndPlay(rules, disk, yarn.root());
  }

  private Url inZip(String name, String file) {
    return Url.of(yarn.zipOf(name).resolve("node_modules/" + name + "/" + file));
  }

  @Test
  void anUndeclaredPackageNamesWhoShouldDeclareIt() throws IOException {
    yarn.zip("a", "index.js", "").cached("a").write("a");
    for (Algorithm rules :
        List.of(Node.cjs(), Node.esm(), TypeScript.builder().build(), Bundler.browser())) {
      Resolver resolver = resolver(rules);
      assertFails(
          MODULE_NOT_FOUND,
          () -> resolver.resolve("b/x", main),
          "the workspace 'app@npm:1' does not declare 'b'",
          "Add it to " + main.resolve("package.json"));
      assertFails(
          MODULE_NOT_FOUND,
          () -> resolver.resolve("b", inZip("a", "index.js")),
          "'a@npm:1' does not declare 'b'",
          "packageExtensions");
    }
  }

  @Test
  void aMissingPeerNamesThePackageThatBreaksTheChain() {
    yarn.cached("a", "b").cached("b", "c", "react?").cached("c", "react?").write("a");
    assertFails(
        MODULE_NOT_FOUND,
        () -> resolver(Node.cjs()).resolve("react", inZip("c", "index.js")),
        "'c@npm:1' has 'react' as a peer",
        "dependencies of 'a@npm:1'.");
  }

  @Test
  void aMissingZipIsBlamedAndIsFoundOnceItIsThere() throws IOException {
    yarn.virtual("a").write("a");
    Resolver resolver = resolver(Node.esm());
    assertFails(MODULE_NOT_FOUND, () -> resolver.resolve("a", main), "a.zip", "yarn install");
    yarn.zip("a", "index.js", "");
    assertEquals("index.js", resolver.resolve("a", main).url().name());
  }

  @Test
  void aChangedTableIsSeenAfterInvalidation() throws IOException {
    yarn.zip("a", "index.js", "").cached("a").write("a");
    Resolver resolver = resolver(Node.cjs());
    assertEquals(inZip("a", "index.js"), resolver.resolve("a", main).url());
    disk.invalidate(yarn.write());
    assertEquals(Optional.empty(), resolver.tryResolve("a", main));
    yarn.write("a");
    disk.invalidate();
    assertEquals(inZip("a", "index.js"), resolver.resolve("a", main).url());
  }

  @Test
  void aChangedZipIsSeenUnderEachOfItsPaths() throws IOException {
    yarn.cached("a").virtual("v").write("a", "v");
    Resolver resolver = resolver(Node.cjs());
    for (String file : List.of("one.js", "two.js")) {
      for (String name : List.of("a", "v")) {
        yarn.zip(name, "package.json", "{\"main\": \"" + file + "\"}", file, "");
        disk.invalidate(Url.of(yarn.zipOf(name)));
        assertEquals(file, resolver.resolve(name, main).url().name());
      }
    }
  }

  @Test
  void aChangeInAWorkspaceIsSeenThroughItsVirtualPath() {
    yarn.list("ui", "./.yarn/__virtual__/ui-virtual-1f/1/ui/").write("ui");
    Resolver resolver = resolver(Node.cjs());
    for (String file : List.of("one.js", "two.js")) {
      Url ui =
          Trees.write(
              folder.resolve("app/ui"), "package.json", "{\"main\": \"" + file + "\"}", file, "");
      disk.invalidate(ui.resolve("package.json"));
      assertEquals(
          main.resolve(".yarn/__virtual__/ui-virtual-1f/1/ui/" + file),
          resolver.resolve("ui", main).url());
    }
  }

  @Test
  void theAsyncResolverFollowsTheSameTable() throws IOException {
    yarn.zip("a", "index.js", "").zip("b", "index.js", "").cached("a", "b").cached("b").write("a");
    AsyncResolver later =
        AsyncResolver.withPlugAndPlay(Node.cjs(), disk, main, ForkJoinPool.commonPool());
    Url inA = later.resolve("a", main).join().url();
    assertEquals(inZip("a", "index.js"), inA);
    assertEquals(inZip("b", "index.js"), later.resolve("b", inA).join().url());
    assertFails(MODULE_NOT_FOUND, later.resolve("b", main)::join, "'b'");
  }

  @Test
  void aProjectMayBeReachedThroughALink() throws IOException {
    yarn.zip("a", "index.js", "").cached("a").write("a");
    Path link = Files.createDirectories(folder.resolve("far/away")).resolve("link");
    Url linked = Url.of(Files.createSymbolicLink(link, folder.resolve("app")).resolve("m.js"));
    assertEquals(
        inZip("a", "index.js"),
        Resolver.withPlugAndPlay(Node.cjs(), disk, linked).resolve("a", linked).url());
  }

  @Test
  void theCacheMayBeOnAnotherDrive() {
    String table =
        """
        {"packageRegistryData": [
          ["app", [["1", {"packageLocation": "./", "packageDependencies": [["a", "1"]]}]]],
          ["a", [["1", {"packageLocation": "../../C:/cache/a/", "packageDependencies": [["app", "1"]]}]]]]}
        """;
    Host host =
        MemoryHost.of(
            Map.of(
                "file:///D:/app/.pnp.data.json",
                table,
                "file:///D:/app/index.js",
                "",
                "file:///C:/cache/a/index.js",
                ""));
    Url index = Url.parse("file:///D:/app/index.js");
    Resolver resolver = Resolver.withPlugAndPlay(Node.cjs(), host, index);
    Url cached = resolver.resolve("a", index).url();
    assertEquals("file:///C:/cache/a/index.js", cached.toString());
    assertEquals(index, resolver.resolve("app", cached).url());
  }

  @Test
  void withoutATableNodeModulesIsSearched() {
    Trees.write(folder.resolve("app"), "node_modules/a/index.js", "");
    assertEquals(
        main.resolve("node_modules/a/index.js"), resolver(Node.cjs()).resolve("a", main).url());
  }

  @Test
  void bothPartsOfAComposedAlgorithmUseTheTable() throws IOException {
    yarn.zip("a", "x.js", "").cached("a").write("a");
    assertEquals(
        inZip("a", "x.js"),
        resolver(Algorithms.fallBack(Node.esm(), Node.cjs())).resolve("a/x", main).url());
  }

  @Test
  void typeScriptFindsItsVersionAndItsBases() throws IOException {
    yarn.zip("typescript", "package.json", "{\"version\": \"6.0.3\"}").cached("typescript");
    yarn.zip("base", "tsconfig.json", "{\"compilerOptions\": {\"module\": \"nodenext\"}}")
        .cached("base");
    yarn.write("typescript", "base");
    Trees.write(folder.resolve("app"), "tsconfig.json", "{\"extends\": \"base\"}");
    assertFails(
        MODULE_NOT_FOUND,
        () -> resolver(TypeScript.builder().installedVersion().build()).resolve("./none", main),
        "TypeScript 6.0.3");
    try (PnpHost host = PnpHost.of(disk)) {
      TsConfig config =
          Resolver.run(PlugAndPlay.at(main).applyTo(TsConfig.load(yarn.root())), host);
      assertEquals(Strategy.NODENEXT, config.strategy());
    }
  }

  @Test
  void aScriptMayHaveWindowsLineBreaksAndEscapedQuotes() throws IOException {
    Path script = yarn.list("a", "./it's/").write("a").toPath();
    Files.writeString(script, "\uFEFF" + Files.readString(script).replace("\n", "\r\n"));
    Trees.write(folder.resolve("app"), "it's/index.js", "");
    assertEquals(main.resolve("it's/index.js"), resolver(Node.cjs()).resolve("a", main).url());
  }

  @Test
  void aBrokenTableNamesItsFileAndTheFault() {
    Map.of(
            "{\n\"packageRegistryData\": [", "line 2: the JSON ends too early",
            "{\n\n<<<<<<< HEAD", "line 3: the JSON is malformed",
            "[]", "must be an object",
            "", "must be an object",
            "{}", "has no \"packageRegistryData\"",
            "{\"packageRegistryData\": [[\"a\", [[\"1\", {}]]]]}",
                "'a@1' has no \"packageLocation\"",
            "{\"ignorePatternData\": \"(\"}", "no regular expression")
        .forEach(
            (text, fault) ->
                assertFails(
                    INVALID_PACKAGE_CONFIGURATION,
                    () -> resolveWith(text, "m.js"),
                    "file:///app/.pnp.data.json",
                    fault));
  }

  @Test
  void aDanglingDependencySpoilsOnlyItsOwnName() throws IOException {
    yarn.zip("a", "index.js", "").cached("a").write("a", "lost");
    assertEquals("index.js", resolver(Node.cjs()).resolve("a", main).url().name());
    assertFails(
        INVALID_PACKAGE_CONFIGURATION,
        () -> resolver(Node.cjs()).resolve("lost", main),
        ".pnp.cjs",
        "refers to 'lost@npm:1'");
  }

  @Test
  void importIgnoresAFileAndRequireADirectory() {
    Host files =
        Trees.app(
            """
    --- .pnp.data.json
    {"ignorePatternData": "(^some/m[.]js$)|(^folder$)", "packageRegistryData": [
      [null, [[null, {"packageLocation": "./", "packageDependencies": [["a", "1"]]}]]],
      ["a", [["1", {"packageLocation": "./listed/"}]]]]}
    --- listed/index.js
    --- node_modules/a/index.js
    """);
    Url app = Url.parse("file:///app/");
    Map.of(Node.esm(), "listed a listed listed", Node.cjs(), "listed listed listed a")
        .forEach(
            (rules, expected) -> {
              // One resolver answers them all, so a result that it caches for a directory would
              // show.
              Resolver resolver = Resolver.withPlugAndPlay(rules, files, app);
              assertEquals(
                  expected,
                  Stream.of("some/n.js", "some/m.js", "some/o.js", "folder/m.js")
                      .map(
                          importer ->
                              resolver.resolve("a", app.resolve(importer)).url().directory().name())
                      .collect(Collectors.joining(" ")));
            });
  }

  @Test
  void aPatternThatWouldNeverEndPassesALimit() {
    String table = "{\"packageRegistryData\": [], \"ignorePatternData\": \"%s\"}";
    assertFails(
        LIMIT_EXCEEDED,
        () -> resolveWith(table.formatted("(.*a){30}b"), "a".repeat(60) + "/m.js"),
        "ignorePatternData");
    assertFails(
        LIMIT_EXCEEDED,
        () -> resolveWith(table.formatted("(a|c)*b"), "a".repeat(60_000) + "/m.js"),
        "ignorePatternData");
  }

  private static void resolveWith(String table, String importer) {
    Url app = Url.parse("file:///app/");
    Resolver.withPlugAndPlay(Node.cjs(), Trees.app(".pnp.data.json", table), app)
        .resolve("a", app.resolve(importer));
  }

  @Test
  void aTableHasAHigherLimitThanAManifest() throws IOException {
    Path script = yarn.zip("a", "index.js", "").cached("a").write("a").toPath();
    try (RandomAccessFile file = new RandomAccessFile(script.toFile(), "rw")) {
      file.setLength(40 << 20);
      assertEquals(inZip("a", "index.js"), resolver(Node.cjs()).resolve("a", main).url());
      file.setLength(129 << 20);
      assertFails(
          LIMIT_EXCEEDED, () -> resolver(Node.cjs()).resolve("a", main), ".pnp.cjs", "128 MiB");
    }
  }

  @Test
  void batchRemembersWhichProjectACachedPackageBelongsTo() throws IOException {
    yarn.zip("a", "index.js", "", "x.js", "")
        .zip("b", "index.js", "")
        .cached("a", "b")
        .cached("b")
        .write("a");
    Session session = new Session(ProcessContext.none());
    Url inA = inZip("a", "index.js");
    assertEquals(inZip("a", "x.js").toString(), ask(session, "./x", inA).string("url"));
    assertContains(ask(session, "b", inA).toString(), "Plug'n'Play does not apply");
    assertEquals(inA.toString(), ask(session, "a", main).string("url"));
    assertEquals(inZip("b", "index.js").toString(), ask(session, "b", inA).string("url"));
  }

  @Test
  void batchNoticesAProjectThatHasJustBeenInstalled() throws IOException {
    Session session = new Session(ProcessContext.none());
    assertNull(ask(session, "a", main).get("url"));
    yarn.zip("a", "index.js", "").cached("a").write("a");
    assertEquals(inZip("a", "index.js").toString(), ask(session, "a", main).string("url"));
  }

  private static JsonObject ask(Session session, String specifier, Url parent) {
    return session.respond(
        JsonValue.of(
            Map.of("algorithm", "node-cjs", "specifier", specifier, "parent", parent.toString())));
  }

  @Test
  void graalJsImportsFromZipFiles() throws IOException {
    yarn.zip(
        "a",
        """
        --- package.json
        {"exports": "./a.mjs"}
        --- a.mjs
        import b from 'b'; export default b + 1
        """);
    yarn.zip("b", "index.js", "module.exports = require('./n.json')", "n.json", "41");
    yarn.virtual("a", "b").cached("b").write("a");
    Trees.write(folder.resolve("app"), "main.mjs", "export { default } from 'a'");
    PlugAndPlay project = PlugAndPlay.at(yarn.root());
    try (PnpHost host = PnpHost.of(disk);
        GraalJs js =
            GraalJs.builder()
                .directory(yarn.root())
                .host(host)
                .algorithm(project.applyTo(Node.esm()), project.applyTo(Node.cjs()))
                .build()) {
      assertEquals(42, js.importModule("./main.mjs").getMember("default").asInt());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {"packageRegistryData": {}}                     | the packages must be a list
      {"packageRegistryData": [1]}                    | an entry must be a pair
      {"packageRegistryData": [["a", [], 1]]}         | an entry must be a pair
      {"packageRegistryData": [[1, []]]}              | first item must be a string
      {"packageRegistryData": [["a", [["1", 1]]]]}    | a package must be an object
      {"packageRegistryData": [["a", [[null, {}]]]]}  | lacks its name or its reference
      {"packageRegistryData": [[null, [["1", {}]]]]}  | lacks its name or its reference
      {"fallbackPool": [[null, "1"]]}                 | a dependency must have a name
      {"enableTopLevelFallback": "yes"}               | must be true or false
      """)
  void aTableOfTheWrongShapeNamesItsFault(String table, String fault) {
    assertFails(INVALID_PACKAGE_CONFIGURATION, () -> resolveWith(table, "m.js"), "line 1: ", fault);
  }
}
