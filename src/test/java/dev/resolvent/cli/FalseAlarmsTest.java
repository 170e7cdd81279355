package dev.resolvent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.Trees;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test has imports that work in a real project, beside similar ones that are broken. */
class FalseAlarmsTest {
  private static final String TSCONFIG =
      "{\"compilerOptions\":{\"module\":\"esnext\",\"moduleResolution\":\"bundler\"}}";

  @TempDir Path directory;

  /** Imports each specifier from a file, and expects errors for just the broken ones. */
  private void check(String importer, String form, String working, String broken, String... flags) {
    StringBuilder source = new StringBuilder();
    for (String specifier : (working + " " + broken).trim().split(" ", -1))
      source.append(form.replace("?", "'" + specifier + "'")).append(";\n");
    Trees.write(directory, importer, source.toString());
    assertEquals(
        Stream.of(broken.split(" ")).map(specifier -> "error " + specifier).toList(),
        ProjectRun.problems(
            directory,
            Stream.concat(Stream.of(importer), Stream.of(flags)).toArray(String[]::new)));
  }

  @Test
  void builtinsSchemesAssetsAndLoaders() {
    Trees.write(
        directory,
        "package.json",
        "{}",
        "public/logo.svg",
        "",
        "src/a.css",
        "",
        "web/index.html",
        "",
        "web/w.js",
        "");
    check(
        "web/m.js",
        "import ?",
        "fs node:test virtual:pwa bun:test npm:a@1 ipfs://x/y /logo.svg /src/a.css?inline /w.js raw-loader!../src/a.css",
        "node:fss /logo.png raw-loader!./a.css file:///gone.js");
  }

  @Test
  void otherPlatformsUnlessAPresetIsChosen() {
    Trees.write(
        directory,
        "node_modules/server/package.json",
        "{\"exports\":{\"node\":\"./i.js\"}}",
        "node_modules/server/i.js",
        "",
        "node_modules/ui/package.json",
        "{\"exports\":{\"svelte\":\"./i.js\"}}",
        "node_modules/ui/i.js",
        "",
        "node_modules/old/package.json",
        "{\"exports\":{\"require\":\"./i.js\"}}",
        "node_modules/old/i.js",
        "",
        "addon.node",
        "");
    check("m.js", "import ?", "server ui ./addon", "server/i.js");
    check("m.js", "require(?)", "old", "server", "--preset", "browser");
  }

  @Test
  void importsThatOnlyTypesSatisfy() {
    Trees.write(
        directory,
        "tsconfig.json",
        TSCONFIG,
        "package.json",
        "{\"dependencies\":{\"express\":\"5\"}}",
        "shapes.d.ts",
        "",
        "App.tsx",
        "",
        "gone.css.d.ts",
        "",
        "node_modules/@types/estree/index.d.ts",
        "",
        "node_modules/@types/express/index.d.ts",
        "");
    check("m.ts", "import {A} from ?", "./shapes estree", "express ./App.ts ./gone.css");
    check("m.js", "import {A} from ?", "./App", "./shapes estree");
  }

  @Test
  void anOldTsconfigDoesNotOpenAPackagesExports() {
    Trees.write(
        directory,
        "tsconfig.json",
        "{}",
        "node_modules/p/package.json",
        "{\"exports\":{\"./t\":{\"types\":\"./t.d.ts\"}}}",
        "node_modules/p/t.d.ts",
        "",
        "node_modules/p/inner.d.ts",
        "",
        "node_modules/p/inner.js",
        "");
    check("m.ts", "import {A} from ?", "p/t", "p/inner");
  }

  @Test
  void typeImportsFollowTypeScript() {
    Trees.write(
        directory,
        "tsconfig.json",
        "{\"compilerOptions\":{\"module\":\"nodenext\"}}",
        "package.json",
        "{\"type\":\"module\"}",
        "t.ts",
        "",
        "C.vue",
        "");
    check("m.ts", "import type {A} from ?", "./t.js ./C.vue node:fs http", "./t ./D.vue");
  }

  @Test
  void declaredModules() {
    Trees.write(
        directory,
        "package.json",
        "{\"dependencies\":{\"untyped\":\"1\"}}",
        "tsconfig.json",
        "{\"compilerOptions\":{\"types\":[\"listed\"]}}",
        "src/env.d.ts",
        "/// <reference types=\"plugin/client\" />\ndeclare module 'host-api'; declare module 'untyped'; declare module '*.svg'; // declare module 'no'",
        "node_modules/plugin/client.d.ts",
        "declare module '~pages/*' {}",
        "node_modules/@types/listed/index.d.ts",
        "declare module 'k6' {}");
    check("src/m.ts", "import ?", "host-api ~pages/a k6", "untyped ./gone.svg pkg/gone.svg no");
  }

  @Test
  void aliasesInABundlersConfig() {
    Trees.write(
        directory,
        "package.json",
        "{}",
        "src/a.js",
        "",
        "src/ui/b.js",
        "",
        "node_modules/preact/compat.js",
        "",
        "vite.config.ts",
        """
        export default { resolve: { alias: {
          ...shared, '@': fileURLToPath(new URL('./src', import.meta.url)), ui: path.resolve(__dirname, 'src', 'ui'),
          react$: 'preact/compat', unread: folder } }, other: 'x' }""",
        "webpack.dev.js",
        "const alias = [{ find: /^~\\/(.*)/, replacement: '/src/$1' }, { find: 'lib', replacement: '/src' }]");
    check(
        "src/m.js",
        "import ?",
        "@/a ui/b react unread/x ~/a lib/a",
        "@/ui/bb react/x other ~/gone");
    Trees.write(directory, "src/m.js", "import '@/ui/b.jss'");
    assertTrue(
        ProjectRun.in(directory, "check", "src").out().contains("Did you mean '@/ui/b.js'?"));
  }

  @Test
  void whatAFrameworkSupplies() {
    Trees.write(directory, "package.json", "{}", "src/lib/a.js", "", "src/b.ios.tsx", "");
    check("src/m.js", "import ?", "./lib/a", "$app/state $lib/a ./b vscode");
    Trees.write(
        directory,
        "package.json",
        "{\"devDependencies\":{\"@sveltejs/kit\":\"2\",\"react-native\":\"1\"},\"engines\":{\"vscode\":\"1\"}}");
    check("src/m.js", "import ?", "$app/state ./$types $lib/a ./b vscode", "$lib/gone");
  }
}
