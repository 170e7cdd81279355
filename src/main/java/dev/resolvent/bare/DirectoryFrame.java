package dev.resolvent.bare;

import dev.resolvent.machine.stack.Because;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Limits;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Offer;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The routine {@code directory}: a directory's {@code exports}, {@code main} or index. A {@code
 * main} that is no file is the next directory, so the frame starts over with it.
 */
final class DirectoryFrame extends Frame<DirectoryFrame.State> {
  enum State {
    START,
    OFFERED_ITSELF,
    READ,
    TRIED_MAIN_AS_FILE,
    ENTERED
  }

  private final Context context;
  private String dirname;
  private Url directory;
  private Outcome soFar = Outcome.NOTHING;
  private @Nullable Set<Url> manifestsFollowed;

  DirectoryFrame(String dirname, Url parent, Context context) {
    super(State.START);
    this.dirname = dirname;
    this.directory = parent;
    this.context = context;
  }

  @Override
  protected Move resume() {
    if (state() != State.START && state() != State.READ) {
      soFar = soFar.and(outcome());
      if (soFar == Outcome.FOUND) return finish(soFar);
    }
    return switch (state()) {
      case START, TRIED_MAIN_AS_FILE -> descend();
      case OFFERED_ITSELF -> readManifest();
      case READ -> enter(manifest());
      case ENTERED -> finish(soFar);
    };
  }

  private Move descend() {
    if (!directory.hasRootedPath()) return finish(soFar);
    directory = directory.resolve(FileFrame.endsWithSlash(dirname) ? dirname : dirname.concat("/"));
    return context.options().directories()
        ? call(new Offer(directory), State.OFFERED_ITSELF)
        : readManifest();
  }

  private Move readManifest() {
    return askManifest(PackageFile.urlIn(directory), State.READ);
  }

  private Move enter(@Nullable Manifest manifest) {
    JsonValue exports = manifest == null ? null : manifest.get("exports");
    if (exports != null && exports.isTruthy()) {
      return call(new PackageExportsFrame(directory, ".", exports, context), State.ENTERED);
    }
    String main = manifest == null ? null : manifest.string("main");
    if (main == null || main.isEmpty() || !isFirstVisit()) {
      return call(new FileFrame("index", directory, true, context), State.ENTERED);
    }
    dirname = main;
    return call(
        new Because("main", main, new FileFrame(main, directory, false, context)),
        State.TRIED_MAIN_AS_FILE);
  }

  /** Ends a loop of main fields. Empty names do not count, since file systems skip them. */
  private boolean isFirstVisit() {
    if (manifestsFollowed == null) manifestsFollowed = new HashSet<>();
    Url manifest = PackageFile.urlIn(directory);
    Limits.checkLength(manifest.toString().length(), dirname, manifest.toString());
    return manifestsFollowed.add(FilePaths.canonical(manifest));
  }

  @Override
  protected String rule() {
    return "directory";
  }
}
