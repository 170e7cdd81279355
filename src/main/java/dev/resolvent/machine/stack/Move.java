package dev.resolvent.machine.stack;

/**
 * What a frame wants to happen next: a {@link Question} is put to the driver, or a {@link Frame}
 * starts or returns. Frames get their moves from the helpers of {@link Frame}.
 */
public class Move {
  /** The machine's own last move, once the root frame has returned. */
  static final Move END = new Move();

  Move() {}
}
