package dev.resolvent.host.failure;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives a code to what a host has thrown. A host that is written in Kotlin or Groovy can throw a
 * checked exception from any method, so whoever calls one catches {@link Exception}.
 */
public final class HostFailures {
  private HostFailures() {}

  /** What a stage has failed with, without the wrapper that its dependents see. */
  public static Throwable unwrapped(Throwable thrown) {
    return thrown instanceof CompletionException && thrown.getCause() != null
        ? thrown.getCause()
        : thrown;
  }

  /** For a call on this thread: a caught interrupt must stay visible to the thread's owner. */
  public static Exception keepingInterrupt(Exception thrown) {
    if (thrown instanceof InterruptedException) Thread.currentThread().interrupt();
    return thrown;
  }

  /** The error for a file or directory that the host has failed on. */
  public static ResolveException unreadable(Url place, Throwable cause) {
    if (cause instanceof ResolveException coded) return coded;
    if (cause instanceof JsonException json) return ResolveException.unreadable(place, json);
    return new ResolveException(
        IO_FAILURE, "Cannot read " + place + ": " + Text.printable(cause.toString()), cause);
  }

  /** Asks a blocking host about a place, and throws only coded errors. */
  public static <T extends @Nullable Object> T asking(Url place, Supplier<T> question) {
    try {
      return question.get();
    } catch (Exception e) {
      throw unreadable(place, keepingInterrupt(e));
    }
  }
}
