package dev.resolvent.host.disk;

import java.io.IOException;

/**
 * A method that asks the disk, kept out of the compiled code that answers from memory.
 *
 * <p>HotSpot copies a method into each caller that uses it often. It would compile the whole way
 * down to the system call six times over, which keeps its compiler busy for seconds. It cannot copy
 * through a call that has many targets, and so all such methods are called from one place here.
 *
 * @param <A> the first argument
 * @param <B> the second argument
 * @param <R> the result
 */
final class OutOfLine<A, B, R> {
  @FunctionalInterface
  interface Target<A, B, R> {
    R run(A first, B second) throws IOException;
  }

  private final Target<A, B, R> target;

  OutOfLine(Target<A, B, R> target) {
    this.target = target;
  }

  R run(A first, B second) throws IOException {
    return target.run(first, second);
  }
}
