package dev.resolvent.project.model;

import dev.resolvent.url.Url;
import java.util.List;

/**
 * How a package's own build differs from the preset for browsers.
 *
 * @param isNative whether React Native's bundler builds it
 * @param extensions those that its configs add
 * @param conditions those that its configs add
 * @param otherExtensions those that only its frameworks, or the configs around it, know
 * @param loadPaths where Sass and Less also look
 */
public record Platform(
    boolean isNative,
    List<String> extensions,
    List<String> conditions,
    List<String> otherExtensions,
    List<Url> loadPaths) {
  /** Whether nothing differs. */
  public boolean isPlain() {
    return !isNative
        && extensions.isEmpty()
        && conditions.isEmpty()
        && otherExtensions.isEmpty()
        && loadPaths.isEmpty();
  }
}
