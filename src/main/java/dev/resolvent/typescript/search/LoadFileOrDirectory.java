package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads a path as a file, and then as a directory. */
final class LoadFileOrDirectory extends FirstOf<LoadFileOrDirectory.As, FoundFile> {
  enum As {
    FILE,
    DIRECTORY
  }

  private static final List<As> WAYS = List.of(As.values());

  private final Lookup lookup;
  private final Url path;
  private final boolean readsManifest;

  private LoadFileOrDirectory(Lookup lookup, Url path, boolean readsManifest) {
    super(WAYS);
    this.lookup = lookup;
    this.path = path;
    this.readsManifest = readsManifest;
  }

  static Finder<FoundFile> of(Lookup lookup, Url path) {
    return new LoadFileOrDirectory(lookup, path, true);
  }

  /** For a path that a manifest gave, which leads to no further manifest. */
  static Finder<FoundFile> withoutManifest(Lookup lookup, Url path) {
    return new LoadFileOrDirectory(lookup, path, false);
  }

  @Override
  protected @Nullable Finder<FoundFile> searchFor(As way) {
    if (way == As.FILE) return path.isDirectory() ? null : TryExtensions.file(lookup, path);
    if (lookup.needsFullPaths()) return null;
    Url directory = path.asDirectory();
    return new IfDirectory(
        lookup,
        directory,
        readsManifest
            ? LoadDirectory.reading(lookup, directory)
            : LoadDirectory.within(lookup, directory, null));
  }
}
