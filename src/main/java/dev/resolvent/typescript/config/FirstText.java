package dev.resolvent.typescript.config;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.url.Url;
import java.util.Iterator;

/** Asks for the text of each of some files, until one exists. */
final class FirstText extends Finder<FirstText.Contents> {
  /** A file that exists. */
  record Contents(Url url, String text) {}

  private final Iterator<Url> remaining;

  FirstText(Iterator<Url> files) {
    remaining = files;
  }

  @Override
  protected Move start() {
    return tryNext();
  }

  private Move tryNext() {
    if (!remaining.hasNext()) return nothing();
    Url file = remaining.next();
    return readText(
        file, text -> text.isPresent() ? found(new Contents(file, text.get())) : tryNext());
  }
}
