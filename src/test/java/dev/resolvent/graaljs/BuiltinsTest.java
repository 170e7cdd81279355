package dev.resolvent.graaljs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.compose.Algorithms;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Where built-ins come from. A small package stands in for @jspm/core, which the live tests use.
 */
class BuiltinsTest {
  private static final Map<String, String> CORE =
      Trees.files(
          """
        --- package.json
        {"name": "@jspm/core", "version": "2.1.0", "type": "module",
         "exports": {"./nodelibs/*": {"node": "./nodelibs/node/*.js", "default": "./nodelibs/browser/*.js"}}}
        --- nodelibs/browser/chunk.js
        export const from = 'core'
        --- nodelibs/browser/os.js
        import { from } from './chunk.js'; export { from }; export default { from }
        --- nodelibs/browser/path.js
        export default {}
        --- nodelibs/node/os.js
        export * from 'node:os'
        """);

  private static final String USES_OS =
      """
      import os, { from } from 'os'; import { createRequire } from 'node:module';
      export default [from, createRequire(import.meta.url)('os') === os].join()""";

  @TempDir Path app;

  private GraalJs.Builder builder() {
    return GraalJs.builder().directory(app);
  }

  private static String result(GraalJs.Builder builder) {
    try (GraalJs js = builder.build()) {
      return Project.result(js);
    }
  }

  private void installCore() throws IOException {
    for (Map.Entry<String, String> file : CORE.entrySet()) {
      Project.write(app, "node_modules/@jspm/core/" + file.getKey(), file.getValue());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"import 'path'", "require('node:crypto')", "require('url').parse('/')"})
  void aMissingBuiltinSaysWhatToInstall(String source) throws IOException {
    try (GraalJs js = GraalJs.open(Project.write(app, "a.js", source))) {
      ResolveException e = assertThrows(ResolveException.class, () -> js.importModule("./a.js"));
      assertTrue(e.getMessage().contains("npm install @jspm/core"), e.getMessage());
    }
  }

  @Test
  void theUsersBuiltinComesFirstThenAnInstalledPackageThenTheCore() throws IOException {
    installCore();
    Project.write(app, "main.mjs", USES_OS);
    assertEquals("core,true", result(builder()));
    assertEquals("core,true", result(builder().conditions("node")));
    assertEquals("core,true", result(builder().algorithm(Node.esm(), Node.cjs())));
    Project.write(
        app,
        """
        --- node_modules/os/index.js
        function Os() {} module.exports = Os; Os.from = 'package'
        """);
    assertEquals("package,true", result(builder()));
    assertEquals("user,true", result(builder().builtin("os", Map.of("from", "user"))));
    assertEquals("core,true", result(builder().builtinAlias("os", "node:os")));
  }

  @Test
  void processHasAVersionOfNodeOnlyWithTheCore() throws IOException {
    Project.write(
        app, "main.mjs", "export default [process.version, process.versions.node].join()");
    assertEquals(",", result(builder()));
    installCore();
    assertEquals("v20.0.0,20.0.0", result(builder()));
  }

