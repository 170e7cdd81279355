package dev.resolvent.pack.output;

import dev.resolvent.host.disk.FileReading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * What else lies in a directory that a pack does not have to itself, as a bundle for Bare does not.
 *
 * @param packed the files that other packs there list. This pack may replace one, but not delete
 *     it.
 * @param recognizer tells an earlier output that no record lists, such as a bundle of bare-pack's
 */
record Neighbours(Set<String> packed, PackWriter.Recognizer recognizer) {
  private static final String RECORD_ENDING = "." + PackRecord.NAME;

  /** The name of the record of the pack whose main file has this name. */
  static String recordOf(String name) {
    return "." + name + RECORD_ENDING;
  }

  /** Reads the records in a directory, all but a pack's own. */
  static Neighbours in(Path directory, String ownRecord, PackWriter.Recognizer recognizer)
      throws IOException {
    Set<String> packed = new HashSet<>();
    if (Files.isDirectory(directory)) {
      for (String name : FileReading.names(directory)) {
        if (name.startsWith(".") && name.endsWith(RECORD_ENDING) && !name.equals(ownRecord))
          packed.addAll(PackRecord.read(directory.resolve(name)).keySet());
      }
    }
    return new Neighbours(packed, recognizer);
  }

  /** Whether a regular file, which has this path in the directory, is the work of a pack. */
  boolean isPacked(String path, Path file) throws IOException {
    return packed.contains(path) || recognizer.isEarlierOutput(file);
  }
}
