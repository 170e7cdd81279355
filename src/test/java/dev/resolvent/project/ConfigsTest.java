package dev.resolvent.project;

import static dev.resolvent.project.Marks.check;
import static dev.resolvent.project.Marks.reached;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.machine.ErrorCode;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a project learns from the configs of its tools, none of which is run. */
class ConfigsTest {
  @Test
  void aliasesInEveryUsualForm() {
    check(
        """
        --- package.json
        {}
        --- src/a.js
        --- src/ui/b.js
        --- node_modules/preact/compat.js
        --- vite.config.ts
        const source: string = process.cwd() + '/src'
        const here = path.dirname(fileURLToPath(import.meta.url))
        const folders = { ui: `${here}/src/ui` }
        const shared = { shared: source }
        export default { resolve: { alias: {
          ...shared,
          ...elsewhere(),
          '@': fileURLToPath(new URL('./src', import.meta.url)),
          ui: path.resolve(__dirname, 'src', 'ui'),
          parts: folders.ui,
          helped: fromRoot('src/ui'),
          either: isOld ? '/src/ui' : '/src',
          react$: 'preact/compat',
          fs2: false,
        } }, other: 'x' }
        --- webpack/webpack.dev.js
        const alias = [{ find: /^~\\/(.*)/, replacement: '/../src/$1' }, { find: 'lib', replacement: utils.root('src') }]
        config.resolve.alias['late'] = path.join(__dirname, '../src')
        chain.resolve.alias.set('one', resolve('src')).set('two', resolve('src/ui'))
        --- .babelrc
        {"plugins": [["module-resolver", {"root": ["./src/ui"], "alias": {"babel": "./src"}}]]}
        --- m.js
        import '@/a'
        import '@/ui/bb' // error
        import 'shared/a'
        import 'shared/gone' // error
        import 'ui/b'
        import 'parts/b'
        import 'parts/gone' // error
        import 'helped/b'
        import 'helped/gone' // error
        import 'either/a'
        import 'either/b'
        import 'react'
        import 'react/x' // error
        import 'fs2'
        import 'other' // error
        import '~/a'
        import '~/gone' // error
        import 'lib/a'
        import 'late/a'
        import 'one/a'
        import 'two/b'
        import 'babel/a'
        import 'b'
        """);
  }

  @Test
  void anAliasThatCannotBeReadGivesWayToPaths() {
    check(
        """
        --- tsconfig.json
        {"compilerOptions": {"paths": {"@/*": ["./src/*"]}}}
        --- vite.config.js
        export default { resolve: { alias: { '@': folder, unread: compute(1), guessed: fromRoot('nowhere') } } }
        --- src/lamp.ts
        --- m.ts
        import '@/lamp'
        import '@/lmap' // error
        import 'unread/x' // unverified
        import 'guessed/x' // unverified
        """);
  }

  @Test
  void aMisspellingBehindAnAliasGetsItsSuggestion() {
    CheckResult result =
        check(
            """
        --- vite.config.js
        export default { resolve: { alias: { '@': '/src' } } }
        --- src/lamp.js
        --- m.js
        import '@/lmap' // error
        """);
    assertEquals(
        "m.js:1:8: error: Cannot find '@/lmap'. It is rewritten as './src/lmap'. Did you mean '@/lamp'? [MODULE_NOT_FOUND]",
        result.problems().get(0).toString());
  }

  @Test
  void theBuildsAliasComesBeforeAPackageButThatOfItsTestsDoesNot() {
    assertEquals(
        List.of("node_modules/preact/index.js", "node_modules/db/index.js"),
        reached(
            """
        --- vite.config.js
        export default { resolve: { alias: { react: 'preact' } }, test: { alias: { db: './fake.js' } } }
        --- fake.js
        --- node_modules/db/index.js
        --- node_modules/preact/index.js
        --- node_modules/react/index.js
        --- m.js
        import 'react'
        import 'db'
        """,
            "m.js"));
  }

  @Test
  void extensionsFoldersAndLoadPaths() {
    check(
        """
        --- webpack.config.js
        module.exports = {
          resolve: { extensions: ['...', '.vue'], modules: [path.resolve('shared'), 'node_modules'] },
          lint: { extensions: ['.txt'] },
          sassOptions: { loadPaths: ['./theme'] },
        }
        --- shared/tool.js
        --- theme/_tones.scss
        --- src/Lamp.vue
        --- src/note.txt
        --- src/site.scss
        @use 'tones';
        @use 'toens'; // error
        --- src/m.js
        import './Lamp'
        import './Lmap' // error
        import './note' // error
        import 'tool'
        """);
  }

