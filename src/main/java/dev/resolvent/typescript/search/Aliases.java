package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.typescript.options.PathMap;
import dev.resolvent.typescript.options.Settings;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Chooses among {@code paths}, {@code baseUrl} and {@code rootDirs}, of which only one applies. */
final class Aliases {
  private Aliases() {}

  /** The frame for the option that applies, or null. {@code loader} loads each path. */
  static @Nullable Finder<FoundFile> attempt(
      Lookup lookup, String specifier, Url directory, Function<Url, Finder<FoundFile>> loader) {
    Settings settings = lookup.settings();
    PathMap paths = settings.paths();
    if (paths != null && !Paths.isRelative(specifier)) {
      KeyMatch match = paths.match(specifier);
      if (match != null) {
        Finder<FoundFile> mapped = new Substitutions(lookup, paths, match, loader);
        Finder<FoundFile> roots =
            Paths.isPath(specifier) ? RootDirs.attempt(lookup, specifier, directory, loader) : null;
        return roots == null ? mapped : lookup.orElse(mapped, () -> roots);
      }
    }
    if (Paths.isPath(specifier)) {
      return RootDirs.attempt(lookup, specifier, directory, loader);
    }
    Url baseUrl = settings.baseUrl();
    return baseUrl == null
        ? null
        : new NamedRule<>("baseUrl", loader.apply(Paths.join(baseUrl, specifier)));
  }
}
