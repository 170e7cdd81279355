package dev.resolvent.project;

import static dev.resolvent.project.Marks.check;
import static dev.resolvent.project.Marks.reached;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameworksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        @sveltejs/kit     | $app/state         |
        @sveltejs/kit     | $env/static/public |
        @sveltejs/kit     | $lib/a             |
        @sveltejs/kit     | ./$types           | unverified
        @sveltejs/kit     | $app/navigaton     | warning
        astro             | astro:content      |
        astro             | astro:contnet      | warning
        astro             | ./.astro/types     | unverified
          next              | ./.next/types/a    | unverified
          nuxt              | ./.nuxt/eslint     | unverified
          nuxt              | '#imports'         |
        nuxt              | ~/src/Card         |
        nuxt              | '#build/routes'    | unverified
        next              | server-only        |
        @react-router/dev | ./+types/home      | unverified
        @docusaurus/core  | @site/src/lib/a    |
        @docusaurus/core  | @theme/Layout      | unverified
        @docusaurus/core  | @docusaurus/Link   | unverified
        @vue/cli-service  | @/Card             |
        vue-loader        | ./src/Card         |
        umi               | @/lib/a            |
        umi               | @@/plugin-model    | unverified
        parcel            | url:./src/cup.svg  |
        parcel            | ~/src/lib/a        |
        unocss            | uno.css            |
        unplugin-icons    | ~icons/mdi/home    | unverified
        meteor-node-stubs | meteor/mongo       | unverified
        @types/bun        | bun                |
        @types/bun        | bun:tset           | warning
        vscode            | vscode             |
        react-native      | ./src/Knob         |
        react-native      | ./src/Dial         |
        react-native      | ./src/pen.png      |
        """)
  void anImportWorksOnlyWithItsFramework(String dependency, String specifier, String mark) {
    String files =
        """
        --- src/lib/a.js
        --- src/Card.vue
        --- src/Dial.web.tsx
        --- src/Knob.ios.tsx
        --- src/cup.svg
        --- src/pen@2x.png
        --- package.json
        {"devDependencies": {"%s": "1"}}
        --- m.js
        import '%s' // %s
        """;
    check(files.formatted(dependency, specifier, mark));
    check(
        files.formatted("other", specifier, specifier.startsWith("bun:") ? "unverified" : "error"));
  }

  @Test
  void anEngineNamesAFrameworkToo() {
    check(
        """
        --- package.json
        {"engines": {"vscode": "1"}}
        --- m.js
        import 'vscode'
        """);
  }

  @Test
  void aMisspelledModuleGetsItsSuggestion() {
    CheckResult result =
        check(
            """
        --- package.json
        {"dependencies": {"@sveltejs/kit": "2"}}
        --- m.js
        import '$app/stroes' // warning
        import '$lib/gone' // error
        """);
    assertEquals(
        "m.js:1:8: warning: SvelteKit has no module '$app/stroes' that we know of. Did you mean '$app/stores'? [MODULE_NOT_FOUND]",
        result.problems().get(0).toString());
  }

  @Test
  void reactNativePrefersNativeFilesInPackagesToo() {
    assertEquals(
        List.of("Knob.native.js", "node_modules/glow/rn.js", "node_modules/glow/bulb.native.js"),
        reached(
            """
        --- package.json
        {"dependencies": {"react-native": "1", "glow": "1"}}
        --- node_modules/glow/package.json
        {"main": "web.js", "react-native": "rn.js"}
        --- node_modules/glow/web.js
        --- node_modules/glow/rn.js
        import './bulb'
        --- node_modules/glow/bulb.js
        --- node_modules/glow/bulb.native.js
        --- Knob.js
        --- Knob.native.js
        --- App.js
        import './Knob'
        import 'glow'
        """,
            "App.js"));
  }

  @Test
  void metroTakesAContextFromTheImportersFolderWhateverItStartsWith() {
    String files =
        """
        --- package.json
        {"dependencies": {"%s": "1"}}
        --- src/icons/a.svg
        --- src/m.js
        require.context('/icons'); // %2$s
        require.context('icons'); // %2$s
        require.context('/icnos'); // error
        """;
    check(files.formatted("react-native", ""));
    check(files.formatted("webpack", "error"));
  }
}
