package dev.resolvent.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.resolvent.batch.Job;
import dev.resolvent.batch.Responses;
import dev.resolvent.batch.Session;
import dev.resolvent.batch.Surroundings;
import dev.resolvent.driver.AsyncResolver;
import dev.resolvent.driver.Exchange;
import dev.resolvent.driver.Trace;
import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.ByHand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Runs each case in spec/cases through batch, and through the stepped, sync and async drivers. */
class CasesTest {
  @TestFactory
  List<DynamicNode> cases() throws IOException {
    List<DynamicNode> files = new ArrayList<>();
    try (Stream<Path> listed = Files.list(Path.of("spec/cases"))) {
      for (Path file :
          listed.filter(path -> path.toString().endsWith(".jsonl")).sorted().toList()) {
        Stream<JsonObject> cases =
            Files.readAllLines(file).stream().map(line -> (JsonObject) JsonValue.parse(line));
        files.add(
            dynamicContainer(
                file.getFileName().toString(),
                cases.map(item -> dynamicTest(item.string("name"), () -> check(item)))));
      }
    }
    assertFalse(files.isEmpty());
    return files;
  }

  private static void check(JsonObject item) {
    Session session = new Session(Surroundings.none());
    JsonObject response = session.respond(item);
    agree(item, response, "batch");
    JsonObject error = response.object("error");
    if (!Session.needsMachine(item)
        || (error != null && "INVALID_REQUEST".equals(error.string("code")))) return;

    Job job = session.read(item);
    Host host = job.setup().host();
    AsyncHost async = AsyncHost.from(host, java.util.concurrent.ForkJoinPool.commonPool());
    Trace later =
        job.wantsEvents()
            ? Trace.ofAsync(job.start(), async).join()
            : AsyncResolver.of(job.setup().algorithm(), async)
                .trace(job.specifier(), job.parent())
                .join();
    agree(item, Responses.of(later, true), "async");

    ByHand.Run stepped = ByHand.run(job.start(), host, job.wantsEvents());
    assertEquals(later.exchanges().stream().map(Exchange::question).toList(), stepped.questions());
    assertEquals(later.resolution().orElse(null), stepped.found());
    assertEquals(later.error().map(ResolveException::code).orElse(null), stepped.error());
  }

  private static void agree(JsonObject item, JsonObject response, String driver) {
    JsonObject expect = item.object("expect");
    String context = item.string("name") + ": " + driver + " gave " + response;
    assertEquals(expect.get("error") != null, response.get("error") != null, context);
    for (Map.Entry<String, JsonValue> field : expect.toMap().entrySet()) {
      if (!field.getKey().equals("error"))
        assertEquals(field.getValue(), response.get(field.getKey()), context);
    }
    if (expect.get("error") == null) return;
    String expected = expect.object("error").string("code");
    String actual = response.object("error").string("code");
    if (expected.equals("*"))
      assertFalse(Set.of("INTERNAL", "INVALID_REQUEST").contains(actual), context);
    else assertEquals(expected, actual, context);
  }
}
