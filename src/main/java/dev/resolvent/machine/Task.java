package dev.resolvent.machine;

/**
 * A machine whose result is something other than a module, such as a loaded configuration.
 *
 * @param <T> the type of the result
 */
public interface Task<T> extends Machine {
  /**
   * The result.
   *
   * @throws IllegalStateException if the machine is not {@link Done}
   */
  T result();
}
