package dev.resolvent.pack;

import static dev.resolvent.testing.Errors.assertContains;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.project.Project;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What becomes of each form of import in a browser's pack. A row has a source, and then the texts,
 * parted by " &&& ", that the pack's files and messages must have, or must lack after a "!".
 */
class BrowserLinkingTest {
  private static final String FILES =
      """
      --- package.json
      {"name": "app"}
      --- a.js
      export default 'a'
      --- hidden.cjs
      Object.assign(exports, globalThis.names)
      --- data.json
      {"n": 1}
      --- list.json
      [1]
      --- logo.svg
      --- a.txt
      words
      --- a.css
      --- a.scss
      --- a.node
      --- a.bin
      --- tool
      exports.tool = 1
      --- classic.js
      postMessage(1)
      --- job.js
      import './a.js'; import './styled.css'
      --- styled.css
      a { background: url(logo.svg) }
      --- requiring.js
      require('./a.js')
      --- awaiting.js
      await ready
      --- uses-process.js
      postMessage(process.title)
      --- words/de.js
      export default 'hallo'
      --- words/en.js
      export default 'hello'
      --- words/fr.json
      "salut"
      --- words/flag.png
      --- words/look.css
      --- words/types.d.ts
      --- words/README.md
      --- words/.secret.js
      --- words/package.json
      {}
      --- words/node_modules/x.js
      --- words/deep/one.js
      --- node_modules/a/package.json
      {"version": "1.0.0", "browser": {"fs": false}}
      --- node_modules/a/index.js
      module.exports = require('b'); require('fs')
      --- node_modules/a/node_modules/b/package.json
      {"version": "1.0.0"}
      --- node_modules/a/node_modules/b/index.js
      exports.inner = 1
      --- node_modules/b/package.json
      {"version": "1.0.0"}
      --- node_modules/b/index.js
      --- node_modules/c/index.js
      require('b')
      --- node_modules/c/node_modules/b/package.json
      {"version": "1.0.0"}
      --- node_modules/c/node_modules/b/index.js
      --- node_modules/buffer/index.js
      --- node_modules/lib/de.js
      --- node_modules/typed/package.json
      {"type": "module"}
      --- node_modules/typed/index.js
      import './plain.js'; import './old.cjs'
      --- node_modules/typed/plain.js
      globalThis.plain = 1
      --- node_modules/typed/old.cjs
      globalThis.old = 1
      --- node_modules/@jspm/core/nodelibs/path.js
      export default {}
      --- file:///shared/a.js
      export {}
      --- file:///ui/package.json
      {"name": "ui"}
      --- file:///ui/index.js
      export {}
      """;

  @TempDir Path out;

  private void assertPack(String files, String entry, String expected) throws IOException {
    String outcome = outcomeOf(FILES + files, entry).replace('"', '\'');
    for (String part : expected.split(" &&& ", -1)) {
      if (part.startsWith("!")) assertFalse(outcome.contains(part.substring(1)), outcome);
      else assertContains(outcome, part);
    }
  }

