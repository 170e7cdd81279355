package dev.resolvent.project;

import static dev.resolvent.project.Marks.check;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.node.Node;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Each test has imports that work in a real project, beside similar ones that are broken. */
class ProjectRulesTest {
  @Test
  void builtinsSchemesAssetsAndLoaders() {
    check(
        """
        --- package.json
        {}
        --- public/logo.svg
        --- src/a.css
        --- web/index.html
        --- web/w.js
        --- web/m.js
        import 'fs'
        import 'node:test'
        import 'node:fss' // error
        import 'nod:fs' // error
        import 'file:///gone.js' // error
        import 'virtual:pwa' // unverified
        import 'bun:test' // unverified
        import 'npm:a@1' // unverified
        import 'https://cdn.example/a.js' // unverified
        import '//cdn.example/a.js' // unverified
        import '/logo.svg'
        import '/logo.png' // error
        import '/src/a.css?inline'
        import '/w.js'
        import 'raw-loader!../src/a.css' // unverified
        import 'raw-loader!./a.css' // error
        import(/* webpackIgnore: true */ './made.js') // unverified
        import(name) // unverified
        """);
  }

  @Test
  void otherPlatformsUnlessOneIsChosen() {
    String packages =
        """
        --- node_modules/server/package.json
        {"exports": {"node": "./i.js"}}
        --- node_modules/server/i.js
        --- node_modules/ui/package.json
        {"exports": {"svelte": "./i.js"}}
        --- node_modules/ui/i.js
        --- node_modules/old/package.json
        {"exports": {"require": "./i.js"}}
        --- node_modules/old/i.js
        --- addon.node
        """;
    check(
        packages
            + """
        --- m.js
        import 'server'
        import 'ui'
        import './addon'
        import 'server/i.js' // error
        """);
    check(
        packages
            + """
        --- m.js
        require('old')
        require('server') // error
        """,
        project -> project.platform(Bundler::browserBuilder));
  }

  @Test
  void importsThatOnlyTypesSatisfy() {
    check(
        """
        --- tsconfig.json
        {"compilerOptions": {"module": "esnext", "moduleResolution": "bundler"}}
        --- package.json
        {"dependencies": {"express": "5", "@types/estree": "1"}}
        --- shapes.d.ts
        --- App.tsx
        --- gone.css.d.ts
        --- node_modules/@types/estree/index.d.ts
        --- node_modules/@types/express/index.d.ts
        --- m.ts
        import { A } from './shapes'
        import { B } from 'estree'
        import { C } from 'express' // error
        import { D } from './App.ts' // error
        import { E } from './gone.css' // error
        --- m.js
        import { A } from './App'
        import { B } from './shapes' // error
        import { C } from 'estree' // error
        """);
  }

  @Test
  void anImportThatIsKeptNeedsCode() {
    check(
        """
        --- tsconfig.json
        {"compilerOptions": {"module": "preserve", "verbatimModuleSyntax": true}}
        --- shapes.d.ts
        --- m.ts
        import type { A } from './shapes'
        import { type B } from './shapes' // error
        import { C } from './shapes' // error
        """);
  }

  @Test
  void anOldTsconfigDoesNotOpenAPackagesExports() {
    check(
        """
        --- tsconfig.json
        {}
        --- node_modules/p/package.json
        {"exports": {"./t": {"types": "./t.d.ts"}}}
        --- node_modules/p/t.d.ts
        --- node_modules/p/inner.d.ts
        --- node_modules/p/inner.js
        --- m.ts
        import { A } from 'p/t'
        import { B } from 'p/inner' // error
        """);
  }

  @Test
  void typeImportsFollowTypeScript() {
    check(
        """
        --- tsconfig.json
        {"compilerOptions": {"module": "nodenext"}}
        --- package.json
        {"type": "module"}
        --- t.ts
        --- C.vue
        --- m.ts
        import type { A } from './t.js'
        import type { B } from './C.vue'
        import type { C } from 'node:fs'
        import type { D } from 'http'
        import type { E } from './t' // error
        import type { F } from './D.vue' // error
        """);
  }