  @Test
  void aBroadMapperOfJestHidesNothingOutsideTheTests() {
    check(
        """
        --- package.json
        {"jest": {"rootDir": "src", "moduleNameMapper": {"^@stores/(.*)$": ["<rootDir>/old/$1", "<rootDir>/$1"]}}}
        --- jest.config.js
        module.exports = { moduleNameMapper: { '\\\\.css$': '<rootDir>/src/stub.js' } }
        --- src/stub.js
        --- src/cart.js
        import './gone.css' // error
        --- src/cart.test.js
        import './gone.css'
        import '@stores/cart'
        import '@stores/crat' // error
        """);
  }

  @Test
  void externalsAndPluginsAreUnverified() {
    check(
        """
        --- rollup.config.js
        const id = 'build-info'
        export default { external: ['host'], plugins: [{ resolveId: (name) => name === id || name.startsWith('icon:') }] }
        --- m.js
        import 'host/api' // unverified
        import 'build-info' // unverified
        import 'icon:tick' // unverified
        import 'icno:tick' // error
        """);
  }

  @Test
  void aConfigInAFolderCountsForWhatIsBeneathIt() {
    check(
        """
        --- package.json
        {}
        --- demo/vite.config.js
        export default { resolve: { alias: { demo: new URL('.', import.meta.url).pathname } } }
        --- demo/a.js
        import 'demo/a.js'
        --- m.js
        import 'demo/a.js' // error
        """);
  }

  @Test
  void aConfigCannotMakeACheckRunLong() {
    StringBuilder config = new StringBuilder("const v0 = ['a'], self = self\n");
    for (int i = 1; i < 200; i++)
      config.append("const v%d = [...v%d, ...v%d]\n".formatted(i, i - 1, i - 1));
    config
        .append("alias = { a: v199, b: self, c: " + "[(".repeat(50_000) + "}\n")
        .append("alias = ".repeat(50_000));
    check("--- vite.config.js\n" + config + "\n--- m.js\nimport 'z' // error");
    CheckResult slow =
        check(
            "--- package.json\n{\"jest\": {\"moduleNameMapper\": {\"^a(.*a){30}b\": \"x\"}}}\n--- m.js\nimport '"
                + "a".repeat(60)
                + "' // error");
    assertEquals(Optional.of(ErrorCode.LIMIT_EXCEEDED), slow.problems().get(0).errorCode());
  }

