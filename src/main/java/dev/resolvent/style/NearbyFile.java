package dev.resolvent.style;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * Offers the files beside a style sheet and in the load paths in turn, and warns if two of equal
 * rank exist.
 */
final class NearbyFile extends Finder<Resolution> {
  private final String specifier;
  private final Iterator<List<Url>> groups;

  /** The files of the current group that have not been asked about. */
  private Iterator<Url> rivals = Collections.emptyIterator();

  /** The files come in the groups of {@link StyleNames}. */
  NearbyFile(String specifier, List<List<Url>> groups) {
    this.specifier = specifier;
    this.groups = groups.iterator();
  }

  @Override
  protected Move start() {
    return offerNext();
  }

  private Move offerNext() {
    while (!rivals.hasNext()) {
      if (!groups.hasNext()) return missed();
      rivals = groups.next().iterator();
    }
    Url file = rivals.next();
    return offer(file, exists -> exists ? checkRivals(file) : offerNext());
  }

  private Move checkRivals(Url file) {
    if (!rivals.hasNext()) return take(file);
    Url rival = rivals.next();
    return checkFile(rival, exists -> exists ? takeDespite(file, rival) : checkRivals(file));
  }

  /** Sass itself stops here, but Vite takes one of the two, so this is no more than a warning. */
  private Move takeDespite(Url file, Url rival) {
    warn(
        "Sass cannot tell whether "
            + Text.quoted(specifier)
            + " means "
            + Text.quoted(file.name())
            + " or "
            + Text.quoted(rival.name())
            + ". Remove or rename one of them.");
    return take(file);
  }

  private Move take(Url file) {
    return followLinks(file, real -> found(Formats.describe(real)));
  }
}
