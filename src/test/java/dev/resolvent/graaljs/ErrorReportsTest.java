package dev.resolvent.graaljs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorReportsTest {
  @TempDir Path app;

  private String url(String name) throws IOException {
    return Url.of(app.toRealPath().resolve(name)).toString();
  }

  @Test
  void theFramesOfCommonJsNameItsOwnLinesAndColumns() throws IOException {
    Project.write(
        app,
        """
        --- a.cjs
        function f() { throw new Error('x') }


        f()
        --- main.mjs
        import './a.cjs'
        """);
    String file = url("a.cjs");
    try (GraalJs js = GraalJs.open(app)) {
      PolyglotException e = assertThrows(PolyglotException.class, () -> Project.result(js));
      assertEquals(
          List.of(
              "Error: x",
              "    at f (" + file + ":1:22)",
              "    at Object.<anonymous> (" + file + ":4:1)"),
          e.getGuestObject().getMember("stack").asString().lines().toList());
      assertEquals(
          List.of(file + ":1", file + ":4"),
          Arrays.stream(e.getStackTrace())
              .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
              .filter(place -> place.contains("a.cjs"))
              .toList());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      export { here, gone as other } from './b.mjs' :: b.mjs
      import 'data:text/javascript,'; export { gone } from './b.mjs' :: b.mjs
      import { gone } from './b.mjs'; export { gone } :: b.mjs
      export { here } from './b.mjs'; export { gone } from './c.cjs' :: c.cjs
      """)
  void aNameThatIsPassedOnButNotExportedIsReportedWithBothFiles(String source, String target)
      throws IOException {
    Project.write(
        app,
        "main.mjs",
        "import './a.mjs'; import { here } from './b.mjs'",
        "a.mjs",
        source,
        "b.mjs",
        "export const here = globalThis.hasRun = true",
        "c.cjs",
        "exports.other = 1");
    try (GraalJs js = GraalJs.open(app)) {
      assertEquals(
          "SyntaxError: Could not resolve indirect export entry. "
              + url("a.mjs")
              + " takes 'gone' from "
              + url(target)
              + ", which does not export that name",
          assertThrows(PolyglotException.class, () -> Project.result(js)).getMessage());
      assertEquals("undefined", js.context().eval("js", "typeof hasRun").asString());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
      fetch :: ReferenceError: fetch is not defined. Scripts have no network, so fetch in Java and pass the result in.
      other :: ReferenceError: other is not defined
      """)
  void aMissingGlobalKeepsItsPlaceAndMayGetAdvice(String name, String message) {
    PolyglotException e =
        assertThrows(PolyglotException.class, () -> Project.run(app, "main.mjs", "\n" + name));
    assertEquals(message, e.getMessage());
    assertEquals(2, e.getStackTrace()[0].getLineNumber());
  }

  @Test
  void aThrownTextThatLooksLikeAnErrorIsLeftAlone() {
    String text = "ReferenceError: fetch is not defined";
    assertEquals(
        text,
        assertThrows(
                PolyglotException.class, () -> Project.run(app, "main.mjs", "throw '" + text + "'"))
            .getMessage());
  }

  @Test
  void aSyntaxErrorOnTheFirstLineShowsNoWrapper() throws IOException {
    try (GraalJs js = GraalJs.open(Project.write(app, "a.cjs", "let a = ;"))) {
      PolyglotException e = assertThrows(PolyglotException.class, () -> js.require("./a.cjs"));
      List<String> lines = e.getMessage().lines().toList();
      assertTrue(e.isSyntaxError());
      assertTrue(lines.get(0).contains(url("a.cjs") + ":1:8 "), lines.get(0));
      assertEquals(List.of("let a = ;", "        ^"), lines.subList(1, 3));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ".env|KEY=hunter2 and more",
        ".env.local|KEY=hunter2",
        "secrets.sh|export KEY=hunter2",
        "notes|hunter2 is the key to require(it)"
      })
  void aFileThatIsNoScriptIsRefusedWithoutBeingQuoted(String name, String text) throws IOException {
    try (GraalJs js =
        GraalJs.open(
            Project.write(
                app,
                name,
                text,
                "load.mjs",
                "export default (name) => import(name).catch(String)"))) {
      String required =
          assertThrows(ResolveException.class, () -> js.require("./" + name)).getMessage();
      String imported =
          assertThrows(ResolveException.class, () -> js.importModule("./" + name)).getMessage();
      String seen = required + imported;
      for (String specifier : List.of("./" + name, url(name), ":" + url(name))) {
        seen +=
            js.await(
                js.importModule("./load.mjs").invokeMember("default", specifier),
                java.time.Duration.ofMinutes(1));
      }
      assertTrue(required.contains(name), required);
      assertFalse(seen.contains("hunter2"), seen);
    }
  }

  @Test
  void aModuleMayHaveAnyName() throws IOException {
    assertEquals(
        "3",
        Project.run(
            app,
            """
            --- tool
            module.exports = 1
            --- b.es6
            export default 2
            --- main.mjs
            import a from './tool'; import b from './b.es6'; export default a + b
            """));
  }
}
