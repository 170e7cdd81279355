package dev.resolvent.pack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.graaljs.GraalJs;
import dev.resolvent.host.JarHost;
import dev.resolvent.project.Project;
import dev.resolvent.testing.Chromium;
import dev.resolvent.testing.Installs;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.NeedsSwc4j;
import dev.resolvent.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs packs in real Chromium. */
class BrowserPackLive {
  private static final String UNTIL =
      "(window.until = async (test) => { while (!test()) await new Promise(go => setTimeout(go, 10)) })";

  @TempDir Path sources;
  @TempDir Path out;
  @TempDir Path profile;

  private List<String> warnings = List.of();

  private String pack(Path directory, String entry, String base) throws IOException {
    try (Project project = Project.builder(directory).entries(entry).open()) {
      warnings = BrowserPack.of(project).base(base).writeTo(out).warnings();
    }
    return "<!doctype html><head>" + Files.readString(out.resolve("head.html")) + "</head><body>";
  }

  private String evaluate(String markup, String expression) throws IOException {
    try (LoopbackServer server = Chromium.serve("/shop/assets/", out)) {
      return Chromium.evaluate(server, "/shop/cart", markup, expression, profile);
    }
  }

  /** Runs main.js under a relative base, and returns what its default export comes to. */
  private String run(String files) throws IOException {
    Trees.write(sources, files);
    return evaluate(
        pack(sources, "main.js", "assets"),
        "(await import(document.querySelector('script[src]').src)).default");
  }

  @Test
  @NeedsSwc4j
  void aComponentIsRenderedInGraalJsAndHydratedInChromium() throws IOException {
    Path web = Installs.project("browser");
    Path jar = sources.resolve("server.jar");
    try (Project project = Project.builder(web).entries("counter/server.tsx").open()) {
      GraalJsPack.of(project).writeTo(jar);
    }
    String html;
    try (JarHost host = JarHost.open(jar);
        GraalJs js = GraalJs.builder().host(host).directory(host.root()).build()) {
      html = js.importModule("./counter/server.tsx").getMember("render").execute(41).asString();
    }
    assertEquals("<button>Clicked <!-- -->41</button>", html);

    // A button that React had rendered anew would not be the one that is clicked here.
    String page =
        pack(web, "counter/client.tsx", "/shop/assets/")
            + "<div id=root data-start=41>"
            + html
            + "</div><script>window.button = document.querySelector('button')</script>";
    String click =
        UNTIL
            + "(() => Object.keys(button).length).then(() => button.click())"
            + ".then(() => until(() => !button.textContent.endsWith('41')))"
            + ".then(() => button.isConnected + ' ' + button.textContent)";
    assertEquals("true Clicked 42", evaluate(page, click));
    assertEquals(List.of(), warnings);
    try (Stream<Path> files = Files.walk(out)) {
      String names = files.map(out::relativize).toList().toString();
      assertFalse(names.contains("server") || names.contains("development"), names);
    }
  }

  @Test
  void commonJsRunsLazilyOnceAndInCycles() throws IOException {
    assertEquals(
        "a,b sees 1,a sees 2,true,lazy,MODULE_NOT_FOUND,true,7,esm true 3,true,2",
        run(
            """
            --- main.js
            import a from './a.cjs'; import './b.cjs'
            export default a()
            --- a.cjs
            #!/usr/bin/env node
            const log = globalThis.log = ['a']
            exports.early = 1
            log.push('a sees ' + require('./b.cjs').value, this === exports)
            module.exports = () => {
              require('./lazy'); require('./lazy.js')
              try { require('gone') } catch (error) { log.push(error.code) }
              log.push(global === window, require('./data').n)
              const esm = require('./esm.mjs')
              log.push(`${esm.default} ${esm.__esModule} ${esm.named}`, esm === require('./esm.mjs'))
              for (const _ of 'ab') try { require('./throws') } catch {}
              return [...log, tries].join()
            }
            return // The rest is never run.
            --- b.cjs
            log.push('b sees ' + require('./a.cjs').early); exports.value = 2
            --- lazy.js
            log.push('lazy')
            --- throws.js
            globalThis.tries = (globalThis.tries ?? 0) + 1; throw new Error()
            --- data.json
            {"n": 7}
            --- esm.mjs
            export default 'esm'; export const named = 3
            """));
  }

