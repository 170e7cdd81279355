package dev.resolvent.host.npm.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Says where each file of a package lies in the cache's entry for it. An entry is the files' bytes,
 * then this index, then a trailer. spec/locked.md has the layout, which every later release has to
 * read.
 */
final class PackageIndex {
  /** "RSVPKG" and the version, "01". */
  private static final long MAGIC = 0x5253_5650_4B47_3031L;

  private static final int TRAILER = Integer.BYTES + Integer.BYTES + Long.BYTES;
  private static final int MOST_BYTES = 64 << 20;

  /** The bytes of one file. */
  record Span(long start, long size, int crc) {}

  private final Map<String, Span> files;

  PackageIndex(Map<String, Span> files) {
    this.files = files;
  }

  /** The index of an entry, or null if the entry is missing or its index is damaged. */
  static @Nullable PackageIndex read(Path entry, String key) throws IOException {
    if (!Files.isRegularFile(entry)) return null;
    try (RandomAccessFile file = new RandomAccessFile(entry.toFile(), "r")) {
      long end = file.length() - TRAILER;
      if (end < 0) return null;
      ByteBuffer trailer = ByteBuffer.wrap(bytesAt(file, end, TRAILER));
      int length = trailer.getInt();
      int crc = trailer.getInt();
      if (trailer.getLong() != MAGIC || length < 0 || length > Math.min(end, MOST_BYTES))
        return null;
      byte[] index = bytesAt(file, end - length, length);
      return crcOf(key, index) == crc ? parse(ByteBuffer.wrap(index)) : null;
    }
  }

  private static byte[] bytesAt(RandomAccessFile file, long start, int length) throws IOException {
    byte[] bytes = new byte[length];
    file.seek(start);
    file.readFully(bytes);
    return bytes;
  }

  private static @Nullable PackageIndex parse(ByteBuffer index) {
    Map<String, Span> files = new LinkedHashMap<>();
    try {
      while (index.hasRemaining()) {
        byte[] name = new byte[index.getChar()];
        index.get(name);
        files.put(
            new String(name, UTF_8), new Span(index.getLong(), index.getLong(), index.getInt()));
      }
      return new PackageIndex(files);
    } catch (BufferUnderflowException cutShort) {
      return null;
    }
  }

  /** The sum covers the key too, so that one package's entry cannot pass for another's. */
  private static int crcOf(String key, byte[] index) {
    CRC32 sum = new CRC32();
    sum.update(key.getBytes(UTF_8));
    sum.update(index);
    return (int) sum.getValue();
  }

  /** Writes the index and the trailer. */
  void writeTo(OutputStream out, String key) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream index = new DataOutputStream(bytes);
    for (Map.Entry<String, Span> file : files.entrySet()) {
      byte[] name = file.getKey().getBytes(UTF_8);
      index.writeShort(name.length);
      index.write(name);
      index.writeLong(file.getValue().start());
      index.writeLong(file.getValue().size());
      index.writeInt(file.getValue().crc());
    }
    bytes.writeTo(out);
    int crc = crcOf(key, bytes.toByteArray());
    out.write(ByteBuffer.allocate(TRAILER).putInt(bytes.size()).putInt(crc).putLong(MAGIC).array());
  }

  List<String> names() {
    return List.copyOf(files.keySet());
  }

  int size() {
    return files.size();
  }

  Span spanOf(String name) {
    return requireNonNull(files.get(name));
  }
}
