package dev.resolvent.project;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.DocExamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class DocsTest {
  @TestFactory
  Stream<DynamicTest> javaExamplesCompileAndRun(@TempDir Path scratch) throws IOException {
    return DocExamples.tests(/* live= */ false, scratch);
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
