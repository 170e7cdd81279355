package dev.resolvent.batch;

import static dev.resolvent.machine.ErrorCode.INTERNAL;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.driver.Exchange;
import dev.resolvent.driver.Trace;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.login.Logins;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes results, errors and events in the batch format. */
public final class Responses {
  private Responses() {}

  public static JsonObject of(Resolution resolution) {
    return JsonObject.of(members(resolution));
  }

  public static JsonObject of(ResolveException error) {
    return JsonObject.of(members(error));
  }

  /** The events as {@code batch} lists them, or with their answers and reasons as well. */
  public static JsonObject of(Trace trace, boolean questionsOnly) {
    Map<String, JsonValue> response =
        trace.error().isPresent()
            ? members(trace.error().get())
            : members(trace.resolution().orElseThrow());
    List<JsonValue> events = new ArrayList<>();
    for (Exchange exchange : trace.exchanges()) events.add(event(exchange, questionsOnly));
    response.put("events", new JsonArray(events));
    if (!questionsOnly && !trace.notes().isEmpty())
      response.put("notes", JsonValue.of(trace.notes()));
    if (!trace.warnings().isEmpty()) response.put("warnings", JsonValue.of(trace.warnings()));
    return JsonObject.of(response);
  }

  /** Gives any failure a code, so that none reaches a user as a stack trace. */
  public static ResolveException coded(Throwable thrown) {
    if (thrown instanceof ResolveException coded) return coded;
    if (thrown instanceof OutOfMemoryError) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      return new ResolveException(
          LIMIT_EXCEEDED,
          "The request needs more than the heap's limit of "
              + heap
              + " MiB; raise it with java -Xmx",
          thrown);
    }
    StackTraceElement[] stack = thrown.getStackTrace();
    return new ResolveException(
        INTERNAL,
        "A bug in Resolvent: " + thrown + (stack.length == 0 ? "" : " at " + stack[0]),
        thrown);
  }

  private static Map<String, JsonValue> members(Resolution resolution) {
    Map<String, JsonValue> members = new LinkedHashMap<>();
    members.put("url", new JsonString(resolution.url().toString()));
    members.put("format", new JsonString(resolution.format().name().toLowerCase(Locale.ROOT)));
    if (resolution.packageUrl().isPresent()) {
      members.put("package", new JsonString(resolution.packageUrl().get().toString()));
    }
    return members;
  }

  private static Map<String, JsonValue> members(ResolveException error) {
    Map<String, JsonValue> details = new LinkedHashMap<>();
    details.put("code", new JsonString(error.code().name()));
    details.put("message", new JsonString(String.valueOf(error.getMessage())));
    return new LinkedHashMap<>(Map.of("error", JsonObject.of(details)));
  }

  private static JsonObject event(Exchange exchange, boolean questionOnly) {
    Map<String, JsonValue> event = new LinkedHashMap<>();
    // A program may need the whole URL of a question. With answers, it is for people to read.
    event.put(
        exchange.kind(),
        new JsonString(questionOnly ? exchange.subject() : Logins.hiddenIn(exchange.subject())));
    if (exchange.question() instanceof Candidate candidate) {
      event.put("conditions", JsonValue.of(candidate.conditions()));
    }
    if (!questionOnly) {
      event.put("answer", new JsonString(Logins.hiddenIn(exchange.answer().toString())));
      event.put("reason", new JsonString(exchange.reason()));
    }
    return JsonObject.of(event);
  }
}
