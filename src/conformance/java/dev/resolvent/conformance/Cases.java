package dev.resolvent.conformance;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.resolvent.manifest.text.Text;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/**
 * Conformance cases as JUnit dynamic tests. A case is a line of JSON: a batch request with its
 * {@code name} and the fields to {@code expect} in the response.
 *
 * <pre>
 * &#64;TestFactory
 * List&lt;DynamicNode&gt; cases() {
 *   return Cases.bundled().tests();
 * }
 * </pre>
 */
public final class Cases {
  private static final String EXTENSION = ".jsonl";

  /** The cases of each file, by its name. */
  private final Map<String, List<Case>> files;

  private Cases(Map<String, List<Case>> files) {
    this.files = files;
  }

  /** The cases that this release of Resolvent passes. */
  public static Cases bundled() {
    URL directory = requireNonNull(Cases.class.getResource("cases"), "The kit lacks its cases");
    try {
      if (!(directory.openConnection() instanceof JarURLConnection jar)) {
        return in(Path.of(directory.toURI()));
      }
      try (FileSystem zip = FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
        return in(zip.getPath(jar.getEntryName()));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("Cannot read the cases in " + directory, e);
    }
  }

  /**
   * The cases in a directory's .jsonl files.
   *
   * @throws IllegalArgumentException if there are none, or a line is no case
   */
  public static Cases in(Path directory) throws IOException {
    Map<String, List<Case>> files = new TreeMap<>();
    try (Stream<Path> listed = Files.list(directory)) {
      for (Path file : listed.filter(path -> path.toString().endsWith(EXTENSION)).toList()) {
        files.put(file.getFileName().toString(), read(file));
      }
    }
    if (files.values().stream().allMatch(List::isEmpty)) {
      throw new IllegalArgumentException(directory + " holds no cases in " + EXTENSION + " files");
    }
    return new Cases(files);
  }

  private static List<Case> read(Path file) throws IOException {
    List<String> lines = Text.decode(Files.readAllBytes(file)).lines().toList();
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank()) cases.add(Case.parse(lines.get(i), file + ":" + (i + 1)));
    }
    return cases;
  }

  /** A test for each case, through batch and the stepped, sync and async drivers. */
  public List<DynamicNode> tests() {
    return tests(item -> true, Case::checkOwnDrivers);
  }

  /** A test through your driver for each case that runs on a machine up to its first result. */
  public List<DynamicNode> tests(Driver driver) {
    return tests(Case::suitsAnyDriver, item -> item.check(driver));
  }

  private List<DynamicNode> tests(Predicate<Case> chosen, Consumer<Case> check) {
    List<DynamicNode> containers = new ArrayList<>();
    files.forEach(
        (name, cases) -> {
          List<DynamicTest> tests =
              cases.stream()
                  .filter(chosen)
                  .map(item -> dynamicTest(item.name(), () -> check.accept(item)))
                  .toList();
          if (!tests.isEmpty()) containers.add(dynamicContainer(name, tests));
        });
    return containers;
  }
}
