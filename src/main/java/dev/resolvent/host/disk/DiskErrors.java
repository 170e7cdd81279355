package dev.resolvent.host.disk;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;

/** Puts what a file system throws into words. */
public final class DiskErrors {
  private DiskErrors() {}

  public static ResolveException of(String action, Url url, IOException cause) {
    return new ResolveException(
        IO_FAILURE, "Cannot " + action + " " + url + ": " + describe(cause), cause);
  }

  private static String describe(IOException cause) {
    if (cause instanceof AccessDeniedException) return "permission denied";
    if (cause instanceof NoSuchFileException) return "it was deleted after it had been found";
    if (cause instanceof FileSystemLoopException) return "its symbolic links form a loop";
    String reason =
        cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }

  /** Throws if the JVM's locale, rather than the name, is why no path can be made of it. */
  public static void checkEncodable(String name, Url url) {
    String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
    if (File.separatorChar == '\\' || Charset.forName(encoding).newEncoder().canEncode(name)) {
      return;
    }
    throw new ResolveException(
        IO_FAILURE,
        "Cannot look up "
            + url
            + ": the JVM's locale encodes file names as "
            + encoding
            + ", which lacks some of their characters. Start Java with LC_ALL=C.UTF-8.");
  }
}
