package dev.resolvent.host.bundle;

import java.io.IOException;

/** A file could be read, but is no bundle or a damaged one. */
final class MalformedBundleException extends IOException {
  MalformedBundleException(String message) {
    super(message);
  }
}
