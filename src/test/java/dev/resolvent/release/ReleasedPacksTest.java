package dev.resolvent.release;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.resolvent.bare.Bare;
import dev.resolvent.bare.BareRuntime;
import dev.resolvent.driver.Resolver;
import dev.resolvent.graaljs.GraalJs;
import dev.resolvent.host.BundleHost;
import dev.resolvent.host.JarHost;
import dev.resolvent.importmap.ImportMap;
import dev.resolvent.pack.BarePack;
import dev.resolvent.pack.BrowserPack;
import dev.resolvent.pack.GraalJsPack;
import dev.resolvent.project.Project;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The packs that each release wrote still open and run, and a new pack can take their place. They
 * are of a project that greets Ada with the CommonJS package "greeter". Its entry src/main.ts takes
 * the name from a path of its tsconfig, and its entry for Bare has the offloaded asset note.txt.
 */
class ReleasedPacksTest {
  private static final String RELEASES = "dev.resolvent.release.Release#withPacks";

  @TempDir Path scratch;

  private Path copyOf(Release release, String name) throws IOException {
    Path packs = release.file("packs");
    try (Stream<Path> files = Files.walk(packs.resolve(name))) {
      for (Path file : files.toList()) Files.copy(file, scratch.resolve(packs.relativize(file)));
    }
    return scratch.resolve(name);
  }

  private static Project newProject() {
    return Project.builder(Trees.app("new.mjs", "export default 'new'"), Url.parse("file:///app/"))
        .open();
  }

  private static List<String> namesIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .map(file -> file.getFileName().toString().replaceAll("-\\w{12}", ""))
          .sorted()
          .toList();
    }
  }

  private static String run(Path jar, String entry) {
    try (JarHost host = JarHost.open(jar);
        GraalJs js =
            GraalJs.builder()
                .host(host)
                .directory(host.root())
                .compiler((file, source, options) -> "export default 'compiled again'")
                .build()) {
      return js.importModule(entry).getMember("default").asString();
    }
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void aJarRunsAndIsReplaced(Release release) throws IOException {
    Path jar = copyOf(release, "graaljs.jar");
    assertEquals("Hello, Ada", run(jar, "./src/main.ts"));
    try (Project project = newProject()) {
      GraalJsPack.of(project).writeTo(jar);
    }
    assertEquals("new", run(jar, "./new.mjs"));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void aDirectoryForABrowserRunsUnderItsMapAndIsReplaced(Release release) throws IOException {
    Path site = copyOf(release, "browser");
    Url base = Url.of(site.toRealPath()).asDirectory();
    ImportMap map = ImportMap.parse(Files.readString(site.resolve("importmap.json")), base);
    try (GraalJs js = GraalJs.builder().directory(site).algorithm(map).build()) {
      assertEquals(
          "Hello, Ada", js.importModule("./src/main.ts.js").getMember("default").asString());
    }
    try (Project project = newProject()) {
      BrowserPack.of(project).writeTo(site);
    }
    assertEquals(
        List.of("entries.json", "head.html", "importmap.json", "new.mjs.js", "resolvent-pack.json"),
        namesIn(site));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void aBundleOpensAndIsReplacedWithWhatLiesBesideIt(Release release) throws IOException {
    Path directory = copyOf(release, "bare");
    Path bundle = directory.resolve("app.bundle");
    try (BundleHost host = BundleHost.open(bundle)) {
      Bare rules = BareRuntime.moduleRules().resolutions(host.resolutions().toMap()).build();
      Url greeter = Resolver.of(rules, host).resolve("greeter", host.main().orElseThrow()).url();
      assertContains(host.text(greeter), "Hello, ${name}");
    }
    try (Project project = newProject()) {
      BarePack.of(project).writeTo(bundle);
    }
    assertFalse(Files.readString(bundle).contains("greeter"));
    assertEquals(List.of(".app.bundle.resolvent-pack.json", "app.bundle"), namesIn(directory));
  }
}