  @Test
  void commonJsHasNamedAndDefaultExports() throws IOException {
    assertEquals(
        "main,1,2,3,4,object,umd,5,8,8,{},,1.0,2.0",
        run(
            """
            --- main.js
            import compiled, { one, two } from 'compiled'
            import { three } from './hidden.cjs'; import * as hidden from './hidden.cjs'
            import whole from './node.mjs'; import umd from './umd.js'; import { five } from './typed.js'
            import data from './data.json' with { type: 'json' }; import { n } from './data.json'
            import { empty, absent } from 'compiled/web.js'
            import version from 'version'; import { nested } from 'compiled/nested.js'
            export default [compiled, one, two, three, hidden.four, typeof whole, umd, five, data.n, n,
              JSON.stringify(empty), absent, version, nested].join()
            --- node.mjs
            export { default } from 'compiled'
            --- hidden.cjs
            ['three', 'four'].forEach((name, i) => { exports[name] = i + 3 })
            --- umd.js
            globalThis.define = Object.assign(() => {}, { amd: true })
            ;(function (root, make) {
              if (typeof define === 'function' && define.amd) define(make); else module.exports = make()
            })(this, () => (function (require) { return require('./not-a-file') })(() => 'umd'))
            --- typed.js
            (function (make) { make(require, exports) })(function (require, exports) {
              exports.five = require('./data.json').n - 3
            })
            --- data.json
            {"n": 8}
            --- node_modules/compiled/package.json
            {"browser": {"fs": false}}
            --- node_modules/compiled/index.js
            Object.defineProperty(exports, '__esModule', { value: true })
            const __exportStar = (from, to) => Object.assign(to, from)
            exports.default = 'main'; exports.one = 1; __exportStar(require('./more'), exports)
            --- node_modules/compiled/more.js
            exports.two = 2
            --- node_modules/compiled/web.js
            export { default as empty, readFile as absent } from 'fs'
            --- node_modules/compiled/nested.js
            export const nested = require('version')
            --- node_modules/compiled/node_modules/version/index.js
            module.exports = '2.0'
            --- node_modules/version/index.js
            module.exports = '1.0'
            """));
  }

  @Test
  void sloppyCodeKeepsItsMeaning() throws IOException {
    assertEquals(
        "true,true,493,27,0.05,1,b|3,4,5|undefined,production,undefined,function",
        run(
            """
            --- main.js
            import mended from './mended.js'; import evaluated from './evaluated.js'
            const node = [typeof process, process.env.NODE_ENV, typeof process.env.DEBUG, typeof process.nextTick]
            export default [mended, evaluated, node].join('|')
            --- mended.js
            function root() { return this }
            (function () { this.fromThis = true })()
            counter = 1
            for (key in { b: 0 });
            module.exports = [root() === window, fromThis, 0755, '\\033'.charCodeAt(0), .05, counter, key]
            --- evaluated.js
            var package = require('./four.js')
            if (package) { function five() { return 5 } }
            with (Math) module.exports = [floor(PI), package, five()]
            --- four.js
            module.exports = 4
            """));
    assertEquals(1, warnings.size(), warnings.toString());
  }

