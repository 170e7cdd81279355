package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.text.Text;

/**
 * A {@code null} in {@code exports} or {@code imports}, which ends the search from TypeScript 6 on.
 */
final class NullTarget extends Finder<FoundFile> {
  private final MapEntry entry;

  NullTarget(MapEntry entry) {
    this.entry = entry;
  }

  @Override
  protected Move start() {
    if (entry.lookup().search().isForModule) {
      advise(
          () ->
              "The \""
                  + entry.field()
                  + "\" in "
                  + entry.owner().url()
                  + " map "
                  + Text.quoted(entry.match().key())
                  + " to null.");
    }
    return deadEnd();
  }
}
