package dev.resolvent.machine.stack;

/**
 * Lets a frame stand between the frames that it calls and the driver. It can run a routine without
 * the driver seeing it, or with its questions reworded. Only the nearest interceptor sees a
 * question.
 */
@FunctionalInterface
public interface Interceptor {
  /**
   * Returns the question itself or another one, which the driver is then asked. Any other move,
   * such as {@link Question#byDefault()} or the frame's own {@code finish}, keeps it from the
   * driver.
   */
  Move intercept(Question question);
}
