package dev.resolvent.graaljs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.testing.Installs;
import dev.resolvent.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gives real packages real jobs, and compares each result with that of Node.js. */
class JobsLive {
  static List<String> jobs() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/npm/graaljs/jobs"))) {
      return files.map(file -> "./jobs/" + file.getFileName()).sorted().toList();
    }
  }

  private static String inNode(Path project, String module) {
    String print =
        "process.env.NODE_ENV = 'production'; import('%s').then((m) => console.log(m.default))";
    return Processes.succeed(
            project, Installs.node(), "--no-deprecation", "-e", print.formatted(module))
        .strip();
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void givesTheResultOfNode(String job) {
    Path project = Installs.project("graaljs");
    String expected = inNode(project, job);
    assertFalse(expected.isEmpty());
    try (GraalJs js = GraalJs.open(project)) {
      assertEquals(expected, js.importModule(job).getMember("default").asString().strip());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"./jobs/identifiers.mjs", "./jobs/jszip.mjs", "./jobs/bcryptjs.mjs"})
  void givesItUnderTheBundlersRulesToo(String job) {
    Path project = Installs.project("graaljs");
    try (GraalJs js = GraalJs.builder().directory(project).algorithm(Bundler.browser()).build()) {
      assertEquals(
          inNode(project, job), js.importModule(job).getMember("default").asString().strip());
    }
  }

  @ParameterizedTest
  @MethodSource("dev.resolvent.graaljs.PlatformCases#all")
  void nodeGivesWhatThePlatformCasesExpect(PlatformCases.Case each, @TempDir Path app)
      throws IOException {
    assertEquals(
        each.expected(), inNode(Project.write(app, "main.mjs", each.asModule()), "./main.mjs"));
  }

  @ParameterizedTest
  @MethodSource("dev.resolvent.graaljs.PlatformCases#withPolyfills")
  void theCasesThatNeedPolyfillsHoldInNodeAndHere(PlatformCases.Case each, @TempDir Path app)
      throws IOException {
    nodeGivesWhatThePlatformCasesExpect(each, app);
    try (GraalJs js =
        GraalJs.builder()
            .directory(Installs.project("graaljs"))
            .builtin("app:case", each.asModule())
            .build()) {
      assertEquals(each.expected(), js.importModule("app:case").getMember("default").asString());
    }
  }
}
