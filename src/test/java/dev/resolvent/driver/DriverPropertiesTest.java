package dev.resolvent.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.resolvent.batch.Job;
import dev.resolvent.batch.ProcessContext;
import dev.resolvent.batch.Session;
import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.OddInputs;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DriverPropertiesTest {
  @Provide
  Arbitrary<JsonObject> requests() {
    return OddInputs.requests("bare", "node-esm", "node-cjs");
  }

  @Property(seed = "1", tries = 1_000)
  void everyRunEndsAndTheThreeDriversSeeTheSameEvents(@ForAll("requests") JsonObject request) {
    Job job = new Session(ProcessContext.none()).read(request);
    Host host = job.setup().host();
    Trace sync = Trace.of(job.start(), host);
    assertEquals(
        sync.toString(),
        Trace.ofAsync(job.start(), AsyncHost.from(host, ForkJoinPool.commonPool()))
            .join()
            .toString());

    Machine stepped = job.start();
    for (Exchange exchange : sync.exchanges()) {
      assertEquals(exchange.question(), stepped.step());
      try {
        replay(exchange.answer()).giveTo(stepped);
      } catch (ResolveException e) {
        assertEquals(sync.error().orElseThrow().getMessage(), e.getMessage());
      }
    }
  }

  @Provide
  Arbitrary<String> anyText() {
    return Arbitraries.oneOf(
        Arbitraries.strings().ofMaxLength(8),
        Arbitraries.strings().withChars("./\\%:@#?*a\0\t[").ofMaxLength(8));
  }

  @Property(seed = "2", tries = 2_000)
  void invalidInputGivesOnlyCodedErrors(
      @ForAll("requests") JsonObject request,
      @ForAll("anyText") String specifier,
      @ForAll("anyText") String target) {
    Map<String, JsonValue> files = request.object("files").toMap();
    String manifest =
        JsonValue.of(Map.of("main", target, "imports", Map.of("#*", target))).toString();
    files.put(
        Url.parse(request.string("parent")).resolve("package.json").toString(),
        new JsonString(manifest));
    for (String wanted : List.of(specifier, "#" + specifier, "./" + specifier, "./")) {
      Map<String, JsonValue> changed = request.toMap();
      changed.putAll(Map.of("specifier", new JsonString(wanted), "files", JsonObject.of(files)));
      JsonObject error =
          new Session(ProcessContext.none()).respond(JsonObject.of(changed)).object("error");
      assertFalse(
          error != null
              && Set.of("INTERNAL", "IO_FAILURE", "INVALID_REQUEST").contains(error.string("code")),
          () -> wanted + ": " + error);
    }
  }

  private static HostReply replay(Answer answer) {
    if (answer instanceof Answer.Existence existence)
      return HostReply.existence(existence.exists());
    if (answer instanceof Answer.PackageJson read) return HostReply.manifest(read.manifest());
    if (answer instanceof Answer.RealPath real) return HostReply.realPath(real.url());
    if (answer instanceof Answer.Contents contents) return HostReply.text(contents.text());
    if (answer instanceof Answer.Versions offered) return HostReply.versions(offered.versions());
    return machine -> machine.reject(((Answer.Failure) answer).error());
  }
}
