package dev.resolvent.graph;

import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * One copy of a package, to which some modules of a {@link ModuleGraph} belong.
 *
 * @param directory where it lies, which tells two copies apart
 * @param name its folder's name in node_modules, or else the name in its package.json, or else the
 *     name of its directory
 * @param version its version, or "" if it states none
 */
public record GraphPackage(Url directory, String name, String version) {
  // A record's own equals and hashCode are linked at run time, which slows a short process down.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GraphPackage that
        && directory.equals(that.directory)
        && name.equals(that.name)
        && version.equals(that.version);
  }

  @Override
  public int hashCode() {
    return directory.hashCode();
  }

  /** The name, and the version after an "@" if there is one. */
  @Override
  public String toString() {
    return version.isEmpty() ? name : name + "@" + version;
  }
}
