package dev.resolvent.machine.stack;

import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * Searches a directory and then each one above it, until one of them ends the search.
 *
 * @param <T> the type of what is searched for
 */
public abstract class WalkUp<T> extends Finder<T> {
  private @Nullable Url next;
  private Outcome<T> soFar = Outcome.nothing();

  protected WalkUp(Url firstDirectory) {
    next = firstDirectory;
  }

  /** The search of one directory, or null to pass it by. */
  protected abstract @Nullable Finder<T> searchIn(Url directory);

  /** The directory to search after this one, or null to stop. */
  protected @Nullable Url above(Url directory) {
    return directory.parent();
  }

  @Override
  protected Move start() {
    return walk();
  }

  /** Starts the search in the first directory. */
  protected final Move walk() {
    return searchNext(soFar);
  }

  private Move searchNext(Outcome<T> last) {
    soFar = soFar.and(last);
    for (Url directory = next; directory != null && !soFar.endsSearch(); directory = next) {
      next = above(directory);
      Finder<T> search = searchIn(directory);
      if (search != null) return call(search, this::searchNext);
    }
    return finish(soFar);
  }
}
