package dev.resolvent.typescript.options;

import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * A path in a tsconfig. Where it leads may depend on the tsconfig that extends that one.
 *
 * @param base the directory that the path starts from, unless it starts with ${configDir}
 * @param path the path as written
 */
public record ConfigPath(Url base, String path) {
  private static final String CONFIG_DIR = "${configDir}";

  /** {@code configDirectory} is that of the outermost tsconfig, if there is one. */
  public Url resolve(@Nullable Url configDirectory) {
    if (configDirectory == null || !path.startsWith(CONFIG_DIR)) return Paths.join(base, path);
    return Paths.join(configDirectory, "./" + path.substring(CONFIG_DIR.length()));
  }
}
