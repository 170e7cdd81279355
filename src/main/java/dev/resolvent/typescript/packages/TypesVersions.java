package dev.resolvent.typescript.packages;

import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.typescript.options.PathMap;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** The entry of a manifest's {@code typesVersions} that is meant for this compiler. */
public final class TypesVersions {
  private static final TypesVersions NONE = new TypesVersions("", null);

  private final String label;
  private final @Nullable JsonObject patterns;

  private TypesVersions(String label, @Nullable JsonObject patterns) {
    this.label = label;
    this.patterns = patterns;
  }

  /** The entry's patterns, starting from a directory; null if there is no such entry. */
  public static @Nullable PathMap of(@Nullable PackageFile owner, Url directory) {
    if (owner == null || !(owner.manifest().get("typesVersions") instanceof JsonObject ranges)) {
      return null;
    }
    TypesVersions chosen = ranges.view(TypesVersions.class, TypesVersions::choose);
    return chosen.patterns == null
        ? null
        : new PathMap(chosen.label, chosen.patterns, directory, null);
  }

  private static TypesVersions choose(JsonObject ranges) {
    for (int i = 0; i < ranges.size(); i++) {
      String range = ranges.key(i);
      if (CompilerVersion.satisfies(range)) {
        return new TypesVersions("typesVersions " + Text.quoted(range), ranges.object(range));
      }
    }
    return NONE;
  }
}
