package dev.resolvent.machine.stack;

import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * Where a driver keeps the results of routines that many imports share, such as a loaded tsconfig.
 * The driver knows which answers each result came from, and forgets it when one of them changes. A
 * machine that has no memo runs the routine each time, and finds the same.
 */
public interface Memo {
  /**
   * A routine whose results may be kept. Two are the same only if they are one object.
   *
   * @param <T> the type of its result
   */
  abstract class Routine<T> {
    /** The frame that works the result out. It must depend on nothing but the subject. */
    public abstract Frame<T> frameFor(Url subject);

    /** About how many bytes a result keeps alive. */
    public abstract long weigh(T result);
  }

  /** A machine that can make use of a memo. */
  interface User {
    /** Called before the first step. */
    void use(Memo memo);
  }

  /** What a routine returned for a subject, or null. The current run then depends on it too. */
  <T> @Nullable T recall(Routine<T> routine, Url subject);

  /**
   * Starts to note the answers that a routine receives. Each call is matched by one of {@link
   * #keep}.
   */
  void begin();

  /** Keeps the result of the routine that began last. */
  <T> void keep(Routine<T> routine, Url subject, T result);
}
