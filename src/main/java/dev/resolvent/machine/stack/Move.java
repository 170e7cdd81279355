package dev.resolvent.machine.stack;

/** Proof that a frame has said what happens next. Only {@link Frame}'s helpers make one. */
public final class Move {
  static final Move CONTINUE = new Move();
  static final Move WAIT = new Move();

  private Move() {}
}
