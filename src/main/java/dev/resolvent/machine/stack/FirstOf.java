package dev.resolvent.machine.stack;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tries options in order until one ends the search.
 *
 * @param <O> an option, such as a rule of a specification or an entry of a list
 * @param <T> the type of what is searched for
 */
public abstract class FirstOf<O, T> extends Finder<T> {
  private final List<O> options;
  private int next;
  private Outcome<T> soFar = Outcome.nothing();

  protected FirstOf(List<O> options) {
    this.options = options;
  }

  /** Tries searches that are already made. */
  public static <T> Finder<T> searches(List<Finder<T>> searches) {
    if (searches.size() == 1) return searches.get(0);
    return new FirstOf<Finder<T>, T>(searches) {
      @Override
      protected Finder<T> searchFor(Finder<T> search) {
        return search;
      }
    };
  }

  /** The search that tries an option, or null if the option does not apply. */
  protected abstract @Nullable Finder<T> searchFor(O option);

  @Override
  protected final Move start() {
    return tryNext(soFar);
  }

  private Move tryNext(Outcome<T> last) {
    soFar = soFar.and(last);
    while (!soFar.endsSearch() && next < options.size()) {
      Finder<T> search = searchFor(options.get(next++));
      if (search != null) return call(search, this::tryNext);
    }
    return finish(soFar);
  }
}
