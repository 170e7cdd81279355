package dev.resolvent.typescript.options;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.typescript.path.Wildcards;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * Patterns and the paths to try for each, as in {@code paths} and {@code typesVersions}.
 *
 * @param field what a trace calls the map
 * @param patterns each pattern with its substitutions
 * @param base the directory that substitutions start from
 * @param configDirectory what ${configDir} stands for, or null where it is no variable
 */
public record PathMap(String field, JsonObject patterns, Url base, @Nullable Url configDirectory) {
  public @Nullable KeyMatch match(String name) {
    return Wildcards.match(patterns, name);
  }

  /**
   * Where a substitution leads. Its first "*" stays as it is if the pattern has captured nothing.
   */
  public Url locate(String substitution, @Nullable String captured) {
    int star = captured == null || captured.isEmpty() ? -1 : substitution.indexOf('*');
    String path =
        star < 0
            ? substitution
            : substitution.substring(0, star) + captured + substitution.substring(star + 1);
    if (!substitution.startsWith("${configDir}")) return Paths.join(base, path);
    if (substitution.endsWith("/")) path = Paths.withoutFinalSlash(path);
    return new ConfigPath(base, path).resolve(configDirectory);
  }
}
