package dev.resolvent.host.image.registry;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A registry gave no answer, which is not the same as a refusal. A cached tag may stand in. */
final class UnavailableException extends IOException {
  UnavailableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
