package dev.resolvent.host.archive;

import dev.resolvent.manifest.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Lists and reads the files of an archive. */
public final class Entries {
  /** One file. */
  @FunctionalInterface
  public interface Entry {
    /** Its bytes, or null if there are more than {@code most}. */
    byte @Nullable [] read(int most) throws IOException;
  }

  /** Opens a file whose size nobody has stated. */
  @FunctionalInterface
  interface Source {
    InputStream open() throws IOException;
  }

  private Entries() {}

  /** The files by name. They can be read for as long as the archive is open. */
  public static Map<String, Entry> of(ZipFile archive) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (ZipEntry entry : Collections.list(archive.entries())) {
      // Some Windows tools write backslashes, and some others start each name with "./" or "/".
      String name = entry.getName().replace('\\', '/').replaceFirst("^\\.?/", "");
      if (!name.isEmpty() && !name.endsWith("/")) {
        entries.putIfAbsent(name, most -> read(archive, entry, most));
      }
    }
    return entries;
  }

  /** Returns null if the archive's index says that the entry has more than {@code most} bytes. */
  static byte @Nullable [] read(ZipFile archive, ZipEntry entry, int most) throws IOException {
    if (entry.getSize() > most) return null;
    try (InputStream in = archive.getInputStream(entry)) {
      byte[] bytes = in.readNBytes((int) Math.max(0, entry.getSize()));
      // ZipFile checks no sums. Yarn does not compress most entries, so no inflater would notice
      // damage either.
      CRC32 sum = new CRC32();
      sum.update(bytes);
      if (sum.getValue() != entry.getCrc())
        throw new ZipException("the checksum of " + Text.quoted(entry.getName()) + " is wrong");
      return bytes;
    }
  }

  /** Returns null beyond {@code most} bytes. Measuring first keeps such a file out of the heap. */
  static byte @Nullable [] measureAndRead(Source source, int most) throws IOException {
    long length = 0;
    try (InputStream in = source.open()) {
      byte[] buffer = new byte[8192];
      for (int count = 0; count >= 0 && length <= most; count = in.read(buffer)) length += count;
    }
    if (length > most) return null;
    try (InputStream in = source.open()) {
      return in.readNBytes(most);
    }
  }

  /** Opens one file of an archive on disk. Closing the stream closes the archive. */
  static InputStream open(Path archive, String name) throws IOException {
    ZipFile zip = new ZipFile(archive.toFile());
    try {
      ZipEntry entry = zip.getEntry(name);
      if (entry == null) throw new NoSuchFileException(name);
      // ZipFile checks no sums.
      return new SummedStream(zip.getInputStream(entry), entry.getSize(), entry.getCrc()) {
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
