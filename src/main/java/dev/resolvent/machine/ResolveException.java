package dev.resolvent.machine;

import dev.resolvent.manifest.JsonException;
import dev.resolvent.url.Url;
import dev.resolvent.url.login.Logins;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An import did not resolve. The message names the file and the cause, and shows no URL's login.
 */
public class ResolveException extends RuntimeException {
  private final ErrorCode code;
  private final transient List<Attempt> tried;

  /** An error with a code. */
  public ResolveException(ErrorCode code, String message) {
    this(code, message, List.of());
  }

  /** An error that another caused. */
  public ResolveException(ErrorCode code, String message, Throwable cause) {
    super(withoutLogins(message), cause);
    this.code = code;
    this.tried = List.of();
  }

  /** An error that follows a search. */
  public ResolveException(ErrorCode code, String message, List<Attempt> tried) {
    super(withoutLogins(message));
    this.code = code;
    this.tried = List.copyOf(tried);
  }

  private static @Nullable String withoutLogins(@Nullable String message) {
    return message == null ? null : Logins.hiddenIn(message);
  }

  /** The error for a file whose JSON is malformed or passes a limit. */
  public static ResolveException unreadable(Url file, JsonException cause) {
    ErrorCode code =
        cause.isLimitExceeded()
            ? ErrorCode.LIMIT_EXCEEDED
            : ErrorCode.INVALID_PACKAGE_CONFIGURATION;
    return new ResolveException(code, "Cannot read " + file + ": " + cause.getMessage(), cause);
  }

  /** The kind of error. */
  public final ErrorCode code() {
    return code;
  }

  /** The candidates that did not exist, in order; empty unless a search failed. */
  public List<Attempt> tried() {
    return tried == null ? List.of() : tried;
  }

  @Override
  @SuppressWarnings("OverrideThrowableToString") // A stack trace should show the code.
  public String toString() {
    return getClass().getName() + " [" + code + "]: " + getMessage();
  }
}
