package dev.resolvent.project.rules;

import dev.resolvent.project.model.Dependencies;
import dev.resolvent.project.model.Framework;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The other specifiers that one may stand for. */
final class Spellings {
  private static final List<String> IMAGES =
      List.of(".png", ".jpg", ".jpeg", ".gif", ".webp", ".bmp", ".svg");
  private static final List<String> DENSITIES =
      List.of("@1x", "@1.5x", "@2x", "@3x", "@4x", ".ios", ".android");

  private Spellings() {}

  static List<String> of(ImportPlace place, String specifier) {
    Set<String> others = new LinkedHashSet<>();
    // In "raw-loader!./a.txt", webpack's loaders come before the file.
    others.add(specifier.substring(specifier.lastIndexOf('!') + 1));
    for (Framework framework : place.home().frameworks())
      others.add(framework.withoutPipeline(specifier));
    if (place.purpose() == Purpose.FILE) others.add(PercentEncoding.decode(specifier));
    // To webpack's loaders for style sheets, "~" says that a package or an alias follows.
    if (specifier.startsWith("~")
        && !place.purpose().isForCode()
        && !place.purpose().isForTypes()
        && !specifier.startsWith("~/")) others.add(specifier.substring(1));
    for (String image : place.home().usesReactNative() ? IMAGES : List.<String>of()) {
      if (!specifier.endsWith(image)) continue;
      String stem = specifier.substring(0, specifier.length() - image.length());
      for (String density : DENSITIES) others.add(stem + density + image);
    }
    others.remove(specifier);
    others.remove("");
    return List.copyOf(others);
  }

  /** The first of the loaders before a "!" that is no installed package and no file, or null. */
  static @Nullable String unseenLoader(ImportPlace place, String specifier) {
    String loaders = specifier.substring(0, specifier.lastIndexOf('!') + 1);
    // A leading "!", "!!" or "-!" turns the configured loaders off.
    for (String written : loaders.replaceFirst("^-!", "").split("!", -1)) {
      String loader = written.split("\\?", 2)[0];
      if (!loader.isEmpty() && !isThere(place, loader)) return loader;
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