  @Test
  void assetsSheetsAndComputedImportsLoad() throws IOException {
    assertEquals(
        "svg,svg,text,rgb(1, 2, 3),7px,svg,9px,1,hallo,hello,./words/de.js=hallo,./words/en.js=hello,hello,production",
        run(
            """
            --- main.js
            import logo from './logo.svg'; import text from './a.txt?raw'; import './css/main.css'
            import sheet from './value.css' with { type: 'css' }; import word from './word.cjs'
            const read = async (url) => (await fetch(url)).text()
            const style = () => getComputedStyle(document.body)
            const results = [await read(logo), await read(new URL('./logo.svg', import.meta.url)), text,
              style().color, style().marginTop, await read(style().backgroundImage.slice(5, -2))]
            await import('./later.js')
            while (style().paddingTop !== '9px') await new Promise((go) => setTimeout(go, 10))
            const language = 'de'
            export default [...results, style().paddingTop, sheet.cssRules.length,
              (await import(`./words/${language}.js`)).default, word('en'),
              Object.entries(import.meta.glob('./words/*.js', { eager: true, import: 'default' })).map((e) => e.join('=')),
              (await import.meta.glob('./words/e*.js')['./words/en.js']()).default, { ...import.meta.env }.MODE].join()
            --- word.cjs
            module.exports = (language) => require('./words/' + language).default
            --- words/de.js
            export default 'hallo'
            --- words/en.js
            export default 'hello'
            --- logo.svg
            svg
            --- a.txt
            text
            --- css/main.css
            @import "base.css"; /* é */ body { color: rgb(1, 2, 3); background: url(../logo.svg#top) }
            --- css/base.css
            body { margin: 7px }
            --- later.js
            import './later.css'
            --- later.css
            body { padding: 9px }
            --- value.css
            body { color: red }
            """));
    assertEquals(List.of(), warnings);
  }

  @Test
  void workersLoadTheirImportsWithoutAMap() throws IOException {
    assertEquals(
        "lib,lib,lib,classic,classic in outer",
        run(
            """
            --- main.js
            import Job from './job.js?worker'
            const answer = (worker) => new Promise((go, fail) => {
              worker.onmessage = (event) => go(event.data); worker.onerror = (event) => fail(event.message)
            })
            export default (await Promise.all([
              new Worker(new URL('./job.js', import.meta.url)),
              new Worker(new URL('./job.js', import.meta.url), { name: 'named' }),
              new Job(),
              new Worker(new URL('./classic.js', import.meta.url)),
              new Worker(new URL('./outer.js', import.meta.url), { type: 'module' })
            ].map(answer))).join()
            --- job.js
            import lib from 'lib'; postMessage(lib)
            --- classic.js
            importScripts(); postMessage('classic')
            --- outer.js
            new Worker(new URL('./classic.js', import.meta.url)).onmessage = (event) => postMessage(event.data + ' in outer')
            --- node_modules/lib/index.js
            module.exports = 'lib'
            """));
    assertEquals(List.of(), warnings);
  }

  @Test
  void builtinsComeFromAPackageOfTheirNameOrFromJspm() throws IOException {
    Files.createDirectories(sources.resolve("node_modules"));
    Files.createSymbolicLink(
        sources.resolve("node_modules/@jspm"),
        Installs.project("browser").resolve("node_modules/@jspm"));
    assertEquals(
        "a/b,own,function,6869",
        run(
            """
            --- main.js
            import { join } from 'node:path'; import os from 'node:os'; import rest from './rest.cjs'
            export default [join('a', 'b'), os, rest].join()
            --- rest.cjs
            module.exports = [typeof require('events'), Buffer.from('hi').toString('hex')]
            --- node_modules/os/index.js
            module.exports = 'own'
            """));
  }

  @Test
  void aFileThatWasChangedIsRefused() throws IOException {
    Trees.write(sources, "main.js", "import './a.js'", "a.js", "export {}");
    String page = pack(sources, "main.js", "/shop/assets/");
    try (Stream<Path> files = Files.list(out)) {
      Path file =
          files.filter(it -> it.getFileName().toString().startsWith("a-")).findAny().orElseThrow();
      Files.writeString(file, "export const changed = 1");
    }
    String result =
        evaluate(page, "import(document.querySelector('script[src]').src).then(() => 'ran')");
    assertTrue(result.startsWith("failed: TypeError"), result);
  }

  @Test
  @NeedsSwc4j
  void aPageOfVitesTemplateRuns() throws IOException {
    pack(Installs.project("vite-react-ts"), "index.html", "/shop/assets/");
    String page = Files.readString(out.resolve("index.html"));
    String loaded =
        UNTIL
            + "(() => document.querySelector('.hero img')?.naturalWidth)"
            + ".then(() => document.querySelector('h1').textContent + ' ' + document.styleSheets.length)";
    assertEquals("Get started 2", evaluate(page, loaded));
    assertEquals(1, warnings.size(), "Only the icon is left out: " + warnings);
  }
}
