package dev.resolvent.pack;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.project.Project;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Which files a pack for GraalJS takes, and what it reports. A row ends in the texts, parted by "
 * &&& ", that the outcome must have, or must lack after a "!". {@code PackedProjectsTest} runs
 * packs.
 */
class GraalJsPackTest {
  private static final String FILES =
      """
      --- package.json
      {"name": "app", "imports": {"#web": {"browser": "./a.js"}, "#own": "./a.js"}}
      --- a.js
      --- a.wasm
      --- a.node
      --- a.txt
      plain words
      --- module.es
      export {}
      --- common.es
      exports.a = 1
      --- tool.sh
      #!/usr/bin/env node
      --- hash.sh
      # A comment
      --- empty.sh
      --- types.d.ts
      --- pages/one.js
      import '../a.js'
      --- pages/deep/two.js
      --- pages/.hidden/three.js
      --- pages/node_modules/four.js
      --- node_modules/lib/package.json
      {"version": "1.0.0", "dependencies": {"dep": "1", "@s/types": "1", "absent": "1", "unused": "1"}}
      --- node_modules/lib/own.txt
      --- node_modules/lib/lib/used.wasm
      --- node_modules/lib/idle.wasm
      --- node_modules/lib/other.js
      require('dep'); require('@s/types/a'); require('tool'); require('path'); require('node:process')
      --- node_modules/lib/source.ts
      import 'unused'
      --- node_modules/lib/bad.ts
      syntax error
      --- node_modules/dep/index.js
      --- node_modules/@s/types/package.json
      {}
      --- node_modules/@s/types/a.js
      --- node_modules/unused/index.js
      --- node_modules/tool/index.js
      --- node_modules/path/index.js
      --- node_modules/loose.js
      --- node_modules/@s/loose.js
      --- node_modules/typed/index.ts
      import(name)
      --- node_modules/typed/bad.ts
      syntax error
      --- node_modules/typed/good.ts
      import 'node:process'
      --- node_modules/dual/package.json
      {"exports": {"browser": "./web.js", "default": "./node.js"}}
      --- node_modules/dual/web.js
      --- node_modules/dual/node.js
      import 'lib'; import './data.json'; import './node.js'
      --- node_modules/dual/data.json
      1
      --- node_modules/two/package.json
      {"exports": {"browser": "./web.js", "default": "./node.js"}}
      --- node_modules/two/web.js
      --- node_modules/two/node.js
      require('net')
      --- file:///shared/a.js
      --- file:///typed/package.json
      {"type": "module"}
      --- file:///typed/a.js
      --- file:///odd/package.json
      {"name": "../odd name"}
      --- file:///odd/a.js
      import(name)
      --- file:///odd/b.js
      """;

  @TempDir Path out;

  private static String compile(Url file, String source, JsonObject options) {
    if (source.equals("syntax error")) throw new IllegalArgumentException();
    return source;
  }

  private PackResult pack(String files, String entry, String... patterns) {
    try (Project project =
        Project.builder(Trees.app(files), Url.parse("file:///app/")).entries(entry).open()) {
      return GraalJsPack.of(project)
          .compiler(GraalJsPackTest::compile)
          .builtins("tls")
          .include(patterns)
          .writeTo(out);
    }
  }

  /** The error, or else the warnings, the names of the files in brackets, and the links. */
  private String outcomeOf(String files, String entry, String... patterns) throws IOException {
    List<String> warnings;
    try {
      warnings = pack(files, entry, patterns).warnings();
    } catch (ResolveException e) {
      return "stopped: " + e.getMessage();
    }
    try (Stream<Path> walk = Files.walk(out)) {
      return (warnings.isEmpty() ? "clean" : "warned: " + warnings)
          + walk.filter(Files::isRegularFile)
              .map(file -> "[" + out.relativize(file).toString().replace('\\', '/') + "]")
              .toList()
          + Files.readString(out.resolve("resolvent-links.json")).replace('"', '\'');
    }
  }

