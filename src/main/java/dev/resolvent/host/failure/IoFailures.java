package dev.resolvent.host.failure;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;

/** Turns the exceptions from reading and writing files into coded errors with readable messages. */
public final class IoFailures {
  private IoFailures() {}

  public static String describe(IOException cause) {
    if (cause instanceof EOFException) return "it is truncated";
    if (cause instanceof FileSystemLoopException) return "its symbolic links form a loop";
    if (cause instanceof AccessDeniedException denied) {
      return "permission denied for " + denied.getFile();
    }
    if (cause instanceof NoSuchFileException missing) return missing.getFile() + " does not exist";
    if (cause instanceof FileAlreadyExistsException file) {
      return file.getFile() + " is not a directory";
    }
    return cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage();
  }

  /** Makes the error for a path from the environment that this JVM cannot represent. */
  public static ResolveException coded(String action, InvalidPathException cause) {
    return coded(
        action,
        new IOException(
            cause.getMessage() + ". If the locale is why, start Java with LC_ALL=C.UTF-8.", cause));
  }

  /** Makes an error whose message starts with "Cannot", followed by {@code action}. */
  public static ResolveException coded(String action, IOException cause) {
    return new ResolveException(
        cause instanceof LimitException ? LIMIT_EXCEEDED : IO_FAILURE,
        Text.printable("Cannot " + action + ": " + describe(cause)),
        cause);
  }
}
