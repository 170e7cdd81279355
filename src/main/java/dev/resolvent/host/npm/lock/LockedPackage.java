package dev.resolvent.host.npm.lock;

import org.jspecify.annotations.Nullable;

/**
 * A package that comes in a tarball of its own.
 *
 * @param name the name under which it is published
 * @param resolved where the lockfile says that it came from
 * @param integrity the hashes of its tarball
 */
public record LockedPackage(
    String name, String version, @Nullable String resolved, @Nullable String integrity) {
  /** Leaves out the URL, which may hold a login. */
  @Override
  public String toString() {
    return version.isEmpty() ? name : name + "@" + version;
  }
}
