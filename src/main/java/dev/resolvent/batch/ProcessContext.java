package dev.resolvent.batch;

import java.util.Map;
import java.util.function.Consumer;

/**
 * What the process around the requests supplies.
 *
 * @param environment its variables, such as NODE_PATH
 * @param progress takes a line about a slow download, which replaces the line before it
 */
public record ProcessContext(Map<String, String> environment, Consumer<String> progress) {
  /** No variables and no progress, so that a request means the same everywhere. */
  public static ProcessContext none() {
    return new ProcessContext(Map.of(), line -> {});
  }
}
