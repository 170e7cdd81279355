package dev.resolvent.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.DocExamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class DocsTest {
  /** These pages are about the project as a whole, and not about one thing that a user calls. */
  private static final Set<String> NOT_TOPICS =
      Set.of("README.md", "architecture.md", "performance.md", "testing.md");

  /** The groups are the file, which is empty within one page, and the anchor if there is one. */
  private static final Pattern RELATIVE_LINK = Pattern.compile("]\\(([^:)#\\s]*)(?:#([^)]*))?\\)");

  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  @TestFactory
  Stream<DynamicTest> javaExamplesCompileAndRun(@TempDir Path scratch) throws IOException {
    return DocExamples.tests(/* live= */ false, scratch);
  }

  @Test
  void everyTopicWithJavaOpensWithAnExampleAndItsImports() throws IOException {
    for (Path page : DocExamples.pages()) {
      String text = Files.readString(page);
      int example = text.indexOf("\n```java\n");
      if (example < 0 || NOT_TOPICS.contains(page.getFileName().toString())) continue;
      int heading = text.indexOf("\n## ");
      assertTrue(
          heading < 0 || example < heading, page + " has no example before its first section");
      assertTrue(
          text.startsWith("\n```java\nimport ", example),
          page + " shows no imports in its first example");
    }
  }

  @Test
  void everyRelativeLinkLeadsToAFileAndItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : DocExamples.pages()) {
      for (MatchResult link : links(page)) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        String anchor = link.group(2);
        if (!Files.exists(target) || (anchor != null && !anchors(target).contains(anchor)))
          broken.add(page + " " + link.group());
      }
    }
    assertEquals(List.of(), broken);
  }

  /** A link could reach only the first of two such headings. */
  @Test
  void noTwoHeadingsOfAPageHaveOneAnchor() throws IOException {
    for (Path page : DocExamples.pages()) {
      List<String> anchors = anchors(page);
      assertEquals(anchors.stream().distinct().toList(), anchors, page.toString());
    }
  }

  @Test
  void theIndexListsEveryPage() throws IOException {
    Path index = Path.of("spec/README.md");
    List<Path> unlisted = new ArrayList<>(DocExamples.pages());
    unlisted.removeIf(page -> page.endsWith("README.md"));
    for (MatchResult link : links(index)) unlisted.remove(index.resolveSibling(link.group(1)));
    assertEquals(List.of(), unlisted);
  }

  private static List<MatchResult> links(Path page) throws IOException {
    return RELATIVE_LINK.matcher(prose(page).replaceAll("`[^`\n]*`", "")).results().toList();
  }

  /** The anchors that GitHub gives to the headings of a page. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?s)```.*?```", "");
  }
}
