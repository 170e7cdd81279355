package dev.resolvent.graaljs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfinementTest {
  @TempDir Path top;
  private Path app;

  @BeforeEach
  void writeAProjectWithNeighbours() throws IOException {
    Project.write(
        top,
        """
        --- outside.js
        module.exports = 'outside'
        --- outside.json
        "outside"
        --- app-other/index.js
        module.exports = 'outside'
        --- node_modules/above/index.js
        module.exports = 'outside'
        --- app/node_modules/p/package.json
        {"main": "../../../outside.js"}
        --- app/get.cjs
        exports.require = require; exports.load = (name) => import(name, { with: name.endsWith('.json') ? { type: 'json' } : {} })
        """);
    app = top.resolve("app");
    Files.createSymbolicLink(app.resolve("link.js"), top.resolve("outside.js"));
    Files.createSymbolicLink(app.resolve("up"), top);
  }

  /** What require and import() give, or how they fail. */
  private String reach(GraalJs js, String specifier) {
    String script =
        """
        (get, name) => {
          try { globalThis.seen = get.require(name) } catch (e) { globalThis.seen = e.code }
          get.load(name).then((m) => m.default, (e) => e instanceof Error && e.message.split(' ', 2).join(' ')).then((value) => { seen += ' ' + value });
        }""";
    js.context()
        .eval("js", script)
        .execute(js.require("./get.cjs"), specifier.replace("TOP", top.toString()));
    return js.context().eval("js", "seen").asString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../outside.js",
        "../outside.json",
        "TOP/outside.js",
        "./link.js",
        "./up/outside.js",
        "../app-other/index.js",
        "above",
        "p"
      })
  void whatLiesOutsideIsAbsentUntilItIsARoot(String specifier) {
    try (GraalJs js = GraalJs.open(app)) {
      assertEquals("MODULE_NOT_FOUND Cannot find", reach(js, specifier));
    }
    try (GraalJs js = GraalJs.builder().directory(app).roots(top).build()) {
      assertEquals("outside outside", reach(js, specifier));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"file://TOP/outside.js", ":file://TOP/outside.js", "./%2e%2e/outside.js"})
  void urlsLeadNoFurther(String specifier) {
    try (GraalJs js = GraalJs.open(app)) {
      assertEquals("MODULE_NOT_FOUND Cannot find", reach(js, specifier));
    }
  }

  @Test
  void theEnginesOwnWaysToReadAreConfinedToo() {
    GraalJs.Builder builder =
        GraalJs.builder()
            .directory(app)
            .context(
                context ->
                    context
                        .allowAllAccess(true)
                        .option("js.shell", "true")
                        .option("engine.WarnInterpreterOnly", "false"));
    try (GraalJs js = builder.build()) {
      assertEquals(
          "undefined undefined",
          js.context().eval("js", "typeof load + ' ' + typeof loadWithNewGlobal").asString());
      for (String function : List.of("read", "(path) => Polyglot.evalFile('js', path)")) {
        PolyglotException e =
            assertThrows(
                PolyglotException.class,
                () ->
                    js.context()
                        .eval("js", function)
                        .execute(top.resolve("outside.json").toString()));
        assertTrue(e.getMessage().contains("Cannot find"), e.getMessage());
      }
    }
  }

  @Test
  void theProjectMayBeReachedThroughALink() throws IOException {
    Path link = Files.createSymbolicLink(top.resolve("current"), app);
    try (GraalJs js = GraalJs.open(link)) {
      assertTrue(js.require("./get.cjs").hasMember("require"));
    }
  }
}
