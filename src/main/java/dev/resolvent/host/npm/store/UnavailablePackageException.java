package dev.resolvent.host.npm.store;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.util.Objects.requireNonNull;

import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.host.failure.IoFailures;
import dev.resolvent.host.failure.LimitException;
import dev.resolvent.host.http.FetchException;
import dev.resolvent.host.npm.lock.LockedPackage;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A package of the lockfile cannot be had. Every import that leads into it fails with this. */
public final class UnavailablePackageException extends ResolveException {
  private UnavailablePackageException(ErrorCode code, String message, Throwable cause) {
    super(code, message, cause);
  }

  static UnavailablePackageException of(LockedPackage locked, Throwable thrown) {
    Throwable cause = HostFailures.unwrapped(thrown);
    if (cause instanceof UncheckedIOException unchecked)
      cause = requireNonNull(unchecked.getCause());
    if (cause instanceof UnavailablePackageException already) return already;
    ErrorCode code =
        cause instanceof ResolveException coded
            ? coded.code()
            : cause instanceof LimitException || cause instanceof OutOfMemoryError
                ? LIMIT_EXCEEDED
                : IO_FAILURE;
    return new UnavailablePackageException(
        code,
        Text.printable("Cannot get the package " + locked + ": " + describe(cause) + "."),
        cause);
  }

  private static String describe(Throwable cause) {
    if (cause instanceof FetchException failed) return failed.asClause();
    if (cause instanceof IOException io) return IoFailures.describe(io);
    if (cause instanceof NoClassDefFoundError)
      return "unpacking it needs org.apache.commons:commons-compress; add that to your dependencies";
    return cause instanceof ResolveException
        ? String.valueOf(cause.getMessage())
        : cause.toString();
  }
}
