package dev.resolvent.project;

import static dev.resolvent.project.Marks.APP;
import static dev.resolvent.project.Marks.check;
import static dev.resolvent.project.Marks.reached;
import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.host.Host;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import dev.resolvent.typescript.TypeScript;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a check judges the rarer forms of imports, in scripts, sheets and pages. */
class UnusualImportsTest {
  private static final String FILES =
      """
      --- package.json
      {"name": "own", "dependencies": {"p": "1"}, "scripts": {"odd": 1}}
      --- node_modules/p/index.js
      --- node_modules/p/base.less
      --- node_modules/p/base.css
      --- lib/a.js
      --- lib/.hidden.js
      --- lib/App.tsx
      --- lib/shape.d.ts
      --- lib/look.d.css.ts
      --- lib/user.model.d.ts
      --- lib/cup.png
      --- lib/tones.scss
      --- lib/tones.less
      --- lib/tones.css
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          m.js       ¦ import 'pnpapi'
          m.js       ¦ import '' // error
          m.js       ¦ import 'virtual:/pages' // unverified
          m.js       ¦ import(/* webpackIgnore: true */ './gone.js') // unverified
          m.js       ¦ import(/* webpackIgnore: true */ './lib/a.js')
          m.js       ¦ jest.mock('./gone', () => 1, { virtual: true })
          m.js       ¦ jest.mock('./lib/a', () => 1, { virtual: true })
          m.js       ¦ require.addon() // unverified
          m.js       ¦ import.meta.resolve('./gone.js') // error
          m.js       ¦ import.meta.resolve('./log.txt') // warning
          m.js       ¦ import.meta.glob('/gone/*.js') // warning
          m.js       ¦ new URL(name + '.png', import.meta.url) // unverified
          m.ts       ¦ import type S = require('./lib/shape')
          m.ts       ¦ import type S = require('./lib/gone') // error
          m.ts       ¦ import S = require('./lib/shape')
          m.ts       ¦ import { User } from './lib/user.model'
          m.ts       ¦ import type { T } from '~p' // error
          m.ts       ¦ import './lib/look.css' // error
          m.ts       ¦ import './lib/App.ts' // error
          m.d.ts     ¦ import { type S } from './lib/shape'
          a.scss     ¦ @import 'lib/tones';
          src/a.scss ¦ @import 'lib/tones';
          src/a.less ¦ @import 'lib/tones';
          a.css      ¦ @import '~p/base.css';
          a.css      ¦ @import '~/gone.css'; /* error */
          a.css      ¦ @import '~gone/a.css'; /* error */
          a.css      ¦ @import '@gone/x/a.css'; /* error */
          a.htm      ¦ <script type="module" src="gone.js"></script> <!-- error -->
          src/a.html ¦ <base href="/"><script type="module" src="lib/a.js"></script>
          src/a.html ¦ <base href="../lib/"><script type="module" src="a.js"></script>
          src/a.html ¦ <base href="../lib/"><script type="module" src="gone.js"></script> <!-- error -->
          src/a.html ¦ <script type="module" src="/webjars/a/a.js"></script> <!-- unverified -->
          src/a.html ¦ <script type="module" src="/served/a.js"></script> <!-- unverified -->
          templates/a.html ¦ <script type="module" src="js/a.js"></script> <!-- unverified -->
          src/a.html ¦ <script type="module" src="{{ root }}/a.js"></script> <!-- unverified -->
          m.js       ¦ import '/webjars/a/a.js' // unverified
          public/m.js ¦ import '/served/a.js' // unverified
          src/ui/a.scss    ¦ a { background: url(lib/cup.png) }
          """)
  void eachLineGetsItsVerdict(String file, String line) {
    check(FILES + "--- " + file + "\n" + line);
    check(FILES + "--- tsconfig.json\n{}\n--- " + file + "\n" + line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          import.meta.glob('./*.js', { base: './lib' })      ¦ lib/a.js
          import.meta.glob('/lib/*.js', { base: './other' }) ¦ lib/a.js
          import.meta.glob('./lib/a.js')                     ¦ lib/a.js
          import.meta.glob('./lib/.*.js')                    ¦ lib/.hidden.js
          require.context('./lib', false, /A.JS$/i)          ¦ lib/a.js
          """)
  void aPatternReachesItsFiles(String line, String file) {
    assertEquals(List.of(file), reached(FILES + "--- m.js\n" + line, "m.js"));
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 300})
  void aGlobWithTooManyAlternativesIsRefused(int choices) {
    String source = "import.meta.glob('./" + "{a,b}".repeat(choices) + "')";
    try (Project project = Project.builder(Trees.app("m.js", source), APP).open()) {
      assertEquals(Optional.of(ErrorCode.LIMIT_EXCEEDED), project.problems().get(0).errorCode());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "m.cjs, dual, node_modules/dual/c.js",
    "m.mjs, dual, node_modules/dual/e.js",
    "m.css, tones.css, tones.css",
    "m.scss, tones, _tones.scss",
    "m.less, tones, tones.less"
  })
  void aSpecifierThatAFileDoesNotHaveYetIsResolvedByItsKind(
      String importer, String specifier, String expected) {
    String files =
        """
        --- node_modules/dual/package.json
        {"exports": {"require": "./c.js", "import": "./e.js"}}
        --- node_modules/dual/c.js
        --- node_modules/dual/e.js
        --- tones.css
        --- tones.less
        --- _tones.scss
        """;
    try (Project project = Project.builder(Trees.app(files), APP).open()) {
      assertEquals(APP.resolve(expected), project.resolve(specifier, APP.resolve(importer)).url());
    }
  }

  @Test
  void aSpecifierThatIsOnlyImportedAsATypeLeadsToItsTypes() {
    String files =
        """
        --- m.ts
        import type { A } from './a'; import type { B } from './a'
        --- a.d.ts
        --- a.js
        """;
    try (Project project = Project.builder(Trees.app(files), APP).open()) {
      assertEquals(APP.resolve("a.d.ts"), project.resolve("./a", APP.resolve("m.ts")).url());
    }
  }

  @Test
  void chosenRulesJudgeCodeAndTypesButNotSheetsOrComments() {
    String files =
        """
        --- a.d.ts
        --- b.css
        --- m.css
        @import 'b.css';
        --- m.js
        /** @type {import('./a').A} */
        import(/* webpackIgnore: true */ './gone.js') // error
        --- m.ts
        import type { A } from './a.js'
        import type B = require('./a')
        import type { C } from './gone.js' // error
        """;
    check(files, builder -> builder.rules(TypeScript.builder().build()));
    check(files, builder -> builder.runtime(Node.esm(), Node.cjs()));
  }

  @Test
  void aMissingTypeIsReportedAtEachCommentThatNamesIt() {
    check(
        """
        --- m.js
        /** @type {import('./gone').A} */ // warning
        /** @type {import('./gone').B} */ // warning
        """);
  }

  @Test
  void aGraphWithoutTypesFollowsNoComment() {
    String files =
        """
        --- m.js
        /** @type {import('./a').A} */
        new URL('./b.txt', import.meta.url)
        --- a.d.ts
        --- b.txt
        """;
    try (Project project =
        Project.builder(Trees.app(files), APP).entries("m.js").withoutTypeImports().open()) {
      assertEquals(
          List.of(APP.resolve("m.js"), APP.resolve("b.txt")),
          project.graph().modules().stream().map(module -> module.url()).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"verbatimModuleSyntax", "preserveValueImports"})
  void typesDoNotStandInForAnImportThatIsKept(String option) {
    check(
        """
        --- tsconfig.json
        {"compilerOptions": {"%s": true}}
        --- a.d.ts
        --- m.ts
        import { A } from './a' // error
        --- n.d.ts
        import { type A } from './a'
        """
            .formatted(option));
  }

  @Test
  void pathsLeadToAScriptOnlyUnderItsOwnExtension() {
    check(
        """
        --- tsconfig.json
        {"compilerOptions": {"paths": {"@/*": ["./src/*"], "*": ["./src/*"]}}}
        --- src/App.tsx
        --- src/util.ts
        --- m.ts
        import '@/App.ts' // error
        import '@/util.tsx' // error
        import '@/App'
        import 'gone' // error
        """);
  }

  @Test
  void declarationsAreFollowedThroughTheirReferences() {
    check(
        """
        --- env.d.ts
        /// <reference path="./node_modules/t/more.d.ts" />
        --- node_modules/t/more.d.ts
        /// <reference path="./more.d.ts" />
        /// <reference path="./gone.d.ts" />
        declare module 'icons/*.svg'
        --- m.ts
        import 'icons/a.svg' // unverified
        import 'icons/a.png' // error
        """);
  }

  @Test
  void aPackageNeedsNoListingIfItIsOnesOwnOrComesWithTheFramework() {
    check(
        """
        --- package.json
        {"name": "own", "dependencies": {"nuxt": "1", "next": "1", "@types/typed": "1"}}
        --- node_modules/own/index.js
        --- node_modules/vue/index.js
        --- node_modules/server-only/index.js
        --- node_modules/stray/index.js
        --- node_modules/typed/index.js
        --- node_modules/@types/typed/index.d.ts
        --- m.ts
        import 'own'
        import 'vue'
        import 'server-only'
        import 'stray' // warning
        import { T } from 'typed'; let t: T
        --- n.js
        import 'typed' // warning
        """);
  }

  @Test
  void aLongCycleIsCutShortAndItsNeighboursAreCounted() {
    StringBuilder files = new StringBuilder("--- side.js\nimport './2.js'\n");
    for (int i = 0; i < 40; i++) {
      files.append("--- %d.js\nimport './%d.js'\n".formatted(i, (i + 1) % 40));
      if (i == 1) files.append("import './side.js'\n");
    }
    try (Project project =
        Project.builder(Trees.app(files.toString()), APP).forbidCycles().open()) {
      assertContains(project.problems().toString(), "→ ... → 0.js", "In all, 41 modules");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          other.txt    ¦ src/main/a.scss ¦ a { background: url(img/a.png) } // unverified
          other.txt    ¦ src/main/a.css  ¦ a { background: url(img/a.png) } /* error */
          other.txt    ¦ src/main/a.js   ¦ new Worker(new URL('w.js', import.meta.url)) // error
          other.txt    ¦ a.scss          ¦ a { background: url(img/a.png) } // error
          other.txt    ¦ css/a.css       ¦ a { background: url(/img/a.png) } /* unverified */
          index.html   ¦ css/a.css       ¦ a { background: url(/img/a.png) } /* error */
          public/a.txt ¦ css/a.css       ¦ a { background: url(/img/a.png) } /* error */
          """)
  void withoutAPackageTheLayoutSaysWhetherAServerDecides(String sign, String file, String line) {
    check("--- %s\n--- %s\n%s".formatted(sign, file, line));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          import './built/a.js'                         ¦ built/a.js: It is imported, but Git ignores it.
          import a from './built/a.js' with { type: 'text' } ¦
          require.asset('./built/a.js')                 ¦
          """)
  void anIgnoredScriptIsPassedOverOnlyIfItIsLoadedAsCode(String line, String remark) {
    String files = "--- .gitignore\nbuilt\n--- built/a.js\n--- m.js\n" + line;
    try (Project project = Project.builder(Trees.app(files), APP).open()) {
      assertEquals(
          remark == null ? "[]" : "[" + APP + remark + "]",
          project.check().passedOver().toString());
    }
  }

  @Test
  void anUnverifiedImportNamesItsPlaceAndItsReason() {
    assertContains(
        check("--- m.js\nimport(name) // unverified").unverified().toString(),
        APP + "m.js:1:",
        "Its specifier is computed.");
  }

  @ParameterizedTest
  @CsvSource({"package-lock.json, true", "yarn.lock, false"})
  void aWorkspaceWithNothingInstalledIsOneError(String lockfile, boolean offersLocked) {
    String files =
        """
        --- package.json
        {}
        --- pnpm-workspace.yaml
        --- %s
        --- ui/package.json
        {"dependencies": {"a": "1"}, "devDependencies": {"@types/t": "1"},
         "peerDependencies": {"b": "1"}, "peerDependenciesMeta": {"a": {"optional": false}, "b": {"optional": true}}}
        --- ui/m.ts
        import 'a'; import 'b'; import type { T } from 't'; import type { U } from 'u'
        """;
    try (Project project = Project.builder(Trees.app(files.formatted(lockfile)), APP).open()) {
      List<Problem> problems = project.problems();
      assertEquals(1, problems.size(), problems.toString());
      assertEquals(offersLocked, problems.toString().contains("--locked"), problems.toString());
    }
  }

  @Test
  void typesInTheCommentsOfAnInstalledPackageAreNotFollowed() {
    String comment = "/** @type {import('./unpublished')} */";
    Host files = Trees.app("main.js", comment + "import 'p'", "node_modules/p/index.js", comment);
    try (Project project =
        Project.builder(files, Url.parse("file:///app/")).checkPackages().open()) {
      assertEquals(
          List.of("main.js"), project.problems().stream().map(it -> it.file().name()).toList());
      assertEquals(1, project.check().references());
      assertEquals(1, project.graph().brokenImports().size());
    }
  }
}
