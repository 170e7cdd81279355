package dev.resolvent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.resolvent.host.BundleHost;
import dev.resolvent.testing.BareTools;
import dev.resolvent.testing.Installs;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares {@code pack --for bare} with bare-pack, byte for byte, and runs its bundles in Bare. */
class BarePackLive {
  private static final String WORKSPACE =
      """
      --- app/package.json
      {"name": "app", "version": "1.0.0"}
      --- app/main.js
      require('./a b'); require('./é😀'); require('./x[1]~'); import('./c%20d.js?query')
      require('./package.json'); require('2048'); require('hoisted'); require('linked')
      require('data:text/javascript,1+1'); require.asset('./res')
      require('fs'); require('mapped'); require('later')
      --- app/a b.js
      module.exports = '\205 \177 \1 "\\\\" 😀'
      --- app/c d.js
      --- app/é😀.js
      --- app/x[1]~.js
      --- app/res/[é] ~.txt
      --- app/res/deep/.hidden
      --- linked/listed/a.txt
      --- linked/listed/b.md
      --- app/builtins.json
      ["fs", {"addon": "app"}]
      --- app/imports.json
      {"mapped": {"ios": "fs", "default": "2048"}}
      --- app/node_modules/2048/package.json
      {}
      --- app/node_modules/2048/index.js
      require('./leaf'); require('./inner')
      --- app/node_modules/2048/leaf.js
      --- app/node_modules/2048/inner.js
      require('./deeper')
      --- app/node_modules/2048/deeper.js
      require('./package.json')
      --- node_modules/hoisted/package.json
      {}
      --- node_modules/hoisted/index.js
      require.asset('./data.bin')
      --- node_modules/hoisted/data.bin
      --- linked/package.json
      {"assets": ["listed/*.txt"]}
      --- linked/index.js
      """;

  @TempDir Path scratch;

  private Path pack(Path directory, String name, List<String> flags) {
    Path bundle = scratch.resolve("ours").resolve(name);
    List<String> command = new ArrayList<>(List.of("pack", "main.js", "--for", "bare"));
    command.addAll(flags);
    command.addAll(List.of("--out", bundle.toString()));
    Finished finished = ProjectRun.in(directory, command.toArray(String[]::new));
    assertEquals(0, finished.exitCode(), finished.err());
    return bundle;
  }

  private void assertSameOutput(Path directory, String name, String flags) throws IOException {
    Path theirs = scratch.resolve("theirs").resolve(name);
    List<String> arguments = new ArrayList<>(List.of(flags.trim().split(" +")));
    Path ours = pack(directory, name, arguments);
    arguments.addAll(List.of("--out", theirs.toString(), "main.js"));
    BareTools.barePack(directory, arguments);
    List<Path> files = filesIn(theirs.getParent());
    assertEquals(files, filesIn(ours.getParent()));
    for (Path file : files)
      assertEquals(
          -1,
          Files.mismatch(theirs.resolveSibling(file), ours.resolveSibling(file)),
          file.toString());
    try (BundleHost host = BundleHost.open(theirs)) {
      assertEquals(
          Files.readString(directory.resolve("main.js")), host.text(host.main().orElseThrow()));
    }
  }

  /** All but the two that only Resolvent writes. */
  private static List<Path> filesIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !file.toString().matches(".*\\.(LICENSE\\.txt|resolvent-pack\\.json)"))
          .map(directory::relativize)
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "app.bundle, --host linux-x64",
    "app.bundle, --host linux-x64 --host darwin-arm64 --host win32-x64 --offload",
    "app.bundle, --host linux-x64 --offload-addons",
    "app.bundle, --host linux-x64 --offload-assets",
    "app.bundle.mjs, --host android-arm64 --host ios-arm64-simulator --linked",
    "app.bundle.js, --host linux-x64 --encoding base64",
    "app.txt, --host ios --linked --format bundle.json --encoding hex"
  })
  void realPackagesGiveTheSameBytes(String name, String flags) throws IOException {
    assertSameOutput(Installs.project("bare"), name, flags);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "--offload", "--base ..", "--base res", "--base /", "--format bundle.cjs"})
  void oddNamesAndPlacesGiveTheSameBytes(String flags) throws IOException {
    Path root = Trees.write(scratch.resolve("a ~[é]"), WORKSPACE).toPath();
    Files.createSymbolicLink(root.resolve("app/node_modules/linked"), Path.of("../../linked"));
    assertSameOutput(
        root.resolve("app"),
        "app.bundle",
        "--builtins builtins.json --imports imports.json --defer later --host ios --host linux "
            + flags);
  }

  @Test
  void bareRunsABundleWithItsAddonsAndAssets() {
    Path application = Installs.project("bare");
    String expected = BareTools.run(application.resolve("main.js"));
    assertNotEquals("", expected);
    assertEquals(expected, BareTools.run(pack(application, "app.bundle", List.of("--offload"))));
  }

  /** bare-pack would take the application's version of "dep" for both. */
  @Test
  void bareRunsABundleFromPnpmsLayoutAsItRunsTheSources() throws IOException {
    Path app =
        Trees.write(
                scratch.resolve("app"),
                """
                --- main.js
                console.log(require('lib'), require('dep'))
                --- node_modules/dep/package.json
                {}
                --- node_modules/dep/index.js
                module.exports = 2
                --- node_modules/.pnpm/lib@1/node_modules/lib/package.json
                {}
                --- node_modules/.pnpm/lib@1/node_modules/lib/index.js
                module.exports = require('dep')
                --- node_modules/.pnpm/lib@1/node_modules/dep/package.json
                {}
                --- node_modules/.pnpm/lib@1/node_modules/dep/index.js
                module.exports = 1
                """)
            .toPath();
    Files.createSymbolicLink(
        app.resolve("node_modules/lib"), Path.of(".pnpm/lib@1/node_modules/lib"));
    assertEquals("1 2\n", BareTools.run(app.resolve("main.js")));
    assertEquals("1 2\n", BareTools.run(pack(app, "app.bundle", List.of())));
  }
}
