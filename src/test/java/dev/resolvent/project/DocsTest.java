package dev.resolvent.project;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.resolvent.testing.DocExamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    List<DocExamples.Example> examples =
        DocExamples.all().stream().filter(example -> !example.isLive()).toList();
    assertFalse(examples.isEmpty());
    return examples.stream()
        .map(
            example ->
                dynamicTest(
                    example.name(),
                    () ->
                        DocExamples.check(example, Files.createTempDirectory(scratch, "example"))));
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
