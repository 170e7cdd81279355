package dev.resolvent.project;

import static dev.resolvent.project.Marks.check;
import static dev.resolvent.project.Marks.reached;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.machine.ErrorCode;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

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
}
