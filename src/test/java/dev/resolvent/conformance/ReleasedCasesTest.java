package dev.resolvent.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.release.Release;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the conformance cases of each release, straight from the jar of its kit. */
class ReleasedCasesTest {
  @TestFactory
  List<DynamicNode> cases() throws IOException {
    List<DynamicNode> releases = new ArrayList<>();
    for (Release release : Release.all()) {
      releases.add(dynamicContainer(release.toString(), testsOf(release)));
    }
    return releases;
  }

  private static List<DynamicTest> testsOf(Release release) throws IOException {
    Map<String, JsonValue> corrections =
        ((JsonObject) JsonValue.parse(Files.readAllBytes(release.file("corrected-cases.json"))))
            .toMap();
    List<DynamicTest> tests = new ArrayList<>();
    for (DynamicNode file : casesOf(release).tests()) {
      for (DynamicNode node : ((DynamicContainer) file).getChildren().toList()) {
        DynamicTest test = (DynamicTest) node;
        String name = file.getDisplayName() + ": " + test.getDisplayName();
        tests.add(corrections.remove(name) == null ? test : mustDiffer(test));
      }
    }
    assertEquals(Set.of(), corrections.keySet(), "These corrections name no case");
    return tests;
  }

  private static Cases casesOf(Release release) throws IOException {
    try (FileSystem kit = FileSystems.newFileSystem(release.file("resolvent-conformance.jar"))) {
      return Cases.in(kit.getPath("dev/resolvent/conformance/cases"));
    }
  }

  /** A corrected case has to fail, so that the list cannot hide a case that still holds. */
  private static DynamicTest mustDiffer(DynamicTest corrected) {
    return dynamicTest(
        "corrected: " + corrected.getDisplayName(),
        () -> assertThrows(AssertionError.class, corrected.getExecutable()));
  }
}
