package dev.resolvent.host.npm.lock;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the lockfile that a directory is installed from. */
public final class LockfileSearch {
  /** If there are both, npm reads the first. */
  private static final List<String> OF_NPM = List.of("npm-shrinkwrap.json", "package-lock.json");

  private static final Map<String, String> OF_OTHERS =
      Map.of("pnpm-lock.yaml", "pnpm", "yarn.lock", "Yarn", "bun.lock", "Bun", "bun.lockb", "Bun");

  private LockfileSearch() {}

  /** The nearest lockfile of any package manager at or above a directory, or null. */
  public static @Nullable Url nearest(Url directory, Predicate<Url> exists) {
    List<String> names = new ArrayList<>(OF_NPM);
    names.addAll(new TreeSet<>(OF_OTHERS.keySet()));
    for (Url at = directory; at != null; at = at.parent()) {
      for (String name : names) {
        if (exists.test(at.resolve(name))) return at.resolve(name);
      }
    }
    return null;
  }

  public static boolean isOfNpm(Url lockfile) {
    return OF_NPM.contains(lockfile.name());
  }

  /** Like {@link #nearest}, but throws unless there is one and it is npm's. */
  public static Url ofNpm(Url directory, Predicate<Url> exists) {
    Url found = nearest(directory, exists);
    if (found == null)
      throw new ResolveException(
          INVALID_PACKAGE_CONFIGURATION,
          "There is no package-lock.json at or above "
              + directory
              + ". "
              + Lockfile.WRITE_ONE
              + ", and commit it.");
    if (isOfNpm(found)) return found;
    String manager = OF_OTHERS.get(found.name());
    throw new ResolveException(
        INVALID_PACKAGE_CONFIGURATION,
        found
            + " is the lockfile of "
            + manager
            + ", and only that of npm can be read. Install the packages with "
            + manager
            + " and leave out --locked. Or keep a package-lock.json too: "
            + "'npm install --package-lock-only' writes one.");
  }
}
