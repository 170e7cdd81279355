package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads a path as a file, and then as a directory. */
final class LoadPath extends FirstOf<LoadPath.As> {
  enum As {
    FILE,
    DIRECTORY
  }

  private static final List<As> WAYS = List.of(As.values());

  private final Lookup lookup;
  private final Url path;
  private final boolean readsManifest;

  private LoadPath(Lookup lookup, Url path, boolean readsManifest) {
    super(WAYS);
    this.lookup = lookup;
    this.path = path;
    this.readsManifest = readsManifest;
  }

  static Frame<?> of(Lookup lookup, Url path) {
    return new LoadPath(lookup, path, true);
  }

  /** For a path that a manifest gave, which leads to no further manifest. */
  static Frame<?> withoutManifest(Lookup lookup, Url path) {
    return new LoadPath(lookup, path, false);
  }

  @Override
  protected @Nullable Frame<?> attempt(As way) {
    if (way == As.FILE) return path.isDirectory() ? null : Probe.file(lookup, path);
    if (lookup.needsFullPaths()) return null;
    Url directory = path.asDirectory();
    return new IfDirectory(
        directory,
        readsManifest
            ? LoadDirectory.reading(lookup, directory)
            : LoadDirectory.within(lookup, directory, null));
  }
}
