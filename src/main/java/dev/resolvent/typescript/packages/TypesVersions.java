package dev.resolvent.typescript.packages;

import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.typescript.options.PathMap;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * The entry of a manifest's {@code typesVersions} that is meant for one version of the compiler.
 */
public final class TypesVersions {
  private final JsonObject ranges;

  /** A manifest nearly always meets one version, so only the last choice is kept. */
  private volatile @Nullable Choice last;

  private record Choice(CompilerVersion version, String label, @Nullable JsonObject patterns) {}

  private TypesVersions(JsonObject ranges) {
    this.ranges = ranges;
  }

  /** The entry's patterns, starting from a directory; null if there is no such entry. */
  public static @Nullable PathMap of(
      @Nullable PackageFile owner, Url directory, CompilerVersion version) {
    if (owner == null || !(owner.manifest().get("typesVersions") instanceof JsonObject ranges))
      return null;
    Choice chosen = ranges.view(TypesVersions.class, TypesVersions::new).choiceFor(version);
    return chosen.patterns() == null
        ? null
        : new PathMap(chosen.label(), chosen.patterns(), directory, null);
  }

  private Choice choiceFor(CompilerVersion version) {
    Choice known = last;
    if (known != null && known.version().equals(version)) return known;
    Choice made = choose(version);
    last = made;
    return made;
  }

  private Choice choose(CompilerVersion version) {
    for (int i = 0; i < ranges.size(); i++) {
      String range = ranges.key(i);
      if (version.satisfies(range))
        return new Choice(version, "typesVersions " + Text.quoted(range), ranges.object(range));
    }
    return new Choice(version, "", null);
  }
}
