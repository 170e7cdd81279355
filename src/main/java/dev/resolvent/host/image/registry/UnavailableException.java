package dev.resolvent.host.image.registry;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A registry was unavailable. Unlike a refusal, this allows the pull to use the cached image for
 * the tag.
 */
final class UnavailableException extends IOException {
  UnavailableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