  @Test
  void theCoreMayBeOnTheClassPathOfAProjectOnDisk(@TempDir Path elsewhere) throws IOException {
    Path jar = elsewhere.resolve("core.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      String directory = "";
      for (String name : "META-INF resources webjars jspm__core 2.1.0".split(" ", -1)) {
        directory += name + "/";
        out.putNextEntry(new JarEntry(directory));
      }
      for (Map.Entry<String, String> file : CORE.entrySet()) {
        out.putNextEntry(new JarEntry(directory + file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
    }
    Project.write(app, "main.mjs", USES_OS);
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, original)) {
      Thread.currentThread().setContextClassLoader(loader);
      try (GraalJs js = GraalJs.open(app)) {
        assertEquals("core,true", Project.result(js));
        // The class path also has marked, which the project has not been given.
        assertThrows(
            ResolveException.class,
            () -> js.importModule("file:///classpath/node_modules/marked/package.json"));
      }
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
  }

  @Test
  void aBuiltinThatIsAnotherModuleMayBePartOfARequireCycle() throws IOException {
    Project.write(
        app,
        """
        --- node_modules/polyfill/index.js
        module.exports = Stream; function Stream() {} Stream.Readable = require('./readable')
        --- node_modules/polyfill/readable.js
        module.exports = class extends require('stream') {}
        --- main.mjs
        import Stream, { Readable } from 'node:stream'; export default new Readable() instanceof Stream
        """);
    assertEquals("true", result(builder().builtinAlias("stream", "polyfill")));
    assertEquals("true", result(builder().builtin("stream", "export { default } from 'polyfill'")));
  }

  @Test
  void aliasesThatLeadToEachOtherAreNotFound() throws IOException {
    Project.write(app, "main.mjs", "import 'a'");
    assertThrows(
        ResolveException.class,
        () -> result(builder().builtinAlias("a", "b").builtinAlias("b", "a")));
  }

  @Test
  void aBuildForBrowsersIsTakenOnlyWhereTheDefaultOneNeedsSockets() throws IOException {
    String manifest = "{\"exports\": {\"browser\": \"./b.js\", \"default\": \"./d.js\"}}";
    for (String name : new String[] {"client", "plain"}) {
      Project.write(
          app.resolve("node_modules/" + name),
          """
        --- package.json
        %s
        --- b.js
        module.exports = 'browser'
        """
              .formatted(manifest));
    }
    Project.write(
        app,
        """
        --- node_modules/sockets/index.js
        require('node:net')
        --- node_modules/client/d.js
        require('sockets'); module.exports = 'default'
        --- node_modules/plain/d.js
        require('client'); try { require('net') } catch {} module.exports = 'default'
        --- main.mjs
        import a from 'client'; import b from 'plain'; export default [a, b].join()
        """);
    assertEquals("browser,default", result(builder()));
    assertEquals("default,default", result(builder().builtin("net", Map.of())));
  }

  @Test
  void aBuildForBrowsersIsTakenWhereThereIsNoDefaultOne() throws IOException {
    String targets = "{\"node\": \"./n.js\", \"browser\": \"./b.js\"}";
    Project.write(
        app,
        """
        --- node_modules/p/package.json
        {"exports": %1$s}
        --- node_modules/p/b.js
        module.exports = 'exported'
        --- package.json
        {"imports": {"#own": %1$s}}
        --- b.js
        module.exports = 'own'
        --- main.mjs
        import a from 'p'; import b from '#own'; export default [a, b].join()
        """
            .formatted(targets));
    assertEquals("exported,own", result(builder()));
  }

  @Test
  void theBundlersRulesWorkWithBrowserFieldsAndBuiltins() throws IOException {
    installCore();
    Project.write(
        app,
        """
        --- node_modules/p/package.json
        {"module": "index.js", "browser": {"./part.js": "./web.js", "os": false}}
        --- node_modules/p/index.js
        import part from './part'; import { from } from 'os'; export default part + from
        --- node_modules/p/part.js
        module.exports = 'node '
        --- node_modules/p/web.js
        module.exports = 'web '
        --- main.mjs
        import p from 'p'; import { from } from 'node:os'; export default [p, from].join()
        """);
    assertEquals("web undefined,core", result(builder().algorithm(Bundler.browser())));
    assertEquals("node core,core", result(builder().algorithm(Bundler.node())));
  }

  @Test
  void aResultMayBeEmptyOrHaveAQueryAndAFragment() throws IOException {
    Project.write(
        app,
        """
        --- a.cjs
        module.exports = JSON.stringify(require('fs')) + __filename.endsWith('a.cjs')
        --- b.mjs
        export default import.meta.url.split('/').pop()
        --- main.mjs
        import fs, { readFile as r } from 'fs'; import a from 'a'; import b from 'b'; export default [typeof fs, typeof r, a, b].join()
        """);
    Url directory = Url.of(app.toRealPath()).asDirectory();
    Algorithm rules =
        Algorithms.fixed(
            Map.of(
                "fs", Resolution.of(Url.parse("empty:"), Format.BUILTIN, null),
                "a", Resolution.of(directory.resolve("a.cjs?x#y"), Format.UNDETERMINED, null),
                "b", Resolution.of(directory.resolve("b.mjs?x#y"), Format.MODULE, null)),
            Node.esm());
    assertEquals("object,undefined,{}true,b.mjs?x#y", result(builder().algorithm(rules)));
  }
}
