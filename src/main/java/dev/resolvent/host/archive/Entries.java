package dev.resolvent.host.archive;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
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

  /** The files by name. They can be opened for as long as the archive is open. */
  public static Map<String, Entry> of(ZipFile archive) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (ZipEntry entry : Collections.list(archive.entries())) {
      // Some Windows tools write backslashes, and some others start each name with "./" or "/".
      String name = entry.getName().replace('\\', '/').replaceFirst("^\\.?/", "");
      if (!name.isEmpty() && !name.endsWith("/")) {
        entries.putIfAbsent(name, () -> archive.getInputStream(entry));
      }
    }
    return entries;
  }

  /** Opens one file of an archive on disk. Closing the stream closes the archive. */
  static InputStream open(Path archive, String name) throws IOException {
    ZipFile zip = new ZipFile(archive.toFile());
    try {
      ZipEntry entry = zip.getEntry(name);
      if (entry == null) throw new NoSuchFileException(name);
      return new FilterInputStream(zip.getInputStream(entry)) {
        @Override
        public void close() throws IOException {
          zip.close();
        }
      };
    } catch (IOException e) {
      zip.close();
      throw e;
    }
  }
}
