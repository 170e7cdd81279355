package dev.resolvent.release;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.DocExamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Matcher;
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
  void everyRelativeLinkLeadsToAFile() throws IOException {
    for (Path page : DocExamples.pages()) {
      Matcher link =
          Pattern.compile("]\\(([^:)#\\s]+)[)#]")
              .matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", ""));
      while (link.find())
        assertTrue(
            Files.exists(page.resolveSibling(link.group(1))), page + " links to " + link.group(1));
    }
  }
}
