package dev.resolvent.graaljs;

import dev.resolvent.testing.Trees;
import java.nio.file.Path;

/** Writes small projects for the tests. */
final class Project {
  private Project() {}

  /** Takes a text block of files, or each file's path followed by its text. */
  static Path write(Path directory, String... files) {
    if (files.length == 1) Trees.write(directory, files[0]);
    else Trees.write(directory, files);
    return directory;
  }

  /** The default export of main.mjs, as text. */
  static String result(GraalJs js) {
    return js.importModule("./main.mjs").getMember("default").toString();
  }

  static String run(Path directory, String... files) {
    try (GraalJs js = GraalJs.open(write(directory, files))) {
      return result(js);
    }
  }
}
