package dev.resolvent.host.npm;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.npm.lock.LockedPackage;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A folder that the lockfile tells of: a node_modules, a scope, a package, or a link to one. It is
 * changed only while its tree is built.
 */
public final class InstalledFolder {
  private final Url url;
  private final Map<String, InstalledFolder> children = new HashMap<>(2);
  private @Nullable LockedPackage locked;
  private @Nullable Url link;

  InstalledFolder(Url url) {
    this.url = url;
  }

  public Url url() {
    return url;
  }

  /** The package whose tarball is unpacked here. */
  public LockedPackage locked() {
    return requireNonNull(locked);
  }

  /** The folders in this one that the lockfile tells of. A tarball may add more names. */
  public Set<String> names() {
    return children.keySet();
  }

  boolean isPackage() {
    return locked != null;
  }

  @Nullable Url link() {
    return link;
  }

  @Nullable InstalledFolder child(String name) {
    return children.get(name);
  }

  InstalledFolder makeChild(String name) {
    InstalledFolder child = children.get(name);
    if (child == null) {
      child =
          new InstalledFolder(FilePaths.sibling(url, PercentEncoding.FILE_PATH.encode(name) + "/"));
      children.put(name, child);
    }
    return child;
  }

  void fillWith(LockedPackage contents) {
    locked = contents;
  }

  void linkTo(Url target) {
    link = target;
  }
}
