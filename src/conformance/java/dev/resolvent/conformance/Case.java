package dev.resolvent.conformance;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.resolvent.batch.Job;
import dev.resolvent.batch.ProcessContext;
import dev.resolvent.batch.Responses;
import dev.resolvent.batch.Session;
import dev.resolvent.driver.AsyncResolver;
import dev.resolvent.driver.Exchange;
import dev.resolvent.driver.Trace;
import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;

/**
 * One conformance case.
 *
 * @param name what it shows
 * @param request the whole line
 * @param expect the fields that the response must have
 */
record Case(String name, JsonObject request, JsonObject expect) {
  static Case parse(String line, String place) {
    try {
      if (JsonValue.parse(line) instanceof JsonObject request
          && request.get("expect") instanceof JsonObject expect
          && expect.size() > 0) {
        String name = request.string("name");
        return new Case(name == null || name.isBlank() ? place : name, request, expect);
      }
    } catch (JsonException e) {
      throw new IllegalArgumentException(place + " is not JSON: " + e.getMessage(), e);
    }
    throw new IllegalArgumentException(place + " is no object with fields to expect");
  }

  void checkOwnDrivers() {
    Session session = new Session(ProcessContext.none());
    JsonObject response = session.respond(request);
    agree(expect, response, "batch");
    if (!Session.needsMachine(request) || failsBeforeItsMachine()) return;

    Job job = session.read(request);
    Host host = job.setup().host();
    AsyncHost async = AsyncHost.from(host, ForkJoinPool.commonPool());
    Trace later =
        job.wantsEvents()
            ? Trace.ofAsync(job.start(), async).join()
            : AsyncResolver.of(job.setup().algorithm(), async)
                .trace(job.specifier(), job.parent())
                .join();
    agree(expect, Responses.of(later, true), "async");

    ByHand.Run stepped = ByHand.run(job.start(), host, job.wantsEvents());
    assertEquals(later.exchanges().stream().map(Exchange::question).toList(), stepped.questions());
    assertEquals(later.resolution().orElse(null), stepped.found());
    assertEquals(later.error().map(ResolveException::code).orElse(null), stepped.error());
  }

  /**
   * Whether the case can run on a driver that stops at the first result. A case with events cannot
   * if it expects an error that comes only after that result.
   */
  boolean suitsAnyDriver() {
    if (!Session.needsMachine(request) || failsBeforeItsMachine()) return false;
    Job job = job();
    if (!job.wantsEvents()) return true;
    boolean stopsAtResult = job.resolver().trace(job.specifier(), job.parent()).error().isEmpty();
    return !stopsAtResult || expect.get("error") == null;
  }

  void check(Driver driver) {
    Job job = job();
    Verdict verdict =
        Verdict.of(
            driver, job.setup().algorithm(), job.setup().host(), job.specifier(), job.parent());
    JsonObject response =
        verdict.error() == null
            ? Responses.of(requireNonNull(verdict.found(), "The driver returned null"))
            : Responses.of(new ResolveException(verdict.error(), ""));
    Map<String, JsonValue> visible = expect.toMap();
    visible.keySet().removeAll(Set.of("events", "warnings"));
    agree(JsonObject.of(visible), response, "the driver");
  }

  private Job job() {
    return new Session(ProcessContext.none()).read(request);
  }

  /**
   * Whether the request or its options are refused before a machine starts. Only batch can check
   * the error of such a case.
   */
  private boolean failsBeforeItsMachine() {
    try {
      job();
      return false;
    } catch (ResolveException e) {
      return true;
    }
  }

  private void agree(JsonObject fields, JsonObject response, String driver) {
    String context = name + ": " + driver + " gave " + response;
    JsonObject error = fields.object("error");
    assertEquals(error != null, response.get("error") != null, context);
    for (Map.Entry<String, JsonValue> field : fields.toMap().entrySet()) {
      if (!field.getKey().equals("error")) {
        assertEquals(field.getValue(), response.get(field.getKey()), context);
      }
    }
    if (error == null) return;
    String actual = response.object("error").string("code");
    if ("*".equals(error.string("code"))) {
      assertFalse(Set.of("INTERNAL", "INVALID_REQUEST").contains(actual), context);
    } else {
      assertEquals(error.string("code"), actual, context);
    }
  }
}
