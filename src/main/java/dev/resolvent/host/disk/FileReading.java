package dev.resolvent.host.disk;

import dev.resolvent.manifest.file.JsonFiles;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;

/** Reads whole files and directories. */
public final class FileReading {
  /** What the JVM puts in place of a byte in a file's name that it cannot decode. */
  private static final char UNDECODED = '\uFFFD';

  private FileReading() {}

  /** The bytes of a file that is within the limit on JSON. */
  public static byte[] json(Path path) throws IOException {
    return bytes(path, JsonFiles.MOST_BYTES, JsonFiles::checkSize);
  }

  /**
   * {@code checkSize} throws beyond {@code most} bytes, and is called before any of them is read.
   */
  public static byte[] bytes(Path path, int most, LongConsumer checkSize) throws IOException {
    try (InputStream in = open(path)) {
      int size = in.available();
      checkSize.accept(size);
      byte[] start = new byte[size];
      int length = readInPieces(in, start);
      if (length < size) return Arrays.copyOf(start, length);
      // The size was only a hint, since the file may be changing.
      int next = in.read();
      if (next < 0) return start;
      byte[] rest = in.readNBytes(most - length);
      checkSize.accept(length + 1L + rest.length);
      byte[] whole = Arrays.copyOf(start, length + 1 + rest.length);
      whole[length] = (byte) next;
      System.arraycopy(rest, 0, whole, length + 1, rest.length);
      return whole;
    }
  }

  /** The JDK copies each read through native memory of the same size. */
  private static int readInPieces(InputStream in, byte[] bytes) throws IOException {
    int length = 0;
    while (length < bytes.length) {
      int count = in.read(bytes, length, Math.min(1 << 20, bytes.length - length));
      if (count < 0) break;
      length += count;
    }
    return length;
  }

  /**
   * All the names in a directory. {@code File.list()} would not do, because it returns what it has
   * so far when the system fails in the middle.
   */
  public static List<String> names(Path directory) throws IOException {
    List<String> names = new ArrayList<>();
    // The dot makes the call fail, rather than wait, if the name has become a pipe.
    boolean mayBePipe = directory.getFileSystem().equals(FileSystems.getDefault());
    try (DirectoryStream<Path> entries =
        Files.newDirectoryStream(mayBePipe ? directory.resolve(".") : directory)) {
      for (Path entry : entries) names.add(String.valueOf(entry.getFileName()));
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return names;
  }

  /**
   * Throws if a name that no file has is how {@link #names} spells one that the JVM cannot decode.
   * That file exists, and must not pass for absent.
   */
  public static void checkDecoded(Path directory, String name) throws IOException {
    if (name.indexOf(UNDECODED) >= 0 && names(directory).contains(name)) {
      throw new IOException(
          "its name is not valid "
              + System.getProperty("sun.jnu.encoding", "UTF-8")
              + ", so Java cannot open it");
    }
  }

  public static InputStream open(Path path) throws IOException {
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
