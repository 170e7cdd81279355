package dev.resolvent.style;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The rules for the references of style sheets and of components' templates. */
public final class StyleRules {
  private final Algorithm files;

  /**
   * @param project makes a new builder with the project's aliases, roots and tsconfig
   * @param loadPaths the directories in which Sass and Less also look
   */
  public StyleRules(Supplier<Bundler.Builder> project, List<Url> loadPaths) {
    files =
        project.get().preferRelative(true).extensions(".css", ".scss", ".sass", ".less").build();
  }

  /** The rules for a kind of reference, unless it is one that only scripts and pages have. */
  public Optional<Algorithm> forKind(ScannedReference.Kind kind) {
    return switch (kind) {
      case CSS_IMPORT, SASS_USE, SASS_IMPORT, LESS_IMPORT, STYLE_ASSET, STYLE_URL, TEMPLATE_URL ->
          Optional.of(files);
      default -> Optional.empty();
    };
  }
}
