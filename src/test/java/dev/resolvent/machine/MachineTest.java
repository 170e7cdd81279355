package dev.resolvent.machine;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.resolvent.bare.Bare;
import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.TaskMachine;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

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
        if (step instanceof PackageRequest request) {
          step = machine.answer(host.manifest(request.url()));
        } else if (step instanceof Candidate candidate) {
          step = machine.answer(host.exists(candidate.url()));
        } else {
          step = machine.answerByDefault();
        }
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

  @Test
  void limitsThePathOfAParent() {
    for (String path : List.of("a/".repeat(4_097), "a".repeat(65_536))) {
      Url parent = Url.parse("file:///" + path);
      assertFails(LIMIT_EXCEEDED, () -> BARE.start("a", parent).step(), "4,096", "file:///a");
    }
    for (String within : List.of("file:///" + "a/".repeat(4_096), "data:," + "/".repeat(70_000))) {
      assertInstanceOf(Candidate.class, BARE.start("data:,", Url.parse(within)).step());
    }
  }

  @Test
  void escapesASpecifierThatIsNoUrl() {
    ResolveException error =
        assertFails(INVALID_MODULE_SPECIFIER, () -> Node.esm().start("//[\033x", PARENT).step());
    assertEquals(-1, String.valueOf(error.getMessage()).indexOf('\033'));
  }

  static Stream<Arguments> questions() {
    return Stream.of(
        arguments(new FileRequest(PARENT), "answer(boolean)"),
        arguments(new RealPathRequest(PARENT), "answerRealPath(Url)"),
        arguments(new TextRequest(PARENT), "answerText(String)"),
        arguments(new VersionRequest("a", "1"), "answerVersions(List)"));
  }

  @ParameterizedTest
  @MethodSource("questions")
  void eachQuestionNamesItsAnswerAndHasADefault(Step question, String expected) {
    Task<String> task = TaskMachine.of(PARENT, new AskOnce(question), result -> result);
    ResolveException failure = new ResolveException(ErrorCode.IO_FAILURE, "gone");
    assertThrows(IllegalStateException.class, () -> task.reject(failure));
    assertEquals(question, task.step());
    assertThrows(IllegalStateException.class, task::result);
    Exception misuse = assertThrows(IllegalStateException.class, () -> task.answer(null));
    assertContains(String.valueOf(misuse.getMessage()), expected);

    assertInstanceOf(Done.class, task.answerByDefault());
    assertEquals("answered", task.result());
    assertThrows(IllegalStateException.class, () -> task.reject(failure));
  }

  private static final class AskOnce extends Frame<String> {
    private final Step question;

    AskOnce(Step question) {
      this.question = question;
    }

    @Override
    protected Move start() {
      if (question instanceof FileRequest) return checkFile(PARENT, unused -> finish("answered"));
      if (question instanceof RealPathRequest)
        return followLinks(PARENT, unused -> finish("answered"));
      if (question instanceof TextRequest) return readText(PARENT, unused -> finish("answered"));
      return askVersions("a", "1", unused -> finish("answered"));
    }
  }

  @Test
  void aVeryLongListOfMissesEndsWithACount() {
    String[] extensions = IntStream.range(0, 100).mapToObj(i -> ".x" + i).toArray(String[]::new);
    Resolver resolver = Resolver.of(Bare.builder().extensions(extensions).build(), Trees.app());
    ResolveException error =
        assertFails(
            ErrorCode.MODULE_NOT_FOUND, () -> resolver.resolve("./" + "a".repeat(60_000), PARENT));
    int candidates = 1 + 2 * extensions.length;
    assertContains(
        String.valueOf(error.getMessage()), "and " + (candidates - error.tried().size()) + " more");
  }

  @Test
  void resolutionsAreEqualInAllThreeParts() {
    Resolution found = Resolution.of(PARENT, Format.MODULE, null);
    assertEquals(
        1,
        Stream.of(found, Resolution.of(PARENT, Format.MODULE, null))
            .collect(Collectors.toSet())
            .size());
    assertNotEquals(found, Resolution.of(PARENT.resolve("other"), Format.MODULE, null));
    assertNotEquals(found, Resolution.of(PARENT, Format.JSON, null));
    assertNotEquals(found, Resolution.of(PARENT, Format.MODULE, PARENT.directory()));
  }
}