  /** Each config makes the specifier lead to src/a.js. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          vite.config.js       ¦ x/a ¦ let d = './src'; var e = d; alias = { x: e }
          vite.config.js       ¦ x/a ¦ alias = { x: process.env.X || './src' }
          vite.config.js       ¦ x/a ¦ alias = { x: process.env.X ?? './src' }
          vite.config.js       ¦ x/a ¦ alias = { x: isOn && './src' }
          vite.config.ts       ¦ x/a ¦ alias = { x: './src' as string }
          vite.config.ts       ¦ x/a ¦ alias = { x: './src' satisfies string }
          vite.config.js       ¦ x/a ¦ const name = 'x'; alias = { [name]: './src', [other()]: 1 }
          vite.config.js       ¦ x/a ¦ const x = './s' + 'rc'; alias = { x }
          vite.config.js       ¦ x/a ¦ alias = { x: path.resolve('src').replace(/a/g, '/') }
          vite.config.js       ¦ x/a ¦ alias = { x: new URL('./', import.meta.url).pathname + 'src' }
          vite.config.js       ¦ x/a ¦ alias = { x: path.join(unknown, 'src') }
          vite.config.js       ¦ x   ¦ alias = { x: require.resolve('./src/a.js') }
          vite.config.js       ¦ x   ¦ alias = { x: import.meta.resolve('./src/a.js') }
          vite.config.js       ¦ x/a ¦ alias = { 'x/*': './src/*' }
          vite.config.js       ¦ x/a ¦ alias = { 'x/': './src/' }
          vite.config.js       ¦ x/a ¦ alias = [{ find: new RegExp('^x'), replacement: './src' }]
          vite.config.js       ¦ x/a ¦ config.alias.x = './src'
          vite.config.js       ¦ x/a ¦ config.alias.push({ find: 'x', replacement: './src' })
          vite.config.js       ¦ x/a ¦ const alias = make(), aliases = { x: './src' }; export default { aliases }
          vite.config.js       ¦ /a  ¦ export default { root: 'site', publicDir: '../src' }
          svelte.config.js     ¦ x/a ¦ export default { kit: { alias: { x: 'src' } } }
          rollup.config.js     ¦ x/a ¦ alias({ entries: { x: './src' } }); other({ entries: { x: false } })
          webpack.common.js    ¦ x/a ¦ exports = { resolve: { fallback: { x: path.resolve('src') } } }
          webpack.common.js    ¦ a   ¦ config.resolve.modules.push('src')
          config/webpack.js    ¦ x/a ¦ alias = { x: fromHere('../src') }
          .storybook/main.js   ¦ x/a ¦ alias = { x: '../src' }
          metro.config.js      ¦ x/a ¦ exports = { resolver: { extraNodeModules: { x: __dirname + '/src' } } }
          karma.conf.js        ¦ x/a ¦ alias = { x: './src' }
          babel.config.js      ¦ x/a ¦ alias = { '^x/(.+)': './src/$1' }
          babel.config.js      ¦ a   ¦ plugins = [['module-resolver', { root: ['./src'] }]]
          jest.e2e.json        ¦ a   ¦ {"modulePaths": ["<rootDir>/src"]}
          vite.base.js         ¦ x/a ¦ alias = { x: './src' }
          vite.config.ts       ¦ x/a ¦ let later; const d = './src'; alias = { x: d!, y: d }
          vite.config.js       ¦ x/a ¦ const d = './src'; alias = { y: d, x: d }
          vite.config.js       ¦ x/a ¦ const parts = ['src']; alias = { x: path.resolve(...parts) }
          vite.config.js       ¦ x/a ¦ alias = { x: resolve(__dirname, 'src') }
          vite.config.js       ¦ x/a ¦ alias = [{ find: new RegExp(/^x/), replacement: './src' }]
          vite.config.js       ¦ x/a ¦ alias = [{ find: made(), replacement: false }, { find: 'x', replacement: './src' }]
          vite.config.js       ¦ x/a ¦ alias = { '': false, x: './src' }
          vite.config.js       ¦ x/a ¦ }); alias = { x: './src' }
          vite.config.js       ¦ x/a ¦ const { rootDir } = settings; alias = { x: './src' }
          vite.config.js       ¦ x   ¦ alias = { x: './src/a' }
          babel.config.js      ¦ x/a ¦ alias = { x: './src', '^(?<': false }
          rollup.config.js     ¦ a   ¦ plugins = [nodeResolve({ modules: ['src'] })]
          webpack.common.js    ¦ a   ¦ config.resolve.modules.add('src')
          webpack.common.js    ¦ a   ¦ resolve = { modules: [unknown, 'src'] }
          config/app.config.js ¦ x/a ¦ alias = { x: '../src' }
          jest.config.js       ¦ a   ¦ exports = { moduleNameMapper: made(), modulePaths: ['src'] }
          """)
  void eachFormOfASettingIsRead(String config, String specifier, String source) {
    String files = "--- package.json\n{}\n--- src/a.js\n--- %s\n%s\n--- m.js\nimport '%s'";
    assertEquals(List.of("src/a.js"), reached(files.formatted(config, source, specifier), "m.js"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "require('./src/a.js')",
        "path.dirname(unknown)",
        "new URL(unknown, base)",
        "new URL('./src')",
        "new URL('data:a', import.meta.url)",
        "path.join(__dirname, unknown)",
        "unknown + '/src'",
        "`${unknown}/src`",
        "'./src'.replace('s', 't')",
        "folders['src']",
        "make()",
        "make(unknown)",
        "path.join(unknown)",
        "new URL('./src', base)",
        "new URL('http://[', import.meta.url)",
        "'./' + unknown",
        "'./src'.toUpperCase()",
        "!isOn",
        "unknown ||",
        "1",
        "/src"
      })
  void aTargetThatDoesNotShowLeavesItsImportsUnverified(String target) {
    check(
        "--- src/a.js\n--- vite.config.js\nalias = { x: "
            + target
            + "\n}\n--- m.js\nimport 'x/a' // unverified");
  }

  @Test
  void settingsOfOtherThingsAreNoSettingsOfTheResolver() {
    check(
        """
        --- package.json
        {}
        --- build/main.js
        alias = { made: '../src' }
        --- vite.config.js
        export default { css: { modules: ['src'], fallback: { x: './src' }, conditions: ['own'], paths: ['src'] },
          resolve: { conditions: ['custom'] }, less: { paths: ['theme'] }, externals: { host: 'Host' } }
        --- node_modules/p/package.json
        {"exports": {"./a": {"own": "./a.js"}, "./b": {"custom": "./a.js"}}}
        --- node_modules/p/a.js
        --- src/a.js
        --- src/b.less
        --- theme/c.less
        --- site.less
        @import 'b'; // error
        @import 'c';
        --- m.js
        import 'a' // error
        import 'x/a' // error
        import 'made/a' // error
        import 'p/a' // error
        import 'p/b' // warning
        import 'host' // unverified
        """);
  }

  @Test
  void theMembersOfADenoWorkspaceAreFoundByTheirNames() {
    check(
        """
        --- deno.json
        {"importMap": "map.json", "workspace": {"members": ["libs/*", "tool", 1]}}
        --- map.json
        {"imports": {"mapped": "./tool/mod.js"}}
        --- libs/README.md
        --- libs/ui/deno.jsonc
        {"name": "@app/ui", "exports": {"./card": "./card.js", "odd": "./card.js", "./none": 1}}
        --- libs/ui/card.js
        --- libs/private/deno.json
        {"name": "@app/private"}
        --- tool/deno.json
        {"name": "tool", "exports": "./mod.js"}
        --- tool/mod.js
        --- m.js
        import 'mapped'
        import 'tool'
        import '@app/ui/card'
        import '@app/ui/none' // error
        import '@app/private' // error
        """);
  }

  /** The last column is what a check says of the line, and is empty if the line is fine. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          jest.config.js    ¦ exports = { moduleFileExtensions: ['vue', '*'] }              ¦ import './src/Card'  ¦
          jest.config.js    ¦ exports = { moduleNameMapper: { '^x/(.*)': '$1' } }           ¦ import 'x/p'         ¦
          jest.config.js    ¦ exports = { moduleNameMapper: { '^x$': './src/$1$' } }        ¦ import 'x'           ¦
          jest.config.js    ¦ exports = { root: 'src' }                                     ¦ import '/Card.vue'   ¦ error
          vite.config.js    ¦ const root = 'src'                                            ¦ import '/Card.vue'   ¦ error
          vite.config.js    ¦ alias = { x: 'p' }                                            ¦ import 'xp'          ¦ error
          vite.config.js    ¦ alias = [{ find: /^~/, replacement: '' }]                     ¦ import '~p'          ¦
          vite.config.js    ¦ alias = [{ find: /^~/, replacement: '' }]                     ¦ import '~'           ¦ error
          vite.config.js    ¦ alias = { x: path.resolve('gone') }                           ¦ import 'x/a'         ¦ error
          rollup.config.js  ¦ exports = { resolve: { alias: { p: path.resolve('gone') } } } ¦ import 'p'           ¦
          vite.config.js    ¦ exports = { test: { resolve: { alias: { p: __dirname + '/gone' } } } } ¦ import 'p' ¦
          esbuild.config.js ¦ build.onResolve({}, (it) => it.path === 'made')               ¦ import 'made'        ¦ unverified
          esbuild.config.js ¦ build.onResolve({}, (it) => it.path.startsWith('made:'))      ¦ import 'made:a'      ¦ unverified
          config/notes.js   ¦ alias = { x: 'p' }                                            ¦ import 'x'           ¦ error
          config/config.txt ¦ alias = { x: 'p' }                                            ¦ import 'x'           ¦ error
          deno.json         ¦ {"importMap": "gone.json", "imports": {"x": "./src/Card.vue"}} ¦ import 'x'          ¦
          deno.json         ¦ {"imports": {"x": "npm:x@1", "x/": "./src/"}}                 ¦ import 'x/Card.vue'  ¦
          deno.json         ¦ {"imports": {"x/": "npm:x@1/"}}                               ¦ import 'x/a'         ¦ unverified
          deno.json         ¦ {"imports": {"x": "node:fs", "y": 1}}                         ¦ import 'x'           ¦
          deno.json         ¦ {"imports": {"x": "node:fs"}}                                 ¦ import 'odd:thing'   ¦ error
          deno.json         ¦ []                                                            ¦ import 'x'           ¦ error
          deno.json         ¦ §§                                                            ¦ import 'p'           ¦
          """)
  void aSettingReachesAsFarAsItsToolTakesIt(
      String config, String source, String line, String mark) {
    check(
        """
        --- package.json
        {"dependencies": {"p": "1"}}
        --- node_modules/p/index.js
        --- src/Card.vue
        --- src/$1$.js
        --- %s
        %s
        --- m.js
        %s // %s
        """
            .formatted(config, source, line, mark));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { loader: 'css-loader', options: { url: false } } | unverified
          { loader: 'css-loader', options: { url: true } }  | error
          { processCssUrls: false }                         | unverified
          { processCssUrls: true }                          | error
          """)
  void aBuildMayLeaveTheUrlsOfSheetsAlone(String settings, String mark) {
    check(
        "--- webpack.config.js\nuse(%s)\n--- a.css\na { background: url(img/a.png) } /* %s */"
            .formatted(settings, mark));
  }

  @Test
  void aFileTooLargeToBeAConfigIsNotReadAsOne() {
    check(
        "--- a.js\n--- vite.config.js\nalias = { x: './a.js' }"
            + " ".repeat(1 << 20)
            + "\n--- m.js\nimport 'x' // error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"long + long", "__dirname + long + long", "path.join(long, long)"})
  void aTargetTooLongForAPathIsUnverified(String target) {
    check(
        "--- vite.config.js\nconst long = '/%s'; alias = { x: %s }\n--- m.js\nimport 'x' // unverified"
            .formatted("a".repeat(5_000), target));
  }
}
