package dev.resolvent.project;

import static dev.resolvent.project.Marks.check;
import static dev.resolvent.project.Marks.reached;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways of naming a file that are no imports. */
class ReferencesTest {
  @Test
  void inScripts() {
    check(
        """
        --- job.js
        --- a b.txt
        --- views/home.js
        --- m.js
        new Worker(new URL('job.js', import.meta.url))
        new Worker(new URL('./gone.js', import.meta.url)) // error
        new URL('./a%20b.txt', import.meta.url)
        new URL('./views', import.meta.url)
        new URL('./run.log', import.meta.url) // warning
        import.meta.resolve('./job.js')
        import.meta.resolve('./gone.js') // error
        import.meta.resolve('./out.txt') // warning
        import.meta.glob('./views/*.js')
        import.meta.glob('./veiws/*.js') // warning
        import.meta.glob('./views/!(a).js') // unverified
        require.context('./views', false, /x/)
        require.context('./veiws') // error
        require.resolve('./job')
        require.resolve('./gone') // error
        require.resolve(name) // unverified
        jest.mock('./gone') // error
        jest.mock('./made-up', () => ({}), { virtual: true })
        """);
  }

  @Test
  void aCommentIsAnErrorOnlyWhereTypeScriptReadsIt() {
    check(
        """
        --- node_modules/@types/node/index.d.ts
        --- shape.d.ts
        --- loose.js
        /// <reference path="shape.d.ts" />
        /// <reference types="node" />
        /** @type {import('./shape').A} */
        /** @type {import('./gone').B} */ // warning
        --- strict.js
        // @ts-check
        /** @type {import('./gone').B} */ // error
        --- checked/jsconfig.json
        {"compilerOptions": {"checkJs": true}}
        --- checked/a.js
        /** @import { A } from './gone.js' */ // error
        """);
  }

  @Test
  void globsAndContextsLeadToTheirFiles() {
    assertEquals(
        List.of(
            "src/a/one.js", "src/a/two.ts", "src/b/deep/four.md", "top/seven.js", "src/c/five.svg"),
        reached(
            """
        --- tsconfig.json
        {"compilerOptions": {"paths": {"@/*": ["./src/*"]}}}
        --- src/a/one.js
        --- src/a/two.ts
        --- src/a/skip.js
        --- src/a/.hidden.js
        --- src/a/deep/three.js
        --- src/b/deep/four.md
        --- src/c/five.svg
        --- src/c/six.png
        --- top/seven.js
        --- src/m.js
        import.meta.glob(['./a/*.{js,ts}', '!**/skip.js'])
        import.meta.glob('@/b/**/*.@(md|mdx)')
        import.meta.glob('/top/*.js')
        require.context('@/c', true, /\\.svg$/)
        """,
            "src/m.js"));
  }

  @Test
  void inStyleSheets() {
    check(
        """
        --- package.json
        {"dependencies": {"kit": "1"}}
        --- vite.config.js
        export default { resolve: { alias: { '@': '/src' } } }
        --- node_modules/kit/scss/_grid.scss
        --- public/dot.png
        --- src/font.woff2
        --- src/parts/_text.scss
        a { src: url('font.woff2?v=1#x') }
        b { src: url('fnot.woff2') } // error
        --- src/site.scss
        @use 'sass:math';
        @use '@/parts/text';
        @use '@/parts/txet'; // error
        @import '~kit/scss/grid';
        @import 'src/parts/text';
        a { background: url(/dot.png), url('~@/font.woff2') }
        b { background: url(/gone.png) } // error
        """);
  }

  @Test
  void aBundlersPageIsCheckedWhateverPlaceholdersItHas() {
    check(
        """
        --- package.json
        {}
        --- src/main.js
        --- index.html
        <title><%= title %></title>
        <script type="module" src="/src/main.js"></script>
        <script type="module" src="src/main.js"></script>
        <script type="module" src="/src/mian.js"></script> <!-- error -->
        <script type="module">import './gone.js'</script> <!-- error -->
        """);
  }

  @Test
  void whatAJavaServerMapsIsUnverified() {
    check(
        """
        --- src/main/resources/static/js/app.js
        import '/webjars/lit/index.js' // unverified
        import '/api/config.js' // unverified
        import 'lit' // unverified
        import '/js/gone.js' // error
        import './gone.js' // error
        --- src/main/resources/templates/home.html
        <script type="module" src="/js/app.js"></script>
        <script type="module" src="/js/made.js"></script> <!-- unverified -->
        <script type="module" src="js/app.js"></script> <!-- unverified -->
        --- src/main/scss/site.scss
        @import 'bootstrap'; // unverified
        @import './gone'; // error
        @import 'gone.scss'; // error
        """);
  }

  @Test
  void onePatternOfSeveralMayMatchNothingIfItsFolderExists() {
    check(
        """
        --- views/a.js
        --- m.js
        import.meta.glob(['./views/*.js', './views/*.ts', '!./gone/*'])
        import.meta.glob(['./views/*.js', './veiws/*.ts']) // warning
        """);
  }

  @Test
  void aGlobFromTheRootStaysInTheProject() {
    assertEquals(
        List.of("top.css", "src/a/deep.md"),
        reached(
            """
        --- package.json
        {}
        --- public/other.css
        --- top.css
        --- src/a/deep.md
        --- src/m.js
        import.meta.glob('/*.css')
        import.meta.glob('**/*.md')
        """,
            "src/m.js"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {}                                     | options: { url: { filter } } | unverified
      {}                                     | options: { url: false }      | unverified
      {}                                     | processCssUrls: false        | unverified
      {"scripts": {"css": "sass scss:dist"}} | options: {}                  | unverified
      {"scripts": {"css": "webpack"}}        | options: { url: true }       | error
      """)
  void aUrlThatTheBuildLeavesAloneStartsFromItsOutput(
      String manifest, String setting, String mark) {
    check(
        """
        --- package.json
        %s
        --- webpack.config.js
        module.exports = { use: [{ loader: 'css-loader', %s }] }
        --- scss/site.scss
        a { b: url(../images/dot.png) } // %s
        a { b: url(/scss/gone.png) } // error
        a { b: url(./gone.png) } // error
        """
            .formatted(manifest, setting, mark));
  }
}
