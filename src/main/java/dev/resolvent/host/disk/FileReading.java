package dev.resolvent.host.disk;

import dev.resolvent.manifest.file.JsonFiles;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads whole files. */
public final class FileReading {

  private FileReading() {}

  /** The bytes of a file that is within the limit on JSON. */
  static byte[] json(Path path) throws IOException {
    try (InputStream in = open(path)) {
      // The size is only a hint, since the file may be changing.
      byte[] start = new byte[Math.min(in.available(), JsonFiles.MOST_BYTES)];
      int length = in.readNBytes(start, 0, start.length);
      if (length < start.length) return Arrays.copyOf(start, length);
      int next = in.read();
      if (next < 0) return start;
      byte[] rest = in.readNBytes(JsonFiles.MOST_BYTES - length);
      JsonFiles.checkSize(length + 1L + rest.length);
      byte[] whole = Arrays.copyOf(start, length + 1 + rest.length);
      whole[length] = (byte) next;
      System.arraycopy(rest, 0, whole, length + 1, rest.length);
      return whole;
    }
  }

  public static byte[] bytes(Path path) throws IOException {
    try (InputStream in = open(path)) {
      return in.readAllBytes();
    }
  }

  /** The first hundred thousand names in a directory, or empty if it cannot be read. */
  public static Optional<List<String>> names(Path directory) {
    try (Stream<Path> entries = Files.list(directory)) {
      return Optional.of(
          entries.limit(100_000).map(entry -> String.valueOf(entry.getFileName())).toList());
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  private static InputStream open(Path path) throws IOException {
    try {
      // A stream costs half of what a channel does, and has far fewer classes to load.
      if (path.getFileSystem().equals(FileSystems.getDefault()))
        return new FileInputStream(path.toFile());
    } catch (FileNotFoundException forAnyCause) {
      // Opening it again gives an exception whose type tells the cause.
    }
    return Files.newInputStream(path);
  }
}
