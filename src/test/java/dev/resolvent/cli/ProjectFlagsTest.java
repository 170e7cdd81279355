package dev.resolvent.cli;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.testing.LockedProject;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Trees;
import dev.resolvent.testing.YarnInstall;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags that change what a command takes a project to be. */
class ProjectFlagsTest {
  @TempDir Path directory;

  private static void assertPrints(Path where, String line, int exitCode, String... parts) {
    Finished finished = ProjectRun.in(where, line.split(" "));
    assertContains(finished.out() + finished.err(), parts);
    assertEquals(exitCode, finished.exitCode(), finished.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          graph dual.js                                  | 0 | dual/web.js
          graph dual.js --preset node                    | 0 | dual/node.js
          graph dual.js --options options.json           | 0 | dual/own.js
          graph dual.js --options list.json              | 1 | list.json does not hold a JSON object
          graph dual.js --algorithm node-cjs             | 0 | dual/node.js
          graph paths.ts --tsconfig other.json           | 0 | real/a.js
          graph paths.ts --tsconfig other.json --algorithm typescript | 0 | real/a.js
          graph linked.js                                | 0 | real/a.js
          graph linked.js --preserve-symlinks            | 0 | link/a.js
          graph globs.js --preserve-symlinks             | 0 | link/a.js
          graph linked.js --algorithm node --preserve-symlinks | 0 | link/a.js
          graph dual.js --why a --cycles                 | 2 | --why cannot be given with --cycles
          graph dual.js --algorithm bare --host ,        | 2 | --host takes a name
          check real --preserve-symlinks                 | 0 | No errors
          check docs --unverified                        | 0 | 2 files were passed over
          check docs --unverified --format github        | 0 | PASSED_OVER
          check linked.js --ignore real --unverified     | 0 | matches a pattern that is to be ignored
          check broken.js --ignore ./gone                | 0 | 1 import could not be verified
          check dual.js --pnp .                          | 2 | There is no .pnp.cjs at or above
          check dual.js --locked --registry nowhere      | 2 | --registry takes an http: or https: URL
          check dual.js --locked --registry file:///a    | 2 | --registry takes an http: or https: URL
          check dual.js --locked --offline               | 1 | There is no package-lock.json
          resolve dual --host linux-x64                  | 2 | --host is not for resolve with bare
          resolve ./gone --algorithm bare                | 1 | ./gone
          resolve fs --builtins builtins.json            | 0 | builtin:fs
          resolve a.json --builtins a.json               | 0 | builtin:a.json
          explain ./link/a.js --algorithm node           | 0 | moved
          importmap linked.js --base site/new.html       | 0 | which does not exist
          pack dual.js --for bare --out o.bundle --base data:,a | 2 | A bundle is made of files
          pack dual.js --for bare --out o.bundle --builtins gone.json | 2 | which is not a file
          pack dual.js --for bare --out o.bundle --builtins ./gone    | 2 | which is not a file
          completion                                     | 0 | complete -F
          """)
  void eachFlagHasItsEffect(String line, int exitCode, String expected) throws IOException {
    Trees.write(
        directory,
        """
        --- node_modules/dual/package.json
        {"exports": {"own": "./own.js", "browser": "./web.js", "default": "./node.js"}}
        --- node_modules/dual/own.js
        --- node_modules/dual/web.js
        --- node_modules/dual/node.js
        --- dual.js
        require('dual')
        --- options.json
        {"conditionNames": ["own"]}
        --- list.json
        []
        --- builtins.json
        ["fs"]
        --- other.json
        {"compilerOptions": {"allowJs": true, "paths": {"@/*": ["./real/*"]}}}
        --- paths.ts
        import '@/a'
        --- real/a.js
        --- linked.js
        import './link/a.js'
        --- globs.js
        import.meta.glob('./link/*.js')
        --- broken.js
        import './gone'
        --- docs/a.js
        --- docs/a.svx
        --- docs/b.svx
        """);
    Files.createSymbolicLink(directory.resolve("link"), Path.of("real"));
    assertPrints(directory, line, exitCode, expected);
  }

  @ParameterizedTest
  @CsvSource({
    "--offload, true, true",
    "--offload-addons, true, false",
    "--offload-assets, false, true"
  })
  void whatIsOffloadedLiesBesideTheBundle(String flag, boolean hasAddon, boolean hasAsset) {
    Trees.write(
        directory,
        """
        --- package.json
        {"name": "zip", "version": "1.0.0"}
        --- map.json
        {"mapped": "./a.js"}
        --- m.js
        require.addon(); require.asset('./a.txt'); require('mapped')
        --- a.js
        --- a.txt
        --- prebuilds/linux-x64/zip.bare
        """);
    assertPrints(
        directory,
        "pack m.js --for bare --host linux-x64 --imports map.json --out out/m.bundle " + flag,
        0);
    assertEquals(
        List.of(hasAddon, hasAsset),
        List.of(
            Files.exists(directory.resolve("out/prebuilds/linux-x64/zip.bare")),
            Files.exists(directory.resolve("out/a.txt"))));
  }

  @Test
  void aYarnProjectMayBeFoundNamedOrSwitchedOff() throws IOException {
    new YarnInstall(directory).zip("p", "index.js", "").cached("p").write("p");
    Path app = directory.resolve("app");
    Trees.write(
        app,
        """
        --- package.json
        {"dependencies": {"p": "1"}, "optionalDependencies": {"maybe": "1"}}
        --- off.json
        {"pnp": false}
        --- m.js
        import 'p'
        --- broken.js
        import 'p/gone'; import 'maybe'; import 'unlisted'
        """);
    assertPrints(app, "graph m.js", 0, "p.zip");
    assertPrints(directory, "graph app/m.js --pnp app", 0, "p.zip");
    assertPrints(app, "check m.js --options off.json", 1, "1 error");
    assertEquals(
        List.of("error p/gone", "warning maybe", "error unlisted"),
        ProjectRun.problems(app, "broken.js"));
  }

  @ParameterizedTest
  @CsvSource({"false, 1, npm install --package-lock-only", "true, 0, No errors"})
  void aLockfileOfNpmBeneathTheDirectoryComesBeforeAnother(
      boolean hasOneOfNpm, int exitCode, String expected) {
    Trees.write(directory, "a.js", "", "b.js", "", "old/yarn.lock", "", "old/a.js", "");
    LockedProject project = new LockedProject(directory);
    if (hasOneOfNpm) project.write("a.js", "");
    Finished finished =
        ProjectRun.in(directory, project.environment(), "check", "--locked", "--offline");
    assertContains(finished.out() + finished.err(), expected);
    assertEquals(exitCode, finished.exitCode());
  }
}
