package dev.resolvent.host.npm;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.testing.Errors.assertFails;
import static dev.resolvent.testing.NpmRegistry.json;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bare.Bare;
import dev.resolvent.bundler.Bundler;
import dev.resolvent.driver.Resolver;
import dev.resolvent.graaljs.GraalJs;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.ImageHost;
import dev.resolvent.host.LockedHost;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.host.PnpHost;
import dev.resolvent.jk.Jk;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.node.Node;
import dev.resolvent.testing.NpmRegistry;
import dev.resolvent.testing.NpmRegistry.Published;
import dev.resolvent.testing.Served;
import dev.resolvent.testing.Trees;
import dev.resolvent.typescript.TypeScript;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockedTreeTest extends LockedFixture {
  private static String resolve(LockedHost host, String specifier, String importer) {
    Url found =
        Resolver.of(Node.cjs(), host).resolve(specifier, host.root().resolve(importer)).url();
    return FilePaths.relative(host.root(), found);
  }

  private void writeNestedVersions() {
    project
        .needs(
            registry.publish("a", "1.0.0", "", "index.js", "module.exports = require('b')"),
            "'dependencies': {'b': '^2'}")
        .needs(registry.publish("b", "1.0.0"))
        .has("node_modules/a/node_modules/b", registry.publish("b", "2.0.0").entry())
        .needs(registry.publish("@scope/unused", "1.0.0"))
        .write("main.js", "module.exports = [require('a'), require('b')].join()");
  }

  @Test
  void aPackageIsFetchedOnlyWhenAQuestionLeadsIntoIt() {
    writeNestedVersions();
    LockedHost host = open();
    assertEquals(List.of("@scope", "a", "b"), names(host, "node_modules/"));
    assertEquals(
        List.of("main.js", "node_modules", "package-lock.json", "package.json"), names(host, "./"));
    assertTrue(host.isDirectory(host.root().resolve("node_modules/@scope/unused"), false));
    assertFalse(host.exists(host.root().resolve("node_modules/a")));
    assertFalse(host.exists(host.root().resolve("node_modules/c/index.js")));
    assertEquals(List.of(), registry.server.log());

    assertEquals(
        "node_modules/a/node_modules/b/index.js", resolve(host, "b", "node_modules/a/index.js"));
    assertEquals(
        List.of("index.js", "node_modules", "package.json"), names(host, "node_modules/a/"));
    assertEquals(
        Set.of("GET /a/-/a-1.0.0.tgz", "GET /b/-/b-2.0.0.tgz"), Set.copyOf(registry.server.log()));
    assertFalse(Files.exists(project.directory().resolve("node_modules")));
  }

  @Test
  void graphsAreTheSameSyncAndAsyncAndGraalJsRunsThem() throws Exception {
    writeNestedVersions();
    LockedHost host = open();
    List<Url> entries = List.of(host.root().resolve("main.js"));
    ExecutorService oneThread = Executors.newSingleThreadExecutor();
    ModuleGraph later =
        ModuleGraph.builder(Node.cjs()).buildAsync(host.async(oneThread), entries).get();
    oneThread.shutdown();
    assertEquals(4, later.modules().size());
    assertEquals(
        later.modules().toString(),
        ModuleGraph.builder(Node.cjs()).build(open(), entries).modules().toString());
    try (GraalJs js = GraalJs.builder().host(host).directory(host.root()).build()) {
      assertEquals("b@2.0.0,b@1.0.0", js.require("./main.js").asString());
    }
    assertEquals(3, registry.server.log().size());
  }

  @Test
  void everyAlgorithmFindsAPackage() {
    writeNestedVersions();
    LockedHost host = open();
    for (Algorithm rules :
        List.of(
            Node.esm(),
            Bundler.browser(),
            Bare.builder().extensions(".js").build(),
            Jk.builder().build(),
            TypeScript.builder().build()))
      assertEquals(
          host.root().resolve("node_modules/b/index.js"),
          Resolver.of(rules, host).resolve("b", host.root().resolve("main.js")).url());
  }

  @Test
  void whatLiesInNodeModulesOnDiskIsHidden() {
    project
        .needs(registry.publish("a", "1.0.0"))
        .write(
            "node_modules/a/index.js",
            "old",
            "node_modules/stray/index.js",
            "",
            "src/node_modules/own/index.js",
            "own");
    LockedHost host = open();
    assertEquals("module.exports = 'a@1.0.0'", text(host, "node_modules/a/index.js"));
    assertNull(text(host, "node_modules/stray/index.js"));
    assertEquals("own", text(host, "src/node_modules/own/index.js"));
  }

  @Test
  void anAliasIsFetchedUnderItsRealName() {
    project
        .needs("old", "npm:@scope/real@^1", registry.publish("@scope/real", "1.2.0").entry())
        .write();
    assertEquals("module.exports = '@scope/real@1.2.0'", indexOf("old", options()));
  }

  private Url writeWorkspace() {
    return project
        .manifest("'workspaces': ['packages/*']")
        .needs(registry.publish("b", "1.0.0"))
        .has("node_modules/ui", "{'link': true, 'resolved': 'packages/ui'}")
        .has("packages/ui", "{'version': '1.0.0', 'dependencies': {'b': '^2'}}")
        .has("packages/ui/node_modules/b", registry.publish("b", "2.0.0").entry())
        .write(
            "packages/ui/package.json",
            json("{'name': 'ui', 'dependencies': {'b': '^2'}}"),
            "packages/ui/index.js",
            "");
  }

  @Test
  void aWorkspaceIsALinkWithPackagesOfItsOwn() {
    Url root = writeWorkspace();
    LockedHost host = options().open(project.directory().resolve("packages/ui"));
    assertEquals(root, host.root());
    assertEquals("packages/ui/index.js", resolve(host, "ui", "main.js"));
    assertEquals(
        "packages/ui/node_modules/b/index.js", resolve(host, "ui/node_modules/b", "main.js"));
    assertEquals(root.resolve("packages/ui"), host.realPath(root.resolve("node_modules/ui")));
    assertEquals(
        root.resolve("node_modules/ui/gone"), host.realPath(root.resolve("node_modules/ui/gone")));
    assertEquals(
        List.of("index.js", "node_modules", "package.json"), names(host, "node_modules/ui/"));
  }

  @Test
  void aChangeInAWorkspaceIsSeenThroughItsLink() throws IOException {
    Url root = writeWorkspace();
    DiskHost disk = DiskHost.create();
    Resolver resolver =
        Resolver.of(Node.cjsBuilder().preserveSymlinks(true).build(), options().open(disk, root));
    assertEquals("index.js", resolver.resolve("ui", root).url().name());
    Files.move(
        project.directory().resolve("packages/ui/index.js"),
        project.directory().resolve("packages/ui/index.json"));
    disk.invalidate(root.resolve("packages/ui/index.js"));
    assertEquals("index.json", resolver.resolve("ui", root).url().name());
  }

  @Test
  void theProjectMayBeReachedThroughALink() throws IOException {
    Url root = project.needs(registry.publish("a", "1.0.0")).write();
    Url alias =
        Url.of(Files.createSymbolicLink(home.resolve("alias"), project.directory())).asDirectory();
    assertEquals(
        root.resolve("node_modules/a/index.js"),
        open().realPath(alias.resolve("node_modules/a/index.js")));
  }

  @Test
  void linksThatFormALoopAreAnError() {
    project
        .needs("a", "file:node_modules/a", "{'link': true, 'resolved': 'node_modules/a'}")
        .write();
    assertFails(IO_FAILURE, () -> indexOf("a", options()), "links form a loop");
  }

  @Test
  void aBundledDependencyComesInItsParentsTarball() {
    Published parent = registry.publish("a", "1.0.0", "", "node_modules/b/index.js", "bundled");
    project
        .needs(parent, "'bundleDependencies': ['b'], 'dependencies': {'b': '1'}")
        .has("node_modules/a/node_modules/b", "{'version': '1.0.0', 'inBundle': true}")
        .needs(registry.publish("c", "1.0.0"), "'inBundle': true")
        .write();
    assertEquals("bundled", indexOf("a/node_modules/b", options()));
    assertEquals("module.exports = 'c@1.0.0'", indexOf("c", options()));
  }

  @ParameterizedTest
  @CsvSource({
    "linux, x64, glibc, host not-windows glibc needs-glibc helper",
    "linux, x64, musl, host not-windows",
    "darwin, arm64, '', host not-windows arm",
    "win32, x64, '', host"
  })
  void optionalPackagesAreChosenByPlatform(String os, String cpu, String libc, String expected) {
    project
        .needs(
            "host",
            "1",
            "{'version': '1.0.0', 'optionalDependencies': {'not-windows': '1', 'arm': '1', 'needs-glibc': '1'}}")
        .has("node_modules/not-windows", "{'optional': true, 'os': ['!win32']}")
        .has("node_modules/arm", "{'optional': true, 'cpu': 'arm64'}")
        .has(
            "node_modules/needs-glibc",
            "{'optional': true, 'dependencies': {'glibc': '1', 'helper': '1'}}")
        .has("node_modules/glibc", "{'optional': true, 'libc': ['glibc']}")
        .has("node_modules/helper", "{'optional': true}")
        .write();
    LockedHost host =
        options()
            .setting("os", os)
            .setting("cpu", cpu)
            .setting("libc", libc)
            .open(project.directory());
    assertEquals(Stream.of(expected.split(" ")).sorted().toList(), names(host, "node_modules/"));
  }

  @Test
  void aPackageThatNothingNeedsAnyMoreIsLeftOut() {
    project.needs(registry.publish("a", "1.0.0")).has("node_modules/gone", "{}").write();
    assertEquals(List.of("a"), names(open(), "node_modules/"));
  }

  @Test
  void aPeerIsInstalledUnlessItIsOptionalOrPeersAreSwitchedOff() {
    String peers =
        "'peerDependencies': {'peer': '1', 'maybe': '1'}, 'peerDependenciesMeta': {'maybe': {'optional': true}}";
    project
        .needs(registry.publish("a", "1.0.0"), peers)
        .has("node_modules/peer", "{}")
        .has("node_modules/maybe", "{}")
        .write();
    assertEquals(List.of("a", "peer"), names(open(), "node_modules/"));
    project.write(".npmrc", "legacy-peer-deps=true");
    assertEquals(List.of("a"), names(open(), "node_modules/"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          '!libs/b', 'libs/*'                 ; a
          'libs/*', '!libs/*', 'libs/a'       ; a b
          'libs/x/../b/', 1, '.'              ; b
          'libs/@(a|b)'                       ; a b
          'libs/*', '!libs/{a..b}'            ; a b
          """)
  void workspacesAreFoundAsNpmFindsThem(String patterns, String linked) {
    project.manifest("'workspaces': [" + patterns + "]");
    for (String name : List.of("a", "b")) {
      project
          .has("node_modules/" + name, "{'link': true, 'resolved': 'libs/" + name + "'}")
          .has("libs/" + name, "{}")
          .write("libs/" + name + "/package.json", "{}");
    }
    assertEquals(List.of(linked.split(" ")), names(open(), "node_modules/"));
  }

  @Test
  void foldersOutsideTheProjectAreLinkedAsTheyAre() {
    String entry = "{'version': '1.0.0', 'dependencies': {'unlocked': '1'}}";
    Trees.write(home, "beside/package.json", json(entry), "lib/node_modules/g/index.js", "global");
    project
        .manifest("'workspaces': ['../beside']")
        .has("../beside", entry)
        .has("node_modules/beside", "{'link': true, 'resolved': '../beside'}")
        .has("../lib/node_modules/g", entry)
        .needs(
            "g",
            "file:../lib/node_modules/g",
            "{'link': true, 'resolved': '../lib/node_modules/g'}")
        .write();
    assertEquals(List.of("beside", "g"), names(open(), "node_modules/"));
    assertEquals("global", indexOf("g", options()));
  }

  @Test
  void theDependenciesSayWhatIsOptionalAndNotTheMarks() {
    project
        .needs(
            "a",
            "1",
            "{'version': '1.0.0', 'os': 'none', 'optional': true, 'optionalDependencies': {'b': '1'}, 'devDependencies': {'c': '1'}}")
        .has("node_modules/b", "{'os': 'none', 'peer': true}")
        .write();
    assertEquals(List.of("a"), names(open(), "node_modules/"));
  }

  @Test
  void aLockfileWithNoVersionIsKnownByItsContents() {
    project.needs(registry.publish("a", "1.0.0"));
    project.write(
        "package-lock.json", json("{'packages': {'node_modules/a': {'version': '1.0.0'}}}"));
    assertEquals(List.of("a"), names(open(), "node_modules/"));
  }

  @Test
  void aShrinkwrapComesFirst() {
    project.needs(registry.publish("a", "1.0.0")).write();
    String newer = registry.publish("a", "1.1.0").entry();
    Trees.write(
        project.directory(),
        "npm-shrinkwrap.json",
        json("{'lockfileVersion': 2, 'packages': {'node_modules/a': " + newer + "}}"));
    assertEquals("module.exports = 'a@1.1.0'", indexOf("a", options()));
  }

  @Test
  void noEntryOfATarballLeavesItsPackage() {
    Published odd =
        registry.publish(
            "a",
            "1.0.0",
            "",
            "../out.js",
            "",
            "..\\out.js",
            "",
            "c:../out.js",
            "",
            "/rooted.js",
            "",
            "link",
            "-> /etc",
            "link/passwd",
            "inside",
            "hard",
            "=> package/index.js",
            "a #?%.js",
            "odd");
    project.needs(odd).write();
    LockedHost host = open();
    assertEquals(
        List.of("a #?%.js", "index.js", "link", "package.json", "rooted.js"),
        names(host, "node_modules/a/"));
    assertEquals("inside", text(host, "node_modules/a/link/passwd"));
    assertEquals("odd", text(host, "node_modules/a/a #?%.js"));
  }

  @ParameterizedTest
  @CsvSource({
    "package/.gitignore, .npmignore",
    "package/.npmignore package/.gitignore, .npmignore",
    "package/f package/f/inner, f",
    "package/d/inner package/d, d/inner",
    "package/c:/drive package/\\back package/./a..b, a..b back drive",
    "loose package/. package/é:x, é:x"
  })
  void theNamesOfATarballAreUnpackedAsNpmDoesIt(String names, String unpacked) {
    List<String> entries = new ArrayList<>();
    for (String name : names.split(" ", -1)) entries.addAll(List.of(name, name));
    JsonObject manifest = (JsonObject) JsonValue.parse(json("{'name': 'a', 'version': '1.0.0'}"));
    project
        .needs(registry.publish(manifest, NpmRegistry.tarball(entries.toArray(String[]::new))))
        .write();
    LockedHost host = open();
    List<String> paths = List.of(unpacked.split(" "));
    assertEquals(
        paths.stream().map(path -> path.split("/", -1)[0]).toList(),
        names(host, "node_modules/a/"));
    for (String path : paths) assertNotNull(text(host, "node_modules/a/" + path), path);
    if (names.startsWith("package/."))
      assertEquals(entries.get(0), text(host, "node_modules/a/.npmignore"));
  }

  @Test
  void aNodeModulesThatWouldBeEmptyIsNotThere() {
    Url root = project.write("node_modules/stray.js", "", "my/node_modules_old/a.js", "kept");
    LockedHost host = open();
    assertEquals(List.of("my", "package-lock.json", "package.json"), names(host, "./"));
    assertFalse(host.exists(root.resolve("node_modules/")));
    assertEquals(Optional.empty(), host.list(root.resolve("node_modules")));
    assertEquals(Optional.empty(), host.list(root.resolve("node_modules/a/")));
    assertFalse(host.exists(root.resolve("node_modules/a%2Fb")));
    assertEquals("kept", text(host, "my/node_modules_old/a.js"));
  }

  @Test
  void onlyThePackageThatAnImportNamesIsAnticipatedThroughAnyWrapper() {
    writeNestedVersions();
    LockedHost locked = open();
    Host host =
        PnpHost.of(
            ImageHost.builder()
                .outside(Host.combine(locked, MemoryHost.builder().build()))
                .build());
    Url main = locked.root().resolve("main.js");
    for (String specifier : List.of("", "./a", "unlisted", "@scope"))
      host.anticipate(specifier, main);
    host.anticipate("a", Url.parse("data:text/javascript,"));
    assertEquals(List.of(), registry.server.log());
    CountDownLatch asked = new CountDownLatch(1);
    registry.server.on(
        "/b/-/b-2.0.0.tgz",
        (request, socket) -> {
          asked.countDown();
          Served.silence().handle(request, socket);
        });
    host.anticipate("b/x.js", main.resolve("node_modules/a/index.js"));
    assertDoesNotThrow(() -> asked.await());
    assertEquals(List.of("GET /b/-/b-2.0.0.tgz"), registry.server.log());
  }

  @Test
  void aFileThatAppearsInTheProjectIsFoundAndAMovedWorkspaceIsReportedUnderItsLink() {
    Url root = writeWorkspace();
    DiskHost disk = DiskHost.create();
    LockedHost host = options().open(disk, root);
    List<Url> missing = List.of(root.resolve("node_modules/ui/new.js"));
    assertFalse(host.exists(missing.get(0)));
    assertFalse(host.recheck(missing));
    Trees.write(project.directory(), "packages/ui/new.js", "");
    assertTrue(host.recheck(missing));
    long before = host.generation();
    disk.invalidate(root.resolve("packages"));
    assertTrue(host.changesSince(before).orElseThrow().contains(root.resolve("node_modules/ui/")));
  }
}
