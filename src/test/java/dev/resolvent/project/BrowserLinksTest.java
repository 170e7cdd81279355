package dev.resolvent.project;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.project.Marks.APP;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrowserLinksTest {
  @Test
  void anImportMapHasThePackagesThatAPageReachesByAnyKindOfUrl() {
    String files =
        """
        --- index.html
        <script type="module" src="/js/main.js"></script>
        <script type="module" src="js/second.js"></script>
        --- js/main.js
        import '/js/rooted.js'
        import(`/js/views/page-${name}.js`)
        import(`./${name}`)
        import(`./gone/${name}`)
        require(name)
        --- js/second.js
        import 'a'
        --- js/rooted.js
        import 'b'
        --- js/views/page-one.mjs
        import 'c'
        --- js/views/page-two.css
        --- js/views/other.js
        import 'missing'
        --- node_modules/a/index.js
        --- node_modules/b/index.js
        --- node_modules/c/index.js
        """;
    try (Project project = Project.builder(Trees.app(files), APP).entries("index.html").open()) {
      assertContains(
          project.importMap(APP).build().toString(),
          "node_modules/a/index.js",
          "node_modules/b/index.js",
          "node_modules/c/index.js");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          <script type="module" src="gone.js"></script>         ¦ gone.js
          <script type="module" src="/js/gone.js"></script>     ¦ /js/gone.js
          <script type="module">import './gone.js'</script>     ¦ ./gone.js
          """)
  void aScriptThatIsMissingFailsTheMap(String page, String missing) {
    try (Project project =
        Project.builder(Trees.app("index.html", page), APP).entries("index.html").open()) {
      assertFails(MODULE_NOT_FOUND, () -> project.importMap(APP).build(), missing);
    }
  }

  @Test
  void whatABrowserDoesNotImportFromTheProjectGetsNoEntry() {
    String files =
        """
        --- index.html
        <script type="module" src="//cdn.test/a.js"></script>
        <script type="module" src="https://cdn.test/b.js"></script>
        <script type="module" src="{{ name }}.js"></script>
        <script type="module" src="m.ts"></script>
        --- m.ts
        import type { T } from 'types'
        import 'a'
        --- node_modules/a/index.js
        --- node_modules/types/index.js
        """;
    try (Project project = Project.builder(Trees.app(files), APP).entries("index.html").open()) {
      assertEquals(
          JsonValue.parse("{\"imports\": {\"a\": \"./node_modules/a/index.js\"}}").toString(),
          JsonValue.parse(project.importMap(APP).build().toJson()).toString());
    }
  }
}
