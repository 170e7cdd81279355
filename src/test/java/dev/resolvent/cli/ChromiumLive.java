package dev.resolvent.cli;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.graph.GeneratedImportMap;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.host.ClassPathHost;
import dev.resolvent.testing.Chromium;
import dev.resolvent.testing.Installs;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loads real packages in real Chromium, under generated import maps. */
class ChromiumLive {
  private static final Path ENTRIES = Path.of("src/test/npm/browser");

  @TempDir Path directory;
  @TempDir Path profile;

  private static String importMap(Path project, String... arguments) {
    Finished finished =
        ProjectRun.in(
            project,
            Stream.concat(Stream.of("importmap"), Stream.of(arguments)).toArray(String[]::new));
    assertEquals(new Finished(0, finished.out(), ""), finished);
    return finished.out();
  }

  private static byte[] read(Path root, String path) {
    Path file = root.resolve(path.substring(1));
    try {
      return Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String run(Path root, String page, String map, String entry) throws IOException {
    try (LoopbackServer server = Chromium.serve(path -> read(root, path))) {
      return Chromium.run(server, page, map, entry, profile);
    }
  }

  @ParameterizedTest
  @CsvSource({"lit.js, Hello lit: 1 2 3", "preact.js, Clicked 1", "d3.js, 0 50 100"})
  void packagesRunFromNodeModules(String entry, String expected) throws IOException {
    Path project = Installs.project("browser");
    assertEquals(
        expected,
        run(project, "/index.html", importMap(project, entry, "--integrity"), "./" + entry));
  }

  @Test
  void preactRunsFromACdn() throws IOException {
    Path packages = Installs.project("browser").resolve("node_modules");
    for (String file : List.of("package.json", "preact.js"))
      Files.copy(ENTRIES.resolve(file), directory.resolve(file));
    try (LoopbackServer cdn =
        Chromium.serve(path -> read(packages, path.replaceFirst("@[\\d.]+/", "/")))) {
      String map =
          importMap(
              directory, "preact.js", "--integrity", "--cdn", cdn.url("/") + "{name}@{version}/");
      assertEquals("Clicked 1", run(directory, "/index.html", map, "./preact.js"));
    }
  }

  @Test
  void litRunsFromMvnpmJarsAndMarkedFromAWebJar() throws IOException {
    Trees.write(
        directory,
        "js/lit.js",
        Files.readString(ENTRIES.resolve("lit.js")),
        "js/main.js",
        "import lit from './lit'; import {marked} from 'marked'; export default marked.parseInline(lit)");
    try (URLClassLoader loader =
            new URLClassLoader(new URL[] {directory.toUri().toURL()}, getClass().getClassLoader());
        LoopbackServer server =
            Chromium.serve(
                path ->
                    path.startsWith("/shop/js/")
                        ? read(directory, path.substring("/shop".length()))
                        : resource(path.replaceFirst("^/shop/", "/META-INF/resources/")))) {
      ClassPathHost host = ClassPathHost.builder().classLoader(loader).directory("js").build();
      ModuleGraph graph =
          ModuleGraph.builder(Bundler.browser())
              .build(host, List.of(host.root().resolve("main.js")));
      GeneratedImportMap map =
          GeneratedImportMap.builder(graph, host)
              .serve(host.root(), "/shop/js/")
              .serveJars("/shop/")
              .integrity()
              .build();
      assertEquals(List.of(), map.warnings());
      assertEquals(
          "Hello lit: 1 2 3",
          Chromium.run(server, "/shop/any/page", map.toJson(), "/shop/js/main.js", profile));
    }
  }

  private static byte[] resource(String name) {
    try (InputStream in = ChromiumLive.class.getResourceAsStream(name)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void everyKindOfEntryWorksUntilAHashedFileChanges() throws IOException {
    Trees.write(
        directory,
        """
        --- package.json
        {"imports": {"#</script><!--": "./src/odd name.js"}}
        --- src/main.js
        import odd from '#</script><!--';
        import a from 'a';
        import dep from 'dep';
        import data from './data' with { type: 'json' };
        export default [odd, a, dep, data, (await import('./lazy')).default].join(' ');
        --- src/odd name.js
        export default 'odd'
        --- src/data.json
        "json"
        --- src/lazy/index.js
        export default 'lazy'
        --- node_modules/dep/index.js
        export default 'new'
        --- node_modules/a/package.json
        {"browser": {"fs": false, "./node.js": "./web.js"}}
        --- node_modules/a/index.js
        import fs, {open, 'é #?%' as odd} from 'fs'; import dep from 'dep'; import where from './node.js'; export default [JSON.stringify({...fs, open, odd}), dep, where].join(' ')
        --- node_modules/a/node.js
        export default 'node'
        --- node_modules/a/web.js
        export default 'web'
        --- node_modules/a/node_modules/dep/index.js
        export default 'old'
        --- public/index.html
        """);
    String map = importMap(directory, "src/main.js", "--base", "public", "--integrity");
    assertEquals(
        "odd {} old web new json lazy",
        run(directory, "/public/index.html", map, "../src/main.js"));
    Trees.write(directory, "node_modules/a/web.js", "export default 'changed'");
    assertContains(
        run(directory, "/public/index.html", map, "../src/main.js"), "failed: TypeError");
  }

  @ParameterizedTest
  @CsvSource({
    "vendors~main.js, vendors~main.js",
    "[id].js, [id].js",
    "[id].js, %5Bid%5D.js",
    "[a]~/main.js, [a]~/main.js",
    "a|b^.js, a|b^.js"
  })
  void anEntryWithAnOddNameIsRefusedOnceItChanges(String file, String asWritten)
      throws IOException {
    Trees.write(
        directory,
        Map.of(
            file,
            "export {default} from './x~[1].js'",
            file.replaceFirst("[^/]*$", "x~[1].js"),
            "export default 'same'"));
    String map = importMap(directory, file, "--integrity");
    assertEquals("same", run(directory, "/index.html", map, "./" + asWritten));
    Trees.write(directory, Map.of(file, "export default 'changed'"));
    assertContains(run(directory, "/index.html", map, "./" + asWritten), "failed: TypeError");
  }
}
