package dev.resolvent.graaljs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a JDK that is too old for GraalWasm, these tests hold the error that says so. */
class WebAssemblyTest {
  /** A module whose function "f" returns 42. */
  private static final byte[] ANSWER =
      HexFormat.of()
          .parseHex("0061736d010000000105016000017f03020100070501016600000a06010400412a0b");

  /** As much of @jspm/core as the mended "fs" needs. */
  private static final String PROJECT =
      """
      --- node_modules/@jspm/core/package.json
      {"name": "@jspm/core", "type": "module", "exports": {"./nodelibs/*": "./nodelibs/browser/*.js"}}
      --- node_modules/@jspm/core/nodelibs/browser/buffer.js
      export class Buffer extends Uint8Array { static from(buffer) { return new Buffer(buffer) } }
      export default { Buffer };
      --- node_modules/@jspm/core/nodelibs/browser/fs.js
      export const promises = { readFile: async () => 'in memory' };
      export default { promises, existsSync: () => false, readFileSync: () => 'in memory' };
      --- node_modules/@jspm/core/nodelibs/browser/fs/promises.js
      export {};
      --- main.mjs
      import { readFile } from 'node:fs/promises';
      const { instance } = await WebAssembly.instantiate(await readFile(new URL('a b.wasm', import.meta.url)));
      export default instance.exports.f();
      """;

  @TempDir Path folder;
  private Path app;

  @BeforeEach
  void writeProject() throws IOException {
    app = Project.write(folder.resolve("app"), PROJECT).toRealPath();
    Files.write(app.resolve("a b.wasm"), ANSWER);
  }

  private static void assertAnswers(Supplier<String> job) {
    int jdk = Runtime.version().feature();
    if (jdk >= 21) {
      assertEquals("42", job.get());
      return;
    }
    String message = assertThrows(PolyglotException.class, job::get).getMessage();
    assertTrue(message.contains("WebAssembly does not work on JDK " + jdk), message);
  }

  @Test
  void aModuleRunsInAProject() {
    try (GraalJs js = GraalJs.open(app)) {
      assertAnswers(() -> Project.result(js));
    }
  }

  @Test
  void aModuleRunsInAPool() {
    try (GraalJsPool pool = GraalJsPool.builder(GraalJs.builder().directory(app)).size(1).build()) {
      assertAnswers(() -> pool.call(Project::result));
    }
  }

  @Test
  void aModuleRunsFromAPack() throws IOException {
    Path jar = folder.resolve("app.jar");
    Packs.write(app, "main.mjs", jar, options -> options);
    assertTrue(Packs.filesIn(jar).contains("a b.wasm"));
    assertAnswers(() -> Packs.defaultExport(jar, "main.mjs"));
  }

  @Test
  void anEngineForJavaScriptAloneStillServes() {
    try (Engine engine =
            Engine.newBuilder("js").option("engine.WarnInterpreterOnly", "false").build();
        GraalJs js =
            GraalJs.builder().directory(app).context(context -> context.engine(engine)).build()) {
      String message = assertThrows(PolyglotException.class, () -> Project.result(js)).getMessage();
      String cause = Runtime.version().feature() >= 21 ? "an engine that permits" : "on JDK";
      assertTrue(message.contains(cause), message);
    }
  }

  @Test
  void withoutGraalWasmTheErrorNamesIt() {
    String classPath =
        Stream.of(System.getProperty("java.class.path"), System.getProperty("jdk.module.path", ""))
            .flatMap(path -> Stream.of(path.split(File.pathSeparator)))
            .filter(entry -> !entry.contains("wasm-language"))
            .collect(Collectors.joining(File.pathSeparator));
    assertEquals(
        "ReferenceError: WebAssembly is not defined. WebAssembly needs"
            + " org.graalvm.wasm:wasm-language on the class path, and JDK 21 or later.",
        Processes.succeed(
                Path.of("."),
                Processes.java(),
                "-cp",
                classPath,
                PrintError.class.getName(),
                app.toString())
            .strip());
  }

  static final class PrintError {
    private PrintError() {}

    public static void main(String[] arguments) {
      try (GraalJs js = GraalJs.open(Path.of(arguments[0]))) {
        Project.result(js);
      } catch (PolyglotException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "APP/a b.wasm, 34",
    "./a b.wasm, 34",
    "file://APP/a%20b.wasm, 34",
    "APP/gone.wasm, in memory",
    "APP/main.mjs, in memory",
    "APP/text.wasm, in memory",
    "APP/../outside.wasm, in memory",
    "C:/a.wasm, in memory",
    "file://a b/a.wasm, in memory",
    "other:a.wasm, in memory"
  })
  void onlyWebAssemblyInTheProjectCanBeRead(String path, String expected) throws IOException {
    Files.writeString(app.resolve("text.wasm"), "KEY=secret");
    Files.write(folder.resolve("outside.wasm"), ANSWER);
    try (GraalJs js = GraalJs.open(app)) {
      Context context = js.context();
      String read =
          "(fs, path) => { const got = fs.readFileSync(path); return `${got.byteLength ?? got}` }";
      assertEquals(
          expected,
          context
              .eval("js", read)
              .execute(js.require("fs"), path.replace("APP", app.toString()))
              .asString());
    }
  }
}
