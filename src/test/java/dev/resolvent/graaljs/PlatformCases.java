package dev.resolvent.graaljs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The expressions that the platform's globals and built-ins are checked by. */
final class PlatformCases {
  private static final Path FILE =
      Path.of("src/test/resources/dev/resolvent/graaljs/platform-cases.txt");

  record Case(String expression, String expected) {
    /** A module whose default export is the text of the expression's value. */
    String asModule() {
      return """
          const thrown = (action) => { try { action() } catch (error) { return error.code ?? error.name } };
          export default String(%s);
          """
          .formatted(expression);
    }
  }

  private PlatformCases() {}

  static List<Case> all() throws IOException {
    return Files.readAllLines(FILE).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" :: ", 2))
        .map(parts -> new Case(parts[0], parts[1]))
        .toList();
  }
}
