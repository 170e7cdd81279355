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
import java.nio.file.NotDirectoryException;

/** Puts what a file system throws into words. */
public final class DiskErrors {
  private DiskErrors() {}

  public static ResolveException of(String action, Url url, IOException cause) {
    return new ResolveException(
        IO_FAILURE, "Cannot " + action + " " + url + ": " + describe(cause), cause);
  }

  /** A link that leads through a file gives ENOTDIR, for which Java has only the system's words. */
  public static boolean meansAbsent(IOException cause) {
    return cause instanceof NoSuchFileException
        || cause instanceof NotDirectoryException
        || (cause instanceof FileSystemException failure
            && "Not a directory".equals(failure.getReason()));
  }

  private static String describe(IOException cause) {
    if (cause instanceof AccessDeniedException) return "permission denied";
    if (cause instanceof NoSuchFileException) return "it was deleted after it had been found";
    String reason =
        cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
    if (cause instanceof FileSystemLoopException
        || (reason != null && reason.contains("levels of symbolic links"))) {
      return "its symbolic links form a loop";
    }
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
