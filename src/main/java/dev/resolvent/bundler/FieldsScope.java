package dev.resolvent.bundler;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Memo;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NearestManifest;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.url.Url;
import java.util.Optional;

/**
 * Finds the manifest whose fields apply in a directory. Every import asks, so resolvers remember
 * it.
 */
final class FieldsScope extends Frame<Optional<PackageFile>> {
  private static final Memo.Routine<Optional<PackageFile>> ROUTINE =
      new Memo.Routine<>() {
        @Override
        public long weigh(Optional<PackageFile> scope) {
          // The manifest is the host's, and counts against the host's budget.
          return 50;
        }
      };

  private final Url directory;

  FieldsScope(Url directory) {
    this.directory = directory;
  }

  @Override
  protected Move start() {
    return callOnce(ROUTINE, directory, () -> new NearestManifest(directory), this::finish);
  }
}
