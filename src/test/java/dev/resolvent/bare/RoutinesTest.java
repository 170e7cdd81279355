package dev.resolvent.bare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.driver.Exchange;
import dev.resolvent.driver.Trace;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Done;
import dev.resolvent.machine.Machine;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutinesTest {
  private static final Url APP = Url.parse("file:///app/");
  private static final Host HOST =
      Trees.app(
          """
          --- package.json
          {"name":"app","main":"x","imports":{"#x":"./x.js"}}
          --- x.js
          --- node_modules/a/package.json
          {}
          """);
  private static final Routines ROUTINES =
      Bare.builder()
          .conditions("node")
          .extensions(".js")
          .defer("later")
          .builtins("fs")
          .resolutions(Map.of("file:///app/pre.js", Map.of("a", "./x.js")))
          .build()
          .routines();

  private static void assertRun(Machine machine, String expected) {
    StringJoiner run = new StringJoiner(" ");
    for (Exchange exchange : Trace.of(machine, HOST).exchanges()) {
      run.add(exchange.subject().replace(APP.toString(), ""));
    }
    assertEquals(expected, run.add(((Done) machine.step()).status().name()).toString());
  }

  @Test
  void specifierRoutinesStartAlone() {
    assertRun(ROUTINES.module("./x", APP), "package.json x x.js RESOLVED");
    assertRun(ROUTINES.url("file:///app/none", APP), "none YIELDED");
    assertRun(ROUTINES.url("./x.js", APP), "UNRESOLVED");
    assertRun(ROUTINES.preresolved("a", APP.resolve("pre.js")), "x.js RESOLVED");
    assertRun(ROUTINES.preresolved("a", APP), "UNRESOLVED");
    assertRun(ROUTINES.deferred("later"), "deferred:later RESOLVED");
    assertRun(ROUTINES.deferred("now"), "UNRESOLVED");
  }

  @Test
  void packageRoutinesStartAlone() {
    assertRun(
        ROUTINES.packageSpecifier("a", APP),
        "package.json node_modules/a/package.json node_modules/a/index.js YIELDED");
    assertRun(ROUTINES.packageSpecifier("fs", APP), "builtin:fs RESOLVED");
    assertRun(ROUTINES.packageSelf("app", ".", APP), "package.json x x.js RESOLVED");
    assertRun(ROUTINES.packageImports("#x", APP), "package.json x.js RESOLVED");
    assertRun(
        ROUTINES.packageExports(APP, ".", JsonValue.parse("{\"node\":\"./x.js\"}")),
        "x.js RESOLVED");
    assertRun(
        ROUTINES.packageImportsExports(
            "./x", (JsonObject) JsonValue.of(Map.of("./*", "./*.js")), APP, false),
        "x.js RESOLVED");
    assertRun(
        ROUTINES.packageTarget(APP, JsonValue.of(List.of("./*", "./*.js")), "x", false),
        "x x.js RESOLVED");
  }

  @Test
  void pathRoutinesStartAlone() {
    assertRun(ROUTINES.file("x", APP, false), "x x.js RESOLVED");
    assertRun(ROUTINES.file("x", APP, true), "x.js RESOLVED");
    assertRun(ROUTINES.directory("lib", APP), "lib/package.json lib/index.js YIELDED");
  }

  @Test
  void aBuiltinMatchesItsOwnVersionOrAny() {
    assertRun(
        ROUTINES.builtinTarget("fs", "2.0.0", JsonValue.of(List.of("fs@1.0.0", "fsx", "fs@2.0.0"))),
        "builtin:fs@2.0.0 RESOLVED");
    assertRun(
        ROUTINES.builtinTarget("fs", "2.0.0", JsonValue.of("fs")), "builtin:fs@2.0.0 RESOLVED");
    assertRun(ROUTINES.builtinTarget("fs", "2.0.0", JsonValue.of("fs@1.0.0")), "UNRESOLVED");
  }

  @Test
  void doneReportsACycle() {
    Machine machine = ROUTINES.packageTarget(APP, JsonValue.of("deferred:#loop"), null, true);
    Trace.of(
        machine,
        Trees.app(
            """
            --- package.json
            {"imports":{"#loop":"deferred:#loop","":"deferred:#loop"}}
            """));
    assertEquals(new Done(Done.Status.UNRESOLVED, true), machine.step());
  }

  @ParameterizedTest
  @CsvSource({
    "CYCLE, UNRESOLVED, CYCLE",
    "CYCLE, YIELDED, YIELDED_WITH_CYCLE",
    "YIELDED, CYCLE, YIELDED_WITH_CYCLE",
    "CYCLE, RESOLVED, RESOLVED_WITH_CYCLE"
  })
  void aCycleIsRememberedBesideTheFurthestStatus(Status first, Status later, Status both) {
    assertEquals(both, first.and(later));
  }
}
