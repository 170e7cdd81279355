package dev.resolvent.project;

import static dev.resolvent.project.Marks.APP;
import static dev.resolvent.testing.Errors.assertContains;

import dev.resolvent.testing.Trees;
import org.junit.jupiter.api.Test;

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
}
