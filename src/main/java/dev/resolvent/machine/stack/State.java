package dev.resolvent.machine.stack;

/**
 * A point at which a paused frame goes on. It is one of the frame's methods, and takes the answer
 * or the result that the frame has waited for.
 *
 * @param <T> the type of that answer or result
 */
@FunctionalInterface
public interface State<T> {
  Move resume(T value);
}
