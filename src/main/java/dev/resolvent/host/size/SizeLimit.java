package dev.resolvent.host.size;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** Refuses a file for its size, before its bytes can fill the heap. */
public final class SizeLimit {
  /** The most bytes of a source file, as the scanner has it. */
  public static final int SOURCE = 64 << 20;

  /**
   * The most bytes of any file from an archive, an image or a server, and of a module that is run.
   */
  public static final int FILE = 256 << 20;

  private SizeLimit() {}

  public static void check(Url file, long size, int mostBytes) {
    if (size > mostBytes) throw exceeded(file, mostBytes);
  }

  public static ResolveException exceeded(Url file, int mostBytes) {
    return new ResolveException(
        LIMIT_EXCEEDED,
        "Cannot read " + file + ": it is larger than the limit of " + inWords(mostBytes));
  }

  public static String inWords(long bytes) {
    return bytes > 0 && bytes % (1 << 20) == 0 ? (bytes >> 20) + " MiB" : bytes + " bytes";
  }

  /** For a host that learns a file's size only by reading it. */
  public static byte @Nullable [] checked(Url file, byte @Nullable [] contents, int mostBytes) {
    if (contents != null) check(file, contents.length, mostBytes);
    return contents;
  }
}