  /** The error, or else each warning and file. It starts with "clean" if there is no message. */
  private String outcomeOf(String files, String entry) throws IOException {
    List<String> warnings;
    try (Project project =
        Project.builder(Trees.app(files), Url.parse("file:///app/")).entries(entry).open()) {
      warnings =
          BrowserPack.of(project)
              .compiler((file, source, options) -> source)
              .writeTo(out)
              .warnings();
    } catch (ResolveException e) {
      return "stopped: " + e.getMessage();
    }
    StringBuilder text = new StringBuilder(warnings.isEmpty() ? "clean" : "warned: " + warnings);
    try (Stream<Path> walk = Files.walk(out)) {
      for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
        String name = out.relativize(file).toString().replace('\\', '/');
        if (name.startsWith("resolvent/runtime") || name.endsWith(".json")) continue;
        text.append("\n[" + name + "] " + Files.readString(file));
      }
    }
    return text.toString()
        .replaceAll("\\b[0-9a-f]{12}\\b", "#")
        .replaceAll("sha384-[\\w+/=]+", "HASH");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          import { one, two as b, 'a b' as c } from './hidden.cjs' ==> as 'one' &&& as 'two' &&& as 'a b' &&& !as 'b'
          import * as h from './hidden.cjs'; import * as g from './data.json'; h.one; g.two; i.three; f().four; h.#p ==> as 'one' &&& as 'two' &&& !as 'three' &&& !as 'four'
          const { one, ...rest } = await import('./hidden.cjs') ==> as 'one' &&& !as 'rest'
          import { '\\ud800' as a, default as b } from './hidden.cjs' ==> clean &&& !var $0
          import data from './data.json' with { type: 'json' } ==> from './data.json.node-import.js' &&& !type: 'json' &&& as 'n'
          import('./list.json', { with: { type: 'json' } }) ==> import('./list.json.node-import.js') &&& !var $0
          import s from './a.css' with { type: 'css' } ==> with { type: 'css' } &&& !rel='stylesheet' &&& !addSheet
          import('./a.css', { with: { type: 'css' } }) ==> import('./a.css', { with: { type: 'css' } })
          import './a.css' ==> rel='stylesheet' href='./a-#.css' &&& addSheet(import.meta.resolve('./a.css'))
          import './a.js' with { type: 'css' } ==> stopped &&& with the type 'css'
          import './a.js' with { type: 'json' } ==> stopped &&& with the type 'json'
          import './a.txt' with { type: 'text' } ==> export default 'words'
          import './a.txt?raw' ==> export default 'words'
          import './a.bin?url' ==> [a-#.bin] &&& export default import.meta.resolve('./a.bin')
          import './logo.svg' ==> [logo-#.svg] &&& !'./logo-#.svg': 'HASH'
          import './a.scss?url' ==> stopped &&& a compiler of its own
          import './a.node' ==> stopped &&& an addon of Node.js
          import './tool' ==> as 'tool'
          import 'https://example.test/a.js' ==> clean &&& import 'https://example.test/a.js'
          import(/* @vite-ignore */ name) ==> clean &&& */ name)
          import './not!a-loader.js' ==> stopped &&& Cannot find
          import 'b'; import 'a'; import 'c' ==> [packages/b/index-#.js] &&& [packages/b@1.0.0/index-#.js] &&& [packages/b@1.0.0-2/index-#.js] &&& as 'inner' &&& [resolvent/empty-#.js]
          import '../shared/a.js'; import '../ui/index.js' ==> [outside/a-#.js] &&& [packages/ui/index-#.js]
          import 'typed' ==> ] globalThis.plain = 1 &&& old.cjs.node-import.js
          require('node:path') ==> 'node:path': () => $pack1.default ?? $pack1
          require('./a.js'); require('./logo.svg') ==> $pack.required($pack1) &&& $pack2.default ?? $pack2
          export {}; require('./a.js') ==> const require = $pack.requireFrom({'./a.js'
          export {}; if (typeof require) require('gone') ==> clean &&& !requireFrom
          exports.a = function (require) { require('gone') } ==> clean
          (function (make) { make(require, exports) })(function (require) { require('./a.js') }) ==> './a.js': ()
          try { require('gone') } catch {} ==> warned &&& This fails if it runs
          export default [typeof process, typeof (process), process.title] ==> typeof globalThis.process, typeof (globalThis.process), process.title &&& import { process }
          export default typeof process.title ==> typeof process.title &&& import { process }
          export default (process) => process.title ==> !import { process }
          global = {}; module.exports = global.a ==> declareGlobals(['global']) &&& !import { global }
          Buffer = require('buffer').Buffer; count = 1 ==> declareGlobals(['count', 'Buffer'])
          new URL('./a.txt', import.meta.url); require.resolve('./a.js') ==> warned &&& has no path
          import(`./words/${a}`).then(() => import.meta.env.VITE_A) ==> VITE_A is undefined
          if (typeof define === 'function') define(a) ==> import { define }
          define(a) ==> !import { define }
          export default Buffer.from('a') ==> import { Buffer } from './packages/buffer/index.js.import.js' &&& as 'Buffer'
          export default typeof Buffer && Buffer.from('a') ==> clean &&& !import { Buffer }
          Buffer = {}; Buffer.from('a') ==> clean &&& !import { Buffer }
          await ready ==> ] await ready
          f(async () => await ready); await in a; await instanceof a ==> $packBody
          async function f() { await ready }; await ready ==> !$packBody
          export default [import.meta.env, import.meta.env.OTHER] ==> clean &&& [$packEnv, $packEnv.OTHER]
          export default a.default < 1 ==> clean
          export {} //# sourceMappingURL=main.js.map ==> !sourceMappingURL
          import(`./words/${a}.js`) ==> pick({ './words/de.js': './words/de.js', './words/en.js': './words/en.js' }, `./words/${a}.js`) &&& !secret
          import('./words/' + a) ==> './words/de': &&& './words/fr.json': &&& !flag &&& !types &&& !README &&& !package.json
          import('./words/d' + a + '.js') ==> './words/de.js': &&& !en.js
          import('./words/' + f('x' + '.css') + '.png') ==> './words/flag.png': &&& !look.css
          import(`./words/${a}/${b}.js`) ==> './words/deep/one.js': &&& !de.js &&& !x.js
          import(`./words/${a}.json`, { with: { type: 'json' } }) ==> './words/fr.json': &&& !type: 'json'
          import(`./words/${a}.css`, { with: { type: 'css' } }) ==> './words/look.css': &&& type: 'css'
          import(`./${a}in.js`) ==> warned &&& holds nothing
          import(`./gone/${a}.js`) ==> warned &&& holds nothing
          import(`words${a}.js`) ==> warned &&& holds nothing
          import('./' + a) ==> warned &&& holds nothing
          require('./words/' + a) ==> './words/de': () => $pack.required( &&& './words/fr': $pack
          import.meta.glob('./words/*.js') ==> Object({ './words/de.js': () => import('./words/de.js').then((module) => module), './words/en.js'
          import.meta.glob('./words/d*.js', { eager: true, import: 'default' }) ==> './words/de.js': $pack0['default']
          import.meta.glob('./words/d*.js', { 'eager': false, import: '*', }) ==> then((module) => module) }
          import.meta.glob('./*.txt', { query: 'raw' }) ==> './a.txt': () => import('./a.txt.text.js')
          import.meta.glob('./hidden.*', { import: 'one' }) ==> as 'one'
          import.meta.glob(['/words/*.js', '!**/en.js']) ==> '/words/de.js': &&& !'/words/en.js':
          import.meta.glob(['./words/*.js', '!**/en.js']) ==> './words/de.js': &&& !'./words/en.js':
          import.meta.glob('../shared/*.js') ==> '../shared/a.js': () => import('./outside/a.js')
          import.meta.glob('./words/*.none') ==> Object({  })
          import.meta.glob('./*.js', { as: 'raw' }) ==> stopped &&& only the options
          import.meta.glob('./*.js', { query: 'a' + b }) ==> stopped &&& only the options
          new URL('./logo.svg#top', import.meta.url) ==> new URL(import.meta.resolve('./logo.svg') + '#top', import.meta.url)
          new URL('./gone.svg', import.meta.url) ==> warned &&& This fails if it runs
          new URL(/* @vite-ignore */ './gone.svg', import.meta.url) ==> clean
          export default import.meta.resolve('./hidden.cjs') ==> import.meta.resolve('./hidden.cjs.import.js')
          export default import.meta.resolve('node:fs') ==> warned &&& holds nothing for the URL
          new Worker(new URL('./classic.js', import.meta.url)) ==> [workers/#/classic.js.worker.js] postMessage(1) &&& !type: 'module'
          new Worker(new URL('./job.js', import.meta.url)) ==> import.meta.url), { type: 'module' }) &&& [workers/#/a.js] &&& [workers/#/logo-#.svg] &&& ![a-#.js]
          new Worker(new URL('./requiring.js', import.meta.url),) ==> import.meta.url), { type: 'module' },)
          new Worker(new URL('./awaiting.js', import.meta.url), options,) ==> { ...options, type: 'module' },)
          new SharedWorker(new URL('./uses-process.js', import.meta.url), 'n') ==> { name: 'n', type: 'module' })
          new Worker(new URL('./job.js', import.meta.url), { type: 'module' }) ==> import.meta.url), { type: 'module' })
          new Worker(new URL('./gone.js', import.meta.url)) ==> stopped &&& Cannot find
          start(new URL('./job.js', import.meta.url)) ==> warned &&& A worker needs { type: 'module' }
          worklet.addModule(new URL('./job.js', import.meta.url)) ==> clean &&& [workers/#/job.js] &&& !, { type: 'module' })
          import Job from './job.js?worker' ==> return new Worker(import.meta.resolve('./job.js.worker.js')
          import url from './job.js?worker&url' ==> export default import.meta.resolve('./job.js.worker.js')
          """)
  void inTheProjectsScript(String source, String expected) throws IOException {
    assertPack("--- main.js\n" + source, "main.js", expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          require('gone') ==> stopped
          exports.all = { a: require('gone') } ==> stopped
          exports.a = wrap(1)(require('gone')) ==> stopped
          exports.a = isNode && require('gone') ==> warned
          exports.a = isWeb ? aa.bb.cc.dd.ee : require('gone') ==> warned
          if (isNode) require('gone') ==> warned
          if (isWeb) {} else { require('gone') } ==> warned
          import('./' + a + '.js') ==> clean &&& './de.js':
          new Worker(new URL('./gone.js', import.meta.url)) ==> warned
          new Worker(new URL('./de.js', import.meta.url)) ==> clean &&& [workers/#/packages/lib/de.js.worker.js]
          """)
  void inAPackage(String source, String expected) throws IOException {
    assertPack(
        "--- main.js\nimport 'lib'\n--- node_modules/lib/index.js\n" + source, "main.js", expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          main.mjs ==> import './hidden.cjs' ==> hidden.cjs.node-import.js
          main.ts ==> run() ==> ] run()
          main.js ==> ~#!/usr/bin/env node~ ==> {///usr/bin/env node
          main.d.ts ==> export {} ==> stopped &&& no script and no style sheet
          main.css ==> @import "a.css"; a { b: url(logo.svg#top); c: url('logo.svg') } ==> @import './a-#.css' &&& url('./logo-#.svg#top') &&& url('./logo-#.svg') &&& !<script type='module'
          main.css ==> a { b: url(logo\\.svg) } ==> url('./logo-#.svg') }
          main.css ==> a { b: url(gone.png) } ==> stopped &&& gone.png
          main.css ==> @import "a.scss"; ==> stopped &&& a compiler of its own
          index.html ==> <script type=module src="https://example.test/a.js"></script><script type=module src=a.js></script> ==> clean &&& src='https://example.test/a.js'
          main.css ==> @tailwind base; ==> warned &&& Tailwind
          index.html ==> <head></head><script type=module src=./a.js defer></script> ==> [index.html] <head><script type='importmap'> &&& </head><script type=module defer src='./a-#.js' integrity='HASH'>
          index.html ==> <p><script type="module" src="/a.js" integrity="old"></script> ==> clean &&& [index.html] <p><script type='importmap'> &&& !'old'
          index.html ==> <link rel=icon href="logo.svg"><script type=module src=a.js></script> ==> warned &&& names 'logo.svg'
          index.html ==> <script type=module src="gone.js"></script> ==> stopped &&& gone.js
          index.html ==> <script type=module>import './a.js'</script> ==> stopped &&& Move it to a file
          index.html ==> <p>No script ==> stopped &&& no script and no style sheet
          """)
  void inAnEntry(String entry, String source, String expected) throws IOException {
    assertPack("--- " + entry + "\n" + source, entry, expected);
  }

  @Test
  void aWarningNamesItsLine() throws IOException {
    assertPack(
        "--- main.js\n\n\nimport.meta.env.VITE_A", "main.js", "main.js:3: import.meta.env.VITE_A");
  }

  @Test
  void aLargeObjectExportsOnlyTheKeysThatAreImported() throws IOException {
    String keys = IntStream.range(0, 201).mapToObj(i -> "\"k" + i + "\": 0").collect(joining(","));
    assertPack(
        "--- large.json\n{" + keys + "}\n--- main.js\nimport { k7 } from './large.json'",
        "main.js",
        "as 'k7' &&& !as 'k8'");
  }

  @Test
  void aComputedImportHasALimit() throws IOException {
    String many =
        IntStream.rangeClosed(0, 10_000)
            .mapToObj(i -> "--- many/" + i + ".js\n")
            .collect(joining());
    assertPack(
        many + "--- main.js\nimport('./many/' + a)", "main.js", "stopped &&& limit of 10,000");
  }

  @Test
  void aPackAmongTheSourcesIsNoPartOfTheNext(@TempDir Path app) throws IOException {
    Trees.write(app, "main.js", "export {}");
    Path site = app.resolve("site");
    for (int run = 0; run < 2; run++) {
      try (Project project = Project.open(app)) {
        assertEquals(4, BrowserPack.of(project).writeTo(site).files());
      }
    }
  }
}
