package dev.resolvent.project.rules;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.model.Dependencies;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.path.FilePaths;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The loaders that webpack lets a specifier name before its file, as in "raw-loader!./a.txt". */
final class InlineLoaders {
  private InlineLoaders() {}

  static boolean areIn(String specifier) {
    return specifier.indexOf('!') >= 0;
  }

  static String strip(String specifier) {
    return specifier.substring(specifier.lastIndexOf('!') + 1);
  }

  /** The doubt about the first loader that is no installed package and no file, or null. */
  static @Nullable String doubt(ImportPlace place, String specifier) {
    if (!areIn(specifier)) return null;
    // A leading "!", "!!" or "-!" turns the configured loaders off.
    int start = specifier.startsWith("-!") ? 1 : 0;
    for (String written : specifier.substring(start, specifier.lastIndexOf('!')).split("!", -1)) {
      String loader = written.split("\\?", 2)[0];
      if (!loader.isEmpty() && !isThere(place, loader))
        return "Its loader "
            + Text.quoted(loader)
            + " is not installed, so only a config can supply it.";
    }
    return null;
  }

  private static boolean isThere(ImportPlace place, String loader) {
    if (!PackageSpecifier.isPath(loader)) {
      String name = Dependencies.packageIn(loader);
      return !name.isEmpty() && place.project().isInstalled(name, place.importer());
    }
    return Stream.of("", ".js", "/index.js")
        .anyMatch(ending -> place.has(FilePaths.resolve(place.importer(), loader + ending)));
  }
}
