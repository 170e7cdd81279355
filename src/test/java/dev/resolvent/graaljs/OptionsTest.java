package dev.resolvent.graaljs;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.resolvent.bare.Bare;
import dev.resolvent.host.ClassPathHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.node.Node;
import dev.resolvent.url.Url;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.SandboxPolicy;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  @TempDir Path app;

  private static String result(GraalJs.Builder builder) {
    try (GraalJs js = builder.build()) {
      return Project.result(js);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"import 'fs'", "import 'node:fs'", "require('fs')", "require('node:fs')"})
  void aBuiltinOfNodeSaysHowToSupplyIt(String source) throws IOException {
    try (GraalJs js = GraalJs.open(Project.write(app, "a.js", source))) {
      ResolveException e = assertThrows(ResolveException.class, () -> js.importModule("./a.js"));
      assertTrue(e.getMessage().contains("GraalJs.builder().builtin(\"fs\""), e.getMessage());
      assertTrue(e.getMessage().contains("/a.js"), e.getMessage());
    }
  }

  @Test
  void anInstalledPackageStandsInForABuiltin() throws IOException {
    assertEquals(
        "polyfill",
        Project.run(
            app,
            """
            --- node_modules/events/index.js
            module.exports = 'polyfill'
            --- main.mjs
            export { default } from 'events'
            """));
  }

  @Test
  void builtinsComeFromJavaOrFromSource() throws IOException {
    Project.write(
        app,
        """
        --- package.json
        {"imports": {"#os": "os"}}
        --- node_modules/polyfill/index.js
        exports.sep = '/'
        --- c.cjs
        module.exports = [require('node:os'), require('path').sep]
        --- main.mjs
        import os, { twice } from 'node:os'; import { EOL } from '#os'; import { sep } from 'path';
        import c from './c.cjs'; import { n } from 'app:settings';
        export default [twice(2), EOL, sep, c[0] === os, c[1], n].join()
        """);
    ProxyExecutable twice = arguments -> 2 * arguments[0].asInt();
    GraalJs.Builder builder =
        GraalJs.builder()
            .directory(app)
            .builtin("os", Map.of("twice", twice, "EOL", "eol"))
            .builtin("app:settings", Map.of("n", 9))
            .builtin("node:path", "export * from 'polyfill'; export { default } from 'polyfill'");
    assertEquals("4,eol,/,true,/,9", result(builder));
  }

  @Test
  void theEnvironmentHoldsOnlyWhatItIsGiven() throws IOException {
    Project.write(
        app,
        """
        --- main.mjs
        export default JSON.stringify({ env: process.env }) + new TextEncoder().encode('a')
        """);
    GraalJs.Builder builder = GraalJs.builder().directory(app);
    assertEquals("{\"env\":{\"NODE_ENV\":\"production\"}}97", result(builder));
    assertEquals(
        "{\"env\":{\"A\":\"'\",\"NODE_ENV\":\"test\"}}97",
        result(builder.environment(Map.of("A", "'", "NODE_ENV", "test"))));
  }

  @Test
  void conditionsAndAlgorithmsChooseTheTarget() throws IOException {
    Project.write(
        app,
        """
        --- node_modules/p/package.json
        {"exports": {"browser": "./b.js", "node": "./n.js"}}
        --- node_modules/p/b.js
        export default 'browser'
        --- node_modules/p/n.js
        export default 'node'
        --- main.mjs
        export { default } from 'p'
        """);
    assertEquals("browser", result(GraalJs.builder().directory(app).conditions("browser")));
    assertEquals(
        "node", result(GraalJs.builder().directory(app).algorithm(Node.esm(), Node.cjs())));
  }

  @Test
  void anyAlgorithmRunsOnAnyHost() {
    Host host =
        MemoryHost.of(
            Map.of(
                "app:/main.mjs", "import { a } from './a'; export default a + import.meta.url",
                "app:/a.js", "exports.a = require('./b')",
                "app:/b.js", "module.exports = __filename + ' '"));
    Algorithm bare = Bare.builder().extensions(".js").build();
    assertEquals(
        "app:/b.js app:/main.mjs",
        result(GraalJs.builder().host(host).directory(Url.parse("app:/")).algorithm(bare)));
  }

  @Test
  void packagesRunFromRealJarsOnTheClassPath() {
    ClassPathHost host = ClassPathHost.create();
    try (GraalJs js = GraalJs.builder().host(host).directory(host.root()).build()) {
      assertEquals(
          "<h1>Hi</h1>\n", js.importModule("marked").invokeMember("parse", "# Hi").asString());
      String render =
          "(htm) => htm.bind((tag, props, text) => tag + props.id + text)`<p id=${1}>x</p>`";
      assertEquals(
          "p1x",
          js.context()
              .eval("js", render)
              .execute(js.importModule("htm").getMember("default"))
              .asString());
    }
  }

  @Test
  void theProjectMayLieInAFileSystemWithTheRulesOfWindows() throws IOException {
    try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
      String result =
          Project.run(
              windows.getPath("C:\\my app"),
              """
              --- c.cjs
              module.exports = require(__dirname + '\\\\d.json') + __filename
              --- d.json
              "at "
              --- main.mjs
              export { default } from './c.cjs'
              """);
      assertEquals("at C:/my app/c.cjs", result);
    }
  }

  @Test
  void contextsTakeSettingsAndMayShareAnEngine() throws IOException {
    Project.write(
        app,
        """
        --- main.mjs
        globalThis.n = (globalThis.n ?? 0) + 1; console.log(n); export default n
        """);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Engine engine =
        Engine.newBuilder().option("engine.WarnInterpreterOnly", "false").build()) {
      GraalJs.Builder builder =
          GraalJs.builder().directory(app).context(context -> context.engine(engine).out(out));
      assertEquals("11", result(builder) + result(builder));
    }
    assertEquals(List.of("1", "1"), out.toString(UTF_8).lines().toList());
  }

  @Test
  void settingsAddUpInOrder() {
    ByteArrayOutputStream first = new ByteArrayOutputStream();
    ByteArrayOutputStream second = new ByteArrayOutputStream();
    ResourceLimits limits = ResourceLimits.newBuilder().statementLimit(10_000, null).build();
    GraalJs.Builder builder =
        GraalJs.builder()
            .directory(app)
            .context(context -> context.resourceLimits(limits).out(first))
            .context(context -> context.out(second));
    GraalJs js = builder.build();
    PolyglotException e =
        assertThrows(
            PolyglotException.class,
            () ->
                js.context()
                    .eval("js", "console.log(1); for (let i = 0; i < 1e6; i++) Math.abs(i);"));
    assertTrue(e.isResourceExhausted());
    assertEquals("|1", first.toString(UTF_8) + "|" + second.toString(UTF_8).strip());
  }

  @Test
  void theInterpreterWarningStaysOffUnlessItIsAskedFor() {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    GraalJs.Builder builder =
        GraalJs.builder().directory(app).context(context -> context.logHandler(log));
    builder.build().close();
    assertEquals("", log.toString(UTF_8));
    builder
        .context(context -> context.option("engine.WarnInterpreterOnly", "true"))
        .build()
        .close();
    assertTrue(log.toString(UTF_8).contains("WARNING"));
  }

  @Test
  void aSandboxPolicyIsRefused() {
    GraalJs.Builder builder =
        GraalJs.builder()
            .directory(app)
            .context(
                context ->
                    context
                        .sandbox(SandboxPolicy.CONSTRAINED)
                        .out(new ByteArrayOutputStream())
                        .err(new ByteArrayOutputStream()));
    String message = assertThrows(IllegalArgumentException.class, builder::build).getMessage();
    assertTrue(message.contains("CONSTRAINED"), message);
  }

  @Test
  void optionsThatCannotWorkAreRefused() {
    Host host = MemoryHost.of(Map.of());
    assertThrows(IllegalStateException.class, GraalJs.builder()::build);
    assertThrows(
        IllegalStateException.class, GraalJs.builder().directory(Url.parse("app:/"))::build);
    assertThrows(
        IllegalStateException.class, GraalJs.builder().directory(app).host(host).roots(app)::build);
    assertThrows(
        IllegalStateException.class,
        GraalJs.builder().directory(app).algorithm(Node.esm()).conditions("a")::build);
    assertEquals(
        IO_FAILURE,
        assertThrows(ResolveException.class, () -> GraalJs.open(app.resolve("missing"))).code());
  }
}
