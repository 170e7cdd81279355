package dev.resolvent.machine;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.resolvent.bare.Bare;
import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.util.List;
import org.junit.jupiter.api.Test;

class MachineTest {
  private static final Url PARENT = Url.parse("file:///m.js");
  private static final Bare BARE = Bare.builder().extensions(".js").build();

  @Test
  void theWrongAnswerSaysWhatWasExpectedAndChangesNothing() {
    Machine machine = BARE.start("./a", PARENT);
    assertContains(
        assertThrows(IllegalStateException.class, () -> machine.answer(true)).getMessage(),
        "step()");
    Step request = machine.step();
    for (Runnable wrong :
        List.<Runnable>of(
            () -> machine.answer(true),
            () -> machine.answerText(""),
            () -> machine.answerRealPath(PARENT),
            () -> machine.answerVersions(null))) {
      assertContains(
          assertThrows(IllegalStateException.class, wrong::run).getMessage(),
          "answer(Manifest)",
          "file:///package.json");
    }
    assertSame(request, machine.step());
    assertEquals(new Candidate(Url.parse("file:///a"), List.of()), machine.answer(null));
    assertContains(
        assertThrows(IllegalStateException.class, () -> machine.answer(null)).getMessage(),
        "answer(boolean)");
    assertEquals(new Done(Done.Status.RESOLVED, false), machine.answer(true));
    assertContains(
        assertThrows(IllegalStateException.class, machine::answerByDefault).getMessage(),
        "is done");
  }

  @Test
  void aFailedMachineStaysFailed() {
    Machine machine = BARE.start("#", PARENT);
    ResolveException error = assertFails(INVALID_MODULE_SPECIFIER, machine::step);
    assertSame(error, assertThrows(ResolveException.class, machine::step));
    assertContains(
        assertThrows(IllegalStateException.class, () -> machine.answer(false)).getMessage(),
        "has failed");
  }

  @Test
  void aCallerWhoKnowsTwoQuestionsCanDriveNode() {
    Host host =
        Trees.app(
            "node_modules/a/package.json", "{\"main\":\"lib\"}", "node_modules/a/lib/index.js", "");
    for (Algorithm node : List.of(Node.esm(), Node.cjs())) {
      Machine machine = node.start("a", Url.parse("file:///app/src/m.js"));
      for (Step step = machine.step(); !(step instanceof Done); ) {
        if (step instanceof PackageRequest request)
          step = machine.answer(host.manifest(request.url()));
        else if (step instanceof Candidate candidate)
          step = machine.answer(host.exists(candidate.url()));
        else step = machine.answerByDefault();
      }
      assertEquals("file:///app/node_modules/a/lib/index.js", machine.found().url().toString());
    }
  }

  @Test
  void limitsASpecifierUnlessItIsData() {
    assertInstanceOf(PackageRequest.class, BARE.start("a".repeat(65_536), PARENT).step());
    assertFails(
        LIMIT_EXCEEDED,
        () -> BARE.start("a".repeat(65_537), PARENT).step(),
        "65,536",
        PARENT.toString());
    assertInstanceOf(Candidate.class, BARE.start("data:," + "a".repeat(100_000), PARENT).step());
  }

  @Test
  void limitsSilentSteps() {
    Host host =
        Trees.app("package.json", "{\"imports\":{\"#a\":[" + "null,".repeat(600_000) + "null]}}");
    assertFails(
        LIMIT_EXCEEDED,
        () -> Resolver.of(BARE, host).resolve("#a", Url.parse("file:///app/m.js")),
        "1,000,000",
        "file:///app/m.js");
  }

  @Test
  void limitsWhatAPatternExpandsTo() {
    Host host =
        Trees.app("package.json", "{\"imports\":{\"#*\":\"./" + "*".repeat(60_000) + "\"}}");
    for (Algorithm algorithm : List.of(BARE, Node.esm())) {
      assertFails(
          LIMIT_EXCEEDED,
          () ->
              Resolver.of(algorithm, host)
                  .resolve("#" + "a".repeat(60_000), Url.parse("file:///app/m.js")),
          "65,536",
          "package.json");
    }
  }

  @Test
  void aChainOfMainsWithNoEndPassesALimit() {
    Manifest deeper = Manifest.parse("{\"main\":\"" + "d".repeat(200) + "\"}");
    assertFails(
        LIMIT_EXCEEDED,
        () -> Resolver.of(BARE, Host.of(url -> deeper, url -> false)).resolve("./a", PARENT));
  }
}
