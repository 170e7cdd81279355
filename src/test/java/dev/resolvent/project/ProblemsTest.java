package dev.resolvent.project;

import static dev.resolvent.project.Marks.check;
import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a check says, beyond whether an import resolves. */
class ProblemsTest {
  @Test
  void aPackageThatIsInstalledAndNotListedIsAWarning() {
    check(
        """
        --- package.json
        {"name": "shop", "workspaces": ["web"], "dependencies": {"lamp": "1"}, "devDependencies": {"@types/glow": "1"}}
        --- tsconfig.json
        {"compilerOptions": {"module": "preserve", "paths": {"wick": ["./web/wick.js"]}}}
        --- node_modules/lamp/index.js
        import 'bulb'
        --- node_modules/bulb/index.js
        --- node_modules/wick/index.js
        --- node_modules/glow/index.js
        --- node_modules/@types/glow/index.d.ts
        --- web/package.json
        {}
        --- web/wick.js
        --- web/m.ts
        import 'lamp'
        import 'wick'
        import 'bulb' // warning
        try { require('bulb') } catch {}
        import type { A } from 'glow'
        import 'glow' // warning
        """,
        ProjectBuilder::checkPackages);
  }

  @Test
  void optionalImportsAreWarnings() {
    check(
        """
        --- package.json
        {"optionalDependencies": {"b": "1"}, "peerDependenciesMeta": {"c": {"optional": true}}}
        --- a.js
        try { require('a') } catch {} // warning
        require('b') // warning
        import('c/sub') // warning
        """);
  }

  @Test
  void dependenciesThatAreNotInstalledAreOneError() {
    CheckResult result =
        check(
            """
        --- package.json
        {"workspaces": ["web"], "dependencies": {"a": "1"}}
        --- m.js
        import 'a' // error
        import 'a/b' // unverified
        import './gone.js' // error
        --- web/package.json
        {"dependencies": {"c": "1"}}
        --- web/m.js
        import 'c' // unverified
        """);
    assertEquals(
        "m.js:1:8: error: The dependencies of ./package.json are not installed, so 'a' and 2 more imports cannot be found. Install the project's dependencies. [MODULE_NOT_FOUND]",
        result.problems().get(0).toString());
  }

  @Test
  void aTargetInAnIgnoredFolderIsNotBuilt() {
    CheckResult result =
        check(
            """
        --- .gitignore
        dist/
        --- package.json
        {}
        --- m.js
        import './dist/deep/a.js' // error
        """);
    assertEquals(
        "m.js:1:8: error: Cannot find './dist/deep/a.js'. It leads into ./dist/, which Git ignores, so it has probably not been built. [MODULE_NOT_FOUND]",
        result.problems().get(0).toString());
  }

  @Test
  void ignoredOutputsDoNotExcuseAMisspelling() {
    CheckResult result =
        check(
            """
        --- .gitignore
        *.js
        --- m.ts
        import './gone' // error
        """);
    assertTrue(result.problems().get(0).suggestion().orElseThrow().startsWith("Correct the path."));
  }

  @Test
  void theMissingTargetOfExportsIsNamed() {
    CheckResult result =
        check(
            """
        --- node_modules/torn/package.json
        {"exports": "./lib/torn.js"}
        --- m.js
        import 'torn' // error
        """,
            project -> project.rules(Node.cjs()));
    assertTrue(
        result
            .problems()
            .get(0)
            .message()
            .contains("lead to file:///app/node_modules/torn/lib/torn.js"),
        result.problems().toString());
  }

  @Test
  void onlyWhatLoadsMakesACycle() {
    CheckResult result =
        check(
            """
        --- a.js
        import './b.js' // error
        --- b.js
        require('./a.js')
        --- lazy.js
        import('./lazy.js')
        const later = () => require('./lazy.js')
        import text from './lazy.js?raw'
        new Worker(new URL('./lazy.js', import.meta.url))
        --- cart.ts
        import { tax } from './tax'
        export const total = () => tax()
        --- tax.ts
        import { Cart } from './cart'
        import { type Other } from './cart'
        export const tax = (cart: Cart) => 1
        --- kept/tsconfig.json
        {"compilerOptions": {"verbatimModuleSyntax": true}}
        --- kept/self.ts
        import { type A } from './self' // error
        """,
            ProjectBuilder::forbidCycles);
    assertEquals(
        "This import starts a cycle: a.js → b.js → a.js.", result.problems().get(0).message());
  }

  @Test
  void whatIsNotReadIsPassedOver() {
    CheckResult result =
        check(
            """
        --- .gitignore
        made.js
        --- made.js
        import './gone.js'
        --- old.coffee
        --- Card.vue
        <style lang="stylus">a</style>
        --- fixtures/a.js
        import './gone.js'
        --- m.js
        import './made.js'
        import '@gen/a' // unverified
        """,
            project -> project.ignore("fixtures", "@gen/*"));
    assertEquals(
        List.of("Card.vue", "a.js", "made.js", "old.coffee"),
        result.passedOver().stream().map(file -> file.file().name()).toList());
  }

  @Test
  void namingAFileThatHasNoReaderIsAnError() {
    check(
        """
        --- old.coffee
        // error
        """,
        project -> project.entries("old.coffee"));
  }

  @Test
  void whatAnInstallMayBringWaitsForIt() {
    check(
        """
        --- package.json
        {"dependencies": {"nuxt": "4"}, "optionalDependencies": {"sharp": "1"}}
        --- a.js
        import 'hoisted' // unverified
        import 'nuxt' // error
        import 'sharp' // unverified
        import './node_modules/nuxt/x.js' // unverified
        import '@/gone' // error
        import 'nod:fs' // error
        --- a.scss
        @use 'partial'; // error
        """);
  }

  @Test
  void theMissingTargetOfImportsIsNamed() {
    List<Problem> problems =
        check(
                """
        --- package.json
        {"imports": {"#a": "./src/gone.js"}}
        --- m.js
        import '#a' // error
        import '#b' // error
        """)
            .problems();
    assertContains(problems.get(0).message(), "lead to file:///app/src/gone.js");
    assertContains(problems.get(0).suggestion().orElseThrow(), "Correct the import");
    assertContains(problems.get(1).suggestion().orElseThrow(), "Add it to \"imports\"");
  }

  @Test
  void aWorkspacePackageWhoseExportsAreIgnoredIsNotBuilt(@TempDir Path directory)
      throws IOException {
    Trees.write(
        directory,
        """
        --- .gitignore
        dist
        --- package.json
        {"workspaces": ["ui"], "dependencies": {"ui": "*"}}
        --- ui/package.json
        {"name": "ui", "exports": "./dist/index.js"}
        --- node_modules/.keep
        --- .git/HEAD
        --- m.js
        import 'ui'
        """);
    Files.createSymbolicLink(directory.resolve("node_modules/ui"), Path.of("../ui"));
    try (Project project = Project.open(directory)) {
      assertContains(
          project.problems().get(0).toString(), "dist/index.js", "./ui/dist/, which Git ignores");
    }
  }
}
