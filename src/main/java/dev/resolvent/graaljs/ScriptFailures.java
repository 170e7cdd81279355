package dev.resolvent.graaljs;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.ResolveException;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;

/** Carries a {@link ResolveException} through the engine, which passes on only its message. */
final class ScriptFailures {
  private @Nullable ResolveException last;

  /** The {@code code} that Node.js would give the error. */
  static String code(ResolveException failure, boolean isImport) {
    return switch (failure.code()) {
      case MODULE_NOT_FOUND -> isImport ? "ERR_MODULE_NOT_FOUND" : "MODULE_NOT_FOUND";
      case INVALID_PACKAGE_CONFIGURATION -> "ERR_INVALID_PACKAGE_CONFIG";
      default -> "ERR_" + failure.code();
    };
  }

  /** Remembers a failure, and returns the message that scripts see. */
  String send(ResolveException failure) {
    last = failure;
    return String.valueOf(failure.getMessage());
  }

  /**
   * The remembered failure if that is what the script has let through, or else the error itself.
   */
  RuntimeException receive(PolyglotException thrown) {
    ResolveException failure = last;
    boolean isSame =
        failure != null
            && String.valueOf(thrown.getMessage()).endsWith(": " + failure.getMessage());
    return isSame ? requireNonNull(failure) : thrown;
  }
}