  private static void assertHas(String outcome, String expected) {
    for (String part : expected.split(" &&& ", -1)) {
      if (part.startsWith("!")) assertFalse(outcome.contains(part.substring(1)), outcome);
      else assertContains(outcome, part);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          import './module.es'; import './common.es'; import './tool.sh' ==> clean &&& [module.es] &&& [common.es] &&& [tool.sh]
          import './a.txt' ==> stopped &&& runs only JavaScript
          import './hash.sh' ==> stopped &&& runs only JavaScript
          import './empty.sh' ==> stopped &&& runs only JavaScript
          import './types.d.ts' ==> stopped &&& runs only JavaScript
          import './a.wasm' ==> stopped &&& only JavaScript and JSON
          require('./a.node') ==> stopped &&& only JavaScript and JSON
          import 'data:text/javascript,1' ==> clean
          import '#web' ==> clean &&& '#web':'a.js'
          import '#none' ==> stopped &&& Add it to "imports"
          import 'loose.js'; import '@s/loose.js' ==> clean &&& [node_modules/loose.js] &&& [node_modules/@s/loose.js]
          import '../shared/a.js' ==> [resolvent-outside/1/shared/a.js] &&& [resolvent-outside/1/package.json]
          import '../typed/a.js' ==> [resolvent-outside/1/typed/package.json]
          import '../odd/a.js' ==> clean &&& [node_modules/package/a.js] &&& [node_modules/package/b.js]
          import 'typed/index.ts' ==> clean &&& [node_modules/typed/bad.ts] &&& [node_modules/typed/good.ts]
          import 'node:nothing' ==> stopped &&& is not part of GraalJS
          export default require(name) ==> clean
          export default import(name) ==> warned &&& --include
          import { createRequire } from 'node:module'; const require = createRequire(import.meta.url); require(name) ==> warned &&& --include
          require.resolve(name) ==> warned &&& --include
          require.resolve('node:process') ==> clean
          require.resolve('./gone') ==> stopped
          module.require('./a.js') ==> clean &&& [a.js]
          export default import.meta.resolve('./gone.txt') ==> warned &&& This fails if it runs
          new URL(name, import.meta.url); new URL('./pages/', import.meta.url); new URL('./gone', import.meta.url) ==> clean &&& ![pages
          new Worker(new URL('./pages/one.js?a', import.meta.url)) ==> [pages/one.js] &&& [a.js]
          export default import.meta.glob('./pages/*.js') ==> ![pages
          Buffer ==> clean &&& 'hasPolyfills':false
          """)
  void inTheProjectsScript(String source, String expected) throws IOException {
    assertHas(outcomeOf(FILES + "--- main.js\n" + source, "main.js"), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          import 'gone' ==> stopped
          import('gone') ==> warned &&& lib@1.0.0 can import 'gone' &&& !@jspm/core
          if (a) require('util') ==> warned &&& can import 'util' &&& npm install @jspm/core
          require.resolve('gone') ==> warned
          try { require('./other.js') } catch {} ==> clean &&& [node_modules/tool/index.js]
          require; require(a + 1); require('gone') ==> stopped
          () => ['a', 'b', 'c', 'd', 'e', 'f', require('a'), require('b'), require('c'), require('d'), require('e'), require('f')] ==> warned &&& 'e' and more
          new URL('./own.txt', import.meta.url); new URL('../../a.txt', import.meta.url) ==> [node_modules/lib/own.txt] &&& ![a.txt]
          read(__dirname + '/lib/used.wasm') ==> clean &&& [node_modules/lib/lib/used.wasm] &&& ![node_modules/lib/idle.wasm]
          require(a); require(b) ==> clean &&& [node_modules/dep/index.js] &&& [node_modules/@s/types/a.js] &&& [node_modules/path/index.js] &&& [node_modules/lib/source.ts] &&& ![node_modules/tool &&& ![node_modules/unused &&& 'node_modules/lib/':{'@s/types':'','dep':''}
          """)
  void inAPackage(String source, String expected) throws IOException {
    String files = FILES + "--- main.js\nimport 'lib'\n--- node_modules/lib/index.js\n" + source;
    assertHas(outcomeOf(files, "main.js"), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          require('net') ==> web
          try { require('net') } catch {} ==> node
          import('net') ==> node
          require('tls') ==> node
          require('two') ==> node
          () => require('gone') ==> node
          """)
  void aBuildForBrowsersIsTakenIfTheOtherNeedsNode(String source, String build) throws IOException {
    String files = FILES + "--- main.js\nimport 'dual'\n--- node_modules/lib/index.js\n" + source;
    assertHas(outcomeOf(files, "main.js"), "'dual':'node_modules/dual/" + build + ".js'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          a.txt ==> [a.txt]
          pages ==> [pages/deep/two.js] &&& [a.js] &&& !three &&& !four
          pages/*.js ==> [pages/one.js] &&& !two
          **/t*.js ==> [pages/deep/two.js] &&& !three
          pages/*/three.js ==> stopped &&& matches no file
          p*/.hidden/*.js ==> [pages/.hidden/three.js]
          gone/*.js ==> stopped &&& matches no file
          node_modules/lib/source.ts ==> [node_modules/unused/index.js]
          node_modules/lib/bad.ts ==> stopped &&& IllegalArgumentException
          """)
  void aPatternAddsFiles(String pattern, String expected) throws IOException {
    assertHas(outcomeOf(FILES + "--- main.js\n", "main.js", pattern), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          import 'node:events' ==> nodelibs/events.js] &&& !util.js &&& 'hasPolyfills':true
          import 'node:util' ==> nodelibs/util.js] &&& !events.js
          import 'node:console' ==> nodelibs/util.js]
          import 'node:os' ==> stopped &&& or of @jspm/core
          """)
  void aBuiltinBringsItsPolyfillAndNoOther(String source, String expected) throws IOException {
    String files =
        """
        --- node_modules/@jspm/core/package.json
        {"exports": {"./nodelibs/*": "./nodelibs/*.js"}}
        --- node_modules/@jspm/core/nodelibs/events.js
        --- node_modules/@jspm/core/nodelibs/path.js
        --- node_modules/@jspm/core/nodelibs/util.js
        --- main.js
        """;
    assertHas(outcomeOf(files + source, "main.js"), expected);
  }

  @ParameterizedTest
  @CsvSource({"a.JAR, true", "a.zip, true", "a.jar.d, false"})
  void theNameChoosesAnArchiveOrADirectory(String name, boolean isArchive) {
    try (Project project =
        Project.builder(Trees.app("main.js", ""), Url.parse("file:///app/")).open()) {
      assertEquals(
          isArchive,
          Files.isRegularFile(GraalJsPack.of(project).writeTo(out.resolve(name)).output()));
    }
  }

  @Test
  void theTsconfigThatTheProjectNamesGivesThePathsAndTheOptions() throws IOException {
    String files =
        """
        --- build.json
        {"compilerOptions": {"jsxImportSource": "preact", "paths": {"own": ["./own.ts"]}}}
        --- main.ts
        import 'own'
        --- own.ts
        """;
    try (Project project =
        Project.builder(Trees.app(files), Url.parse("file:///app/"))
            .entries("main.ts")
            .tsconfig(Url.parse("file:///app/build.json"))
            .open()) {
      GraalJsPack.of(project)
          .compiler((file, source, options) -> source + "//" + options)
          .writeTo(out);
    }
    assertContains(Files.readString(out.resolve("own.ts")), "preact");
  }

  @Test
  void polyfillsOnTheClassPathStayThere(@TempDir Path classes) throws IOException {
    Trees.write(
        classes.resolve("META-INF/resources/webjars/jspm__core/2.1.0"),
        "package.json",
        "{\"name\": \"@jspm/core\", \"exports\": {\"./nodelibs/*\": \"./nodelibs/*.js\"}}",
        "nodelibs/path.js",
        "export default {}");
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
      thread.setContextClassLoader(loader);
      assertHas(
          outcomeOf("--- main.js\nimport 'node:path'", "main.js"),
          "needs it there to run &&& !nodelibs &&& 'hasPolyfills':false");
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Test
  void aWholePackageEndsAtItsLinks(@TempDir Path app) throws IOException {
    Trees.write(
        app, "main.js", "import 'a'", "secret.txt", "", "node_modules/a/index.js", "require(name)");
    Path a = app.resolve("node_modules/a");
    Files.createSymbolicLink(a.resolve("loop"), a);
    Files.createSymbolicLink(a.resolve("secret.txt"), app.resolve("secret.txt"));
    Files.createSymbolicLink(a.resolve("dangling"), app.resolve("gone"));
    try (Project project = Project.builder(app).entries("main.js").open()) {
      assertContains(
          GraalJsPack.of(project).writeTo(out).parts().toString(), "a (1 file, 13 bytes)");
    }
  }

  @Test
  void codeIsNoLicence() throws IOException {
    String files =
        "--- main.js\nimport 'a'\n--- node_modules/a/index.js\n--- node_modules/a/license.js\n--- node_modules/a/NOTICE.txt";
    assertHas(outcomeOf(files, "main.js"), "NOTICE.txt &&& !license.js");
  }

  @Test
  void anEntryIsAScriptInTheProject() throws IOException {
    assertFails(INVALID_REQUEST, () -> pack(FILES, "../shared/a.js"), "lies outside");
    assertFails(INVALID_REQUEST, () -> pack(FILES, "types.d.ts"), "No entry is a script");
    assertHas(outcomeOf(FILES, "node_modules/two/node.js"), "stopped &&& 'net'");
  }

  @Test
  void aPackageThatHoldsAnEntryIsNotTakenWhole() throws IOException {
    String files =
        """
        --- web/package.json
        {"name": "web"}
        --- web/main.js
        import(name)
        --- web/secret.js
        """;
    assertHas(outcomeOf(files, "web/main.js"), "warned &&& [web/package.json] &&& !secret");
  }

  @Test
  void aProjectBeneathItsManifestKeepsOnlyTheType() throws IOException {
    pack(
        "--- file:///package.json\n{\"name\": \"all\", \"type\": \"module\"}\n--- main.js",
        "main.js");
    assertEquals("{\"type\":\"module\"}\n", Files.readString(out.resolve("package.json")));
  }

  @Test
  void aGlobalCountsOnlyAsAWholeWord() throws IOException {
    String files = "--- node_modules/buffer/index.js\n--- main.js\n";
    assertHas(outcomeOf(files + "ArrayBuffer; Buffers; Baffer", "main.js"), "!buffer/");
    assertHas(outcomeOf(files + "Buffer", "main.js"), "[node_modules/buffer/index.js]");
  }

  @Test
  void codeThatIsTooMuchToKeepIsCompiledAgain() throws IOException {
    String comment = "\n//" + "x".repeat(5 << 20);
    pack("--- a.ts\nimport './b.ts'" + comment + "\n--- b.ts" + comment, "a.ts");
    assertTrue(Files.readString(out.resolve("b.ts")).endsWith("x\n// Compiled by Resolvent.\n"));
  }
}
