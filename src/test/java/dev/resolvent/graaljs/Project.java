package dev.resolvent.graaljs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes small projects for the tests. */
final class Project {
  private Project() {}

  /** Takes each file's path followed by its text. */
  static Path write(Path directory, String... files) throws IOException {
    for (int i = 0; i < files.length; i += 2) {
      Path file = directory.resolve(files[i]);
      Files.createDirectories(file.getParent());
      Files.writeString(file, files[i + 1]);
    }
    return directory;
  }

  /** The default export of main.mjs, as text. */
  static String result(GraalJs js) {
    return js.importModule("./main.mjs").getMember("default").toString();
  }

  static String run(Path directory, String... files) throws IOException {
    try (GraalJs js = GraalJs.open(write(directory, files))) {
      return result(js);
    }
  }
}
