package dev.resolvent.bare;

import dev.resolvent.machine.stack.Limits;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The routine {@code directory}: a directory's {@code exports}, {@code main} or index. If {@code
 * main} names no file, it is taken for the next directory, and the routine starts over there.
 */
final class DirectoryFrame extends Routine {
  private final String dirname;
  private final Url parent;
  private final Context context;
  private Status soFar = Status.UNRESOLVED;
  private @Nullable Set<Url> manifestsFollowed;

  DirectoryFrame(String dirname, Url parent, Context context) {
    this.dirname = dirname;
    this.parent = parent;
    this.context = context;
  }

  @Override
  protected Move start() {
    return descend(dirname, parent);
  }

  static Url locate(String dirname, Url parent) {
    return parent.resolve(FileFrame.endsWithSlash(dirname) ? dirname : dirname.concat("/"));
  }

  private Move descend(String name, Url from) {
    if (!from.hasRootedPath()) return finish(soFar);
    Url directory = locate(name, from);
    if (!context.options().directories()) return read(name, directory);
    return yieldCandidate(
        directory, itself -> resolves(itself) ? finish(soFar) : read(name, directory));
  }

  private Move read(String name, Url directory) {
    return readManifest(PackageFile.urlIn(directory), file -> enter(name, directory, file));
  }

  private Move enter(String name, Url directory, Optional<PackageFile> file) {
    if (file.isPresent()) {
      JsonValue exports = file.get().manifest().get("exports");
      if (exports != null && exports.isTruthy()) {
        return call(new PackageExportsFrame(directory, ".", exports, context), this::conclude);
      }
      String main = file.get().manifest().string("main");
      if (main != null && !main.isEmpty() && isFirstVisit(name, file.get().url())) {
        return call(
            named("main", main, new FileFrame(main, directory, false, context)),
            asFile -> resolves(asFile) ? finish(soFar) : descend(main, directory));
      }
    }
    return call(new FileFrame("index", directory, true, context), this::conclude);
  }

  private Move conclude(Status last) {
    return finish(soFar.and(last));
  }

  /** Adds an attempt's status to that of the routine, and tells whether the routine is done. */
  private boolean resolves(Status attempt) {
    soFar = soFar.and(attempt);
    return soFar == Status.RESOLVED;
  }

  /**
   * Records a visit to a manifest, and returns false on a second visit so that a loop of main
   * fields ends. "a//b" counts as "a/b", because file systems read it that way.
   */
  private boolean isFirstVisit(String name, Url manifest) {
    if (manifestsFollowed == null) manifestsFollowed = new HashSet<>();
    Limits.checkLength(manifest.length(), name, manifest.toString());
    return manifestsFollowed.add(FilePaths.canonical(manifest));
  }

  @Override
  protected String rule() {
    return "directory";
  }
}
