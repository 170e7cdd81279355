package dev.resolvent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.project.Problem;
import dev.resolvent.project.Project;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.testing.Installs;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Runs {@code check} on create-vite's templates, and {@code graph} with the real Graphviz. */
class ProjectCommandsLive {
  private static final Pattern IMPORT = Pattern.compile("(\\s*import .*'.*)[^']'");

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"react", "vue", "svelte"})
  void aTemplateIsCleanUntilAnyOneImportIsMisspelled(String framework) throws IOException {
    Path template = Installs.project("vite-" + framework + "-ts");
    assertEquals(List.of(), ProjectRun.problems(template));
    try (Project project = Project.open(template)) {
      assertEquals(List.of(), project.problems());
    }
    int misspelled = 0;
    for (Path file : copy(template)) {
      if (!ImportScanner.isScript(file.toString())) continue;
      List<String> lines = Files.readAllLines(file);
      for (int i = 0; i < lines.size(); i++) {
        Matcher line = IMPORT.matcher(lines.get(i));
        if (!line.matches()) continue;
        List<String> changed = new ArrayList<>(lines);
        changed.set(i, line.group(1) + "'");
        Files.write(file, changed);
        Finished finished = ProjectRun.in(directory, "check");
        assertEquals(1, finished.exitCode(), changed.get(i));
        assertTrue(
            finished.out().startsWith(directory.relativize(file) + ":" + (i + 1) + ":"),
            finished.out());
        assertTrue(finished.out().contains("\n1 error in "), finished.out());
        try (Project project = Project.open(directory)) {
          assertEquals(1, project.problems().size());
          Problem problem = project.problems().get(0);
          assertEquals(
              List.of(Url.of(file.toRealPath()), i + 1), List.of(problem.file(), problem.line()));
        }
        misspelled++;
      }
      Files.write(file, lines);
    }
    assertTrue(misspelled >= 9, "Only " + misspelled + " imports were misspelled");
  }

  /** Copies a project with a link to its packages, and returns the new files. */
  private List<Path> copy(Path template) throws IOException {
    Path packages = template.resolve("node_modules");
    List<Path> copies = new ArrayList<>();
    try (Stream<Path> all = Files.walk(template)) {
      for (Path file :
          all.filter(path -> !path.startsWith(packages) && Files.isRegularFile(path)).toList()) {
        Path copy = directory.resolve(template.relativize(file));
        Files.createDirectories(copy.getParent());
        copies.add(Files.copy(file, copy));
      }
    }
    Files.createSymbolicLink(directory.resolve("node_modules"), packages);
    return copies;
  }

  private static List<String> drawnTexts(Path where, String entry) throws Exception {
    Finished finished = ProjectRun.in(where, System.getenv(), "graph", entry, "--format", "svg");
    assertEquals(0, finished.exitCode(), finished.err());
    return textsIn(finished.out());
  }

  private static List<String> textsIn(String svg) throws Exception {
    DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();
    xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    NodeList texts =
        xml.newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .sorted()
        .toList();
  }

  @Test
  void theManualsPictureIsOfTheExample() throws Exception {
    assertEquals(
        drawnTexts(Path.of("spec/examples/shop"), "src/main.ts"),
        textsIn(Files.readString(Path.of("spec/graph.svg"))));
  }

  @Test
  void namesStayTextInAPicture() throws Exception {
    Trees.write(directory, "m.js", "import '\"]; <script>&lt;&#65;&x;\\\\N\\n\\uffff'");
    assertEquals(
        List.of("m.js", "✗ \"]; <script>&lt;&#65;&x;\\N\\n\\uffff"), drawnTexts(directory, "m.js"));
  }
}
