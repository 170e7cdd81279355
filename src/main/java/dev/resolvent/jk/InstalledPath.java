package dev.resolvent.jk;

import dev.resolvent.machine.stack.Because;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Limits;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** A path in one node_modules: a file, then its package's {@code module}, then its index. */
final class InstalledPath extends Frame<InstalledPath.State> {
  enum State {
    START,
    TRIED_FILE,
    READ,
    TRIED_MODULE
  }

  private final Url path;
  private final Libraries libraries;

  InstalledPath(Url path, Libraries libraries) {
    super(State.START);
    this.path = path;
    this.libraries = libraries;
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START -> call(PathRules.file(path), State.TRIED_FILE);
      case TRIED_FILE ->
          outcome() == Outcome.FOUND
              ? finish(Outcome.FOUND)
              : askManifestLeniently(PackageFile.urlIn(path.asDirectory()), State.READ);
      case READ -> tryModule(manifest());
      case TRIED_MODULE ->
          outcome() == Outcome.FOUND ? finish(Outcome.FOUND) : become(PathRules.index(path));
    };
  }

  private Move tryModule(@Nullable Manifest manifest) {
    String module = manifest == null ? null : manifest.string("module");
    if (module != null && !module.isEmpty()) {
      Limits.checkLength(
          module.length(), "module", PackageFile.urlIn(path.asDirectory()).toString());
      Frame<?> target = PathRules.fileOrIndex(libraries.join(path.asDirectory(), module));
      return call(new Because("module", module, target), State.TRIED_MODULE);
    }
    if (manifest != null && manifest.string("main") != null) {
      advise(
          "The package at " + path.asDirectory() + " has no \"module\", and jk ignores \"main\".");
    }
    return become(PathRules.index(path));
  }
}