  @Test
  void aDeclaredModuleIsUnverified() {
    check(
        """
        --- package.json
        {"dependencies": {"untyped": "1"}}
        --- tsconfig.json
        {"compilerOptions": {"types": ["listed"]}}
        --- src/env.d.ts
        /// <reference types="plugin/client" />
        declare module 'host-api'
        declare module 'untyped'
        declare module '*.svg'
        declare module 'acme:*'
        /* declare module 'no' */
        --- node_modules/plugin/client.d.ts
        declare module '~pages/*' {}
        --- node_modules/@types/listed/index.d.ts
        declare module 'k6' {}
        --- src/m.ts
        import type { A } from 'host-api'
        import 'host-api' // unverified
        import '~pages/a' // unverified
        import 'k6' // unverified
        import 'acme:db' // unverified
        import 'untyped' // error
        import './gone.svg' // error
        import 'pkg/gone.svg' // error
        import 'no' // error
        """);
  }

  @Test
  void aBrokenManifestIsNotExplainedAway() {
    CheckResult result =
        check(
            """
        --- node_modules/p/package.json
        {
        --- types.d.ts
        declare module 'p'
        --- a.ts
        import 'p' // error
        """);
    assertEquals(
        Optional.of(ErrorCode.INVALID_PACKAGE_CONFIGURATION), result.problems().get(0).errorCode());
  }

  @Test
  void aRuntimeLoadsAllButWholeTypeImports() {
    check(
        """
        --- b.js
        --- t.d.ts
        --- a.ts
        import './b' // error
        require('./b')
        import type { T } from './t'
        import type { U } from './u' // error
        import { type V } from './t.js' // error
        """,
        project -> project.runtime(Node.esm(), Node.cjs()));
  }

  @Test
  void theMapOfADenoJson() {
    check(
        """
        --- deno.jsonc
        {
          /* Comments are allowed here. */
          "workspace": ["./packages/*"],
          "imports": {"@/": "./lib/", "tint": "npm:tint@1", "@std/path": "jsr:@std/path@1", "cdn/": "https://cdn.example/", "gone": "./gone.ts"},
          "scopes": {"./old/": {"@/": "./old/lib/"}}
        }
        --- lib/lamp.ts
        --- old/lib/candle.ts
        --- old/m.ts
        import '@/candle.ts'
        import '@/lamp.ts' // error
        --- packages/a/deno.json
        {"name": "@shop/a", "exports": {".": "./mod.ts", "./b": "./b.ts"}, "importMap": "map.json"}
        --- packages/a/map.json
        {"imports": {"own": "./mod.ts"}}
        --- packages/a/mod.ts
        import 'own'
        import '@/lamp.ts'
        --- main.ts
        import '@/lamp.ts'
        import '@/lmap.ts' // error
        import 'gone' // error
        import 'tint' // unverified
        import 'tnit' // error
        import '@std/path/join' // unverified
        import 'cdn/a.js' // unverified
        import '@shop/a'
        import '@shop/a/b' // error
        """);
  }

  @Test
  void aDenoJsonThatIsMalformedIsAProblem() {
    check(
        """
        --- deno.json
        {"imports": // error
        --- main.ts
        import './main.ts'
        """);
  }

  @Test
  void theImportMapOfAPage() {
    check(
        """
        --- vendor/lit.js
        --- public/tint.js
        --- index.html
        <script type="importmap">
        {"imports": {"lit": "./vendor/lit.js", "tint": "/tint.js", "far": "https://cdn.example/far.js", "gone": "./vendor/gone.js"}}
        </script>
        --- main.js
        import 'lit'
        import 'tint'
        import 'far' // unverified
        import 'gone' // error
        import 'other' // error
        """);
  }

  @Test
  void anImportWithLoadersIsVerifiedOnlyIfTheyAreThere() {
    check(
        """
        --- package.json
        {"devDependencies": {"raw-loader": "1"}}
        --- node_modules/raw-loader/package.json
        {}
        --- tools/trim.js
        --- a.txt
        --- m.js
        import '!!raw-loader?esModule=false!./tools/trim!./a.txt'
        import '-!raw-loader!./a.txt'
        import 'raw-lodaer!./a.txt' // unverified
        import 'raw-loader!./tools/trmi!./a.txt' // unverified
        import 'raw-lodaer!./b.txt' // error
        """);
  }
}
