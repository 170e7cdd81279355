package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.url.Url;

/** Tries a path as a file, and then as a directory. */
final class FileOrDirectory extends Routine {
  private final String path;
  private final Url parent;
  private final Context context;

  FileOrDirectory(String path, Url parent, Context context) {
    this.path = path;
    this.parent = parent;
    this.context = context;
  }

  @Override
  protected Move start() {
    return call(new FileFrame(path, parent, false, context), this::tryDirectory);
  }

  private Move tryDirectory(Status asFile) {
    if (asFile == Status.RESOLVED) return finish(asFile);
    return call(
        new DirectoryFrame(path, parent, context), asDirectory -> finish(asFile.and(asDirectory)));
  }
}
