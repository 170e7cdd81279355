package dev.resolvent.bare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.batch.Job;
import dev.resolvent.batch.ProcessContext;
import dev.resolvent.batch.Session;
import dev.resolvent.driver.Exchange;
import dev.resolvent.driver.Trace;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.Done;
import dev.resolvent.machine.Machine;
import dev.resolvent.manifest.JsonNumber;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.ChosenSeed;
import dev.resolvent.testing.OddInputs;
import dev.resolvent.testing.Oracle;
import java.io.IOException;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.statistics.Statistics;

/** Checks generated cases against bare-module-resolve and bare-addon-resolve, event for event. */
@AddLifecycleHook(value = ChosenSeed.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
class BareLive {
  private static Oracle oracle;

  @BeforeContainer
  static void start() throws IOException {
    oracle = new Oracle();
  }

  @AfterContainer
  static void stop() {
    if (oracle != null) oracle.close();
  }

  @Provide
  Arbitrary<JsonObject> requests() {
    return OddInputs.requests("bare");
  }

  @Provide
  Arbitrary<JsonObject> engineChecks() {
    return OddInputs.engineChecks();
  }

  @Property(seed = "2", tries = 5_000)
  void readsEngineRangesAsTheReferenceDoes(@ForAll("engineChecks") JsonObject request) {
    compare(request);
  }

  @Provide
  Arbitrary<JsonObject> addonRequests() {
    return OddAddons.requests();
  }

  @Property(seed = "1", tries = 5_000, edgeCases = EdgeCasesMode.NONE)
  void findsAddonsAsTheReferenceDoes(@ForAll("addonRequests") JsonObject request) {
    Statistics.collect(kindOfResult(compare(request)));
    Statistics.coverage(
        kinds -> {
          for (String kind : new String[] {"prebuild", "universal", "wasm", "linked", "builtin"}) {
            kinds.check(kind).count(count -> count >= 20);
          }
        });
  }

  private static String kindOfResult(JsonObject answer) {
    String url = answer.string("url");
    if (url == null) return answer.string("error");
    if (url.startsWith("linked:") || url.startsWith("builtin:")) return url.split(":", 2)[0];
    if (!url.contains("/prebuilds/")) return "other";
    return url.endsWith(".wasm") ? "wasm" : url.contains("-universal") ? "universal" : "prebuild";
  }

  @Property(seed = "1", tries = 10_000)
  void agreesWithTheReference(@ForAll("requests") JsonObject request) {
    compare(request);
  }

  /** Returns the reference's answer. */
  private static JsonObject compare(JsonObject request) {
    JsonObject expected = oracle.ask(request);
    Assume.that(expected.get("endless") == null && expected.get("departure") == null);
    Job job = new Session(ProcessContext.none()).read(request);
    Machine machine = job.start();
    Trace trace = Trace.of(machine, job.setup().host());

    assertEquals(
        expected.get("events"),
        JsonValue.of(trace.exchanges().stream().map(BareLive::describe).toList()));
    Oracle.assertSameResult(expected, trace, trace.toString());
    if (expected.get("status") != null) {
      assertEquals(expected.get("status"), flags((Done) machine.step()));
    }
    return expected;
  }

  private static String describe(Exchange exchange) {
    String conditions =
        exchange.question() instanceof Candidate candidate ? " " + candidate.conditions() : "";
    return exchange.kind() + " " + exchange.subject() + conditions;
  }

  private static JsonValue flags(Done done) {
    int status =
        switch (done.status()) {
          case UNRESOLVED -> 0;
          case YIELDED -> 1;
          case RESOLVED -> 3;
        };
    return new JsonNumber(status + (done.cyclic() ? 4 : 0));
  }
}
