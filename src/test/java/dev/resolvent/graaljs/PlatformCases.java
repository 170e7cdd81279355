package dev.resolvent.graaljs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The expressions that the platform's globals and built-ins are checked by. */
final class PlatformCases {
  private static final Path FOLDER = Path.of("src/test/resources/dev/resolvent/graaljs");

  record Case(String expression, String expected) {
    /** A module whose default export is the text of the expression's value. */
    String asModule() {
      return """
          const thrown = (action) => { try { action() } catch (error) { return error.code ?? error.name } };
          const rejected = (promise) => promise.then(() => 'nothing', (error) => error.name);
          export default String(%s);
          """
          .formatted(expression);
    }
  }

  private PlatformCases() {}

  static List<Case> all() throws IOException {
    return read("platform-cases.txt");
  }

  static List<Case> withPolyfills() throws IOException {
    return read("polyfill-cases.txt");
  }

  private static List<Case> read(String name) throws IOException {
    return Files.readAllLines(FOLDER.resolve(name)).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" :: ", 2))
        .map(parts -> new Case(parts[0], parts[1]))
        .toList();
  }
}
