package dev.resolvent.scan;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an HTML page says about how its module scripts are resolved. It is immutable. */
public final class ScannedPage {
  private final List<String> importMaps;
  private final @Nullable String base;
  private final boolean isTemplate;

  ScannedPage(List<String> importMaps, @Nullable String base, boolean isTemplate) {
    this.importMaps = List.copyOf(importMaps);
    this.base = base;
    this.isTemplate = isTemplate;
  }

  /** The text of each {@code <script type="importmap">}, in order. It may be no valid JSON. */
  public List<String> importMaps() {
    return importMaps;
  }

  /** The {@code href} of the first {@code <base>} that has one. */
  public Optional<String> base() {
    return Optional.ofNullable(base);
  }

  /**
   * Whether the page shows signs of a template language. A server then decides at which URL it
   * appears, and what its scripts' URLs lead to.
   */
  public boolean isTemplate() {
    return isTemplate;
  }
}
