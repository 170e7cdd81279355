package dev.resolvent.graaljs;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.testing.NeedsSwc4j;
import dev.resolvent.testing.Processes;
import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@NeedsSwc4j
class TypeScriptLoadingTest {
  /**
   * A project that has each way in which TypeScript names a file. Its result is {@link #RESULT}.
   */
  static final String PROJECT =
      """
      --- tsconfig.json
      {"compilerOptions": {"jsxImportSource": "tiny", "baseUrl": "src",
        "paths": {"@/*": ["./lib/*"], "shadowed": ["./lib/own.ts"]}}}
      --- main.mjs
      export { default } from './src/page';
      --- src/page.tsx
      import type { Gone } from './types-only';
      import { a } from '@/a';
      import { b } from './lib/b.js';
      import { c } from './lib';
      import d from 'lib/d.cjs';
      import own from 'shadowed';
      import data, { name } from './data.json';
      import Old from './lib/old';
      const { e } = await import('./lib/e.mjs');
      export default <p>{[a, b, c, d, e, own, data.name, name, <Old />]}</p>;
      --- src/data.json
      {"name": "json"}
      --- src/lib/a.ts
      export const a: string = 'a';
      --- src/lib/b.ts
      enum E { b }
      export const b = E[0];
      --- src/lib/index.ts
      export const c = 'c';
      --- src/lib/d.cts
      import letter = require('./letter');
      export = letter.value;
      --- src/lib/letter.ts
      export const value = 'd';
      --- src/lib/e.mts
      export const e = 'e';
      --- src/lib/own.ts
      export default 'own';
      --- src/lib/old.jsx
      module.exports = () => <b>old</b>;
      --- node_modules/shadowed/index.js
      module.exports = 'installed';
      --- node_modules/tiny/jsx-runtime.js
      exports.jsx = (tag, props) => typeof tag === 'function' ? tag(props) : `${tag}(${props.children})`;
      """;

  static final String RESULT = "p(a,b,c,d,e,own,json,json,b(old))";

  @TempDir Path app;

  @Test
  void importsLeadWhereTheyDoForTypeScript() {
    assertEquals(RESULT, Project.run(app, PROJECT));
  }

  @Test
  void javaImportsSourcesAndPathsToo() {
    try (GraalJs js = GraalJs.open(Project.write(app, PROJECT))) {
      assertEquals("a", js.importModule("@/a").getMember("a").asString());
      assertEquals("d", js.require("./src/lib/d.cts").asString());
    }
  }

  @Test
  void pathsChangeNoImportOfJavaScriptThatResolvesWithoutThem() {
    Project.write(app, PROJECT);
    assertEquals("installed", Project.run(app, "main.mjs", "export { default } from 'shadowed';"));
  }

  @Test
  void stackTracesNameTheSourcesFileAndLine() {
    Project.write(
        app,
        """
        --- a.ts
        interface A {
          a: string;
        }

        export function fail(a: A): never {
          throw new Error('no');
        }
        export const stack = () => { try { fail(null!) } catch (e) { return e.stack } };
        """);
    try (GraalJs js = GraalJs.open(app)) {
      String stack = js.importModule("./a.ts").invokeMember("stack").asString();
      assertTrue(stack.contains("/a.ts:6:") && stack.contains("/a.ts:8:"), stack);
      PolyglotException thrown =
          assertThrows(
              PolyglotException.class, () -> js.importModule("./a.ts").invokeMember("fail"));
      assertEquals(6, thrown.getStackTrace()[0].getLineNumber());
      assertTrue(thrown.getStackTrace()[0].getFileName().endsWith("a.ts"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"./bad.ts", "./imports.mjs", "./requires.cjs"})
  void aSyntaxErrorReachesJavaWithItsPlace(String entry) {
    Project.write(
        app,
        "bad.ts",
        "\nlet x = ;",
        "imports.mjs",
        "import './bad.ts';",
        "requires.cjs",
        "require('./bad.ts');");
    try (GraalJs js = GraalJs.open(app)) {
      ResolveException error = assertThrows(ResolveException.class, () -> js.importModule(entry));
      assertEquals(INVALID_MODULE_SPECIFIER, error.code());
      assertTrue(error.getMessage().contains("/bad.ts:2:9: "), error.getMessage());
    }
  }

  @Test
  void anotherCompilerTakesThePlaceOfSwc() {
    Project.write(app, "a.ts", "text");
    try (GraalJs js =
        GraalJs.builder()
            .directory(app)
            .compiler((file, source, options) -> "export default '" + source + "';")
            .build()) {
      assertEquals("text", js.importModule("./a.ts").getMember("default").asString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"swc4j-.*", "swc4j-[a-z].*"})
  void withoutTheCompilerTheErrorSaysWhatToAdd(String absentJars) {
    Project.write(app, "a.ts", "export {}");
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(element -> Path.of(element).toAbsolutePath())
            .filter(element -> !element.getFileName().toString().matches(absentJars))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    String out =
        Processes.succeed(app, Processes.java(), "-cp", classPath, Importer.class.getName());
    assertTrue(out.contains("Add com.caoccao.javet:swc4j:2.2.0 and com.caoccao.javet:swc4j-"), out);
  }

  /** Prints why "./a.ts" cannot be imported. */
  static final class Importer {
    private Importer() {}

    public static void main(String[] arguments) {
      try (GraalJs js = GraalJs.open(Path.of("").toAbsolutePath())) {
        js.importModule("./a.ts");
      } catch (ResolveException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
