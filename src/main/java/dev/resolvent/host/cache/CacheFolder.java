package dev.resolvent.host.cache;

import dev.resolvent.host.failure.IoFailures;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/** Where the platform keeps a user's caches. */
public final class CacheFolder {
  private CacheFolder() {}

  /** The directory of one of Resolvent's caches, such as "images". */
  public static Path of(Map<String, String> environment, String name) {
    try {
      return platformFolder(environment, System.getProperty("os.name", ""))
          .resolve("resolvent")
          .resolve(name);
    } catch (InvalidPathException e) {
      throw IoFailures.coded("find the user's cache folder", e);
    }
  }

  static Path platformFolder(Map<String, String> environment, String system) {
    Path chosen = Path.of(environment.getOrDefault("XDG_CACHE_HOME", ""));
    if (chosen.isAbsolute()) return chosen;
    String home = environment.getOrDefault("HOME", "");
    if (home.isEmpty()) home = System.getProperty("user.home");
    if (system.startsWith("Windows")) {
      String local = environment.getOrDefault("LOCALAPPDATA", "");
      return local.isEmpty() ? Path.of(home, "AppData", "Local") : Path.of(local);
    }
    return system.startsWith("Mac") ? Path.of(home, "Library", "Caches") : Path.of(home, ".cache");
  }
}
