package dev.resolvent.host.disk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElseGet;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Lists directories with {@link LinuxCalls}. Threads may share it. */
final class NativeLister {
  private static final int BUFFER_BYTES = 32 << 10;

  private static final int LONGEST_PATH = 4_096;
  private static final int LONGEST_RECORD = 280;

  private record Scratch(ByteBuffer bytes, long address) {}

  private final Queue<Scratch> idle = new ConcurrentLinkedQueue<>();
  private final boolean pathsAreUtf8 = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));

  /**
   * Returns null if the directory has more entries than fit, or if anything fails. Java then takes
   * over.
   */
  @Nullable DirectoryListing list(Path directory, int mostBytes) {
    // The final slash makes the call fail, rather than wait, if the name has become a pipe.
    String path = directory + "/\0";
    if (path.length() > LONGEST_PATH || !(pathsAreUtf8 || FileNames.isAscii(path))) return null;
    Scratch scratch = requireNonNullElseGet(idle.poll(), NativeLister::newScratch);
    try {
      scratch.bytes().put(0, path.getBytes(UTF_8));
      int descriptor = LinuxCalls.open(scratch.address());
      if (descriptor < 0) return null;
      try {
        return read(descriptor, scratch, mostBytes);
      } finally {
        LinuxCalls.close(descriptor);
      }
    } finally {
      idle.add(scratch);
    }
  }

  private static @Nullable DirectoryListing read(int descriptor, Scratch scratch, int mostBytes) {
    byte[] records = {};
    while (records.length + LONGEST_RECORD <= mostBytes) {
      int room = Math.min(BUFFER_BYTES, mostBytes - records.length);
      int length = (int) LinuxCalls.getdents(descriptor, scratch.address(), room);
      if (length <= 0) return length == 0 ? new TypedListing(records) : null;
      records = Arrays.copyOf(records, records.length + length);
      scratch.bytes().get(0, records, records.length - length, length);
    }
    return null;
  }

  private static Scratch newScratch() {
    ByteBuffer bytes = ByteBuffer.allocateDirect(BUFFER_BYTES);
    return new Scratch(bytes, LinuxCalls.addressOf(bytes));
  }
}
