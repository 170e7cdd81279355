package dev.resolvent.project.rules;

import dev.resolvent.project.model.Framework;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The other specifiers that one may stand for. */
final class Spellings {
  private static final List<String> IMAGES =
      List.of(".png", ".jpg", ".jpeg", ".gif", ".webp", ".bmp", ".svg");
  private static final List<String> DENSITIES =
      List.of("@1x", "@1.5x", "@2x", "@3x", "@4x", ".ios", ".android");

  private Spellings() {}

  static List<String> of(ImportPlace place, String specifier) {
    Set<String> others = new LinkedHashSet<>();
    others.add(InlineLoaders.strip(specifier));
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
}
