package dev.resolvent.project.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The paths in a Git index of version 2, 3 or 4, as gitformat-index describes it. Git itself is
 * never run, because a repository's config can make it start other programs.
 *
 * @param paths each entry's path from the top of the working tree
 * @param sharedIndex the hash of the file that holds the other entries of a split index, or null
 */
record GitIndex(List<String> paths, @Nullable String sharedIndex) {
  private static final int SIGNATURE = 0x44495243;
  private static final int LINK_EXTENSION = 0x6C696E6B;
  private static final int STAT_BYTES = 40;
  private static final int HAS_MORE_FLAGS = 0x4000;
  private static final int LONGEST_PATH = 1 << 16;
  private static final int MOST_PATH_BYTES = 64 << 20;

  /** Throws {@link IllegalArgumentException} with the cause if the bytes are no index. */
  static GitIndex parse(byte[] bytes, int hashBytes) {
    try {
      ByteBuffer in = ByteBuffer.wrap(bytes);
      int version = in.getInt() == SIGNATURE ? in.getInt() : 0;
      if (version < 2 || version > 4)
        throw new IllegalArgumentException("it is no Git index of version 2, 3 or 4");
      List<String> paths = readEntries(in, version, hashBytes);
      return new GitIndex(paths, findSharedIndex(in, hashBytes));
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("it is cut short or damaged", e);
    }
  }

  private static List<String> readEntries(ByteBuffer in, int version, int hashBytes) {
    List<String> paths = new ArrayList<>();
    byte[] path = new byte[LONGEST_PATH];
    int length = 0;
    int total = 0;
    for (int left = in.getInt(); left > 0; left--) {
      int start = in.position();
      skip(in, STAT_BYTES + hashBytes);
      if ((in.getShort() & HAS_MORE_FLAGS) != 0) skip(in, 2);
      // Version 4 says how much of the previous path to drop, and the others pad each entry.
      length = version == 4 ? length - readOffset(in) : 0;
      for (byte b = in.get(); b != 0; b = in.get()) path[length++] = b;
      if (version < 4) skip(in, (start - in.position()) & 7);
      paths.add(new String(path, 0, length, UTF_8));
      total += length;
      if (total > MOST_PATH_BYTES)
        throw new IllegalArgumentException("its paths pass the limit of 64 MiB");
    }
    return paths;
  }

  private static int readOffset(ByteBuffer in) {
    int value = -1;
    byte b;
    do {
      b = in.get();
      value = Objects.checkIndex((value + 1) << 7 | (b & 0x7F), LONGEST_PATH);
    } while (b < 0);
    return value;
  }

  private static @Nullable String findSharedIndex(ByteBuffer in, int hashBytes) {
    while (in.remaining() >= 8 + hashBytes) {
      boolean isLink = in.getInt() == LINK_EXTENSION;
      int size = in.getInt();
      if (isLink) {
        byte[] hash = new byte[hashBytes];
        in.get(hash);
        return HexFormat.of().formatHex(hash);
      }
      skip(in, size);
    }
    return null;
  }

  private static void skip(ByteBuffer in, int bytes) {
    in.position(in.position() + Objects.checkIndex(bytes, in.remaining() + 1));
  }
}
