package dev.resolvent.host.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Lists the files of an archive. */
public final class Entries {
  /** Opens one file. */
  @FunctionalInterface
  public interface Entry {
    InputStream open() throws IOException;
  }

  private Entries() {}

  /** Adds each file whose name is not there yet. */
  public static void addAll(ZipFile archive, Map<String, Entry> entries) {
    for (ZipEntry entry : Collections.list(archive.entries())) {
      // Some Windows tools write backslashes, and some others start each name with "./" or "/".
      String name = entry.getName().replace('\\', '/').replaceFirst("^\\.?/", "");
      if (!name.isEmpty() && !name.endsWith("/")) {
        entries.putIfAbsent(name, () -> archive.getInputStream(entry));
      }
    }
  }
}
