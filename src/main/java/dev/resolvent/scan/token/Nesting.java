package dev.resolvent.scan.token;

import java.util.Arrays;

/** The brackets, templates and JSX elements that are open, the innermost on top. */
final class Nesting {
  static final byte NONE = 0;
  static final byte PARENTHESES = 1;

  /** The parentheses after {@code if}, {@code for}, {@code while} or {@code with}. */
  static final byte HEAD = 2;

  static final byte SQUARE = 3;

  /** The angle brackets after the name of a JSX element. */
  static final byte TYPE_ARGUMENTS = 4;

  static final byte BLOCK = 5;
  static final byte TRY_BLOCK = 6;
  static final byte OBJECT = 7;
  static final byte SUBSTITUTION = 8;
  static final byte JSX_EXPRESSION = 9;
  static final byte JSX_TAG = 10;
  static final byte JSX_CHILDREN = 11;

  /** Deeper levels share one slot, which bounds the memory that hostile input can take. */
  private static final int DEEPEST_KEPT = (1 << 22) - 1;

  private byte[] open = new byte[64];
  private int depth;
  private int tryBlocks;

  int depth() {
    return depth;
  }

  boolean isInTryBlock() {
    return tryBlocks > 0;
  }

  byte top() {
    return open[depth < DEEPEST_KEPT ? depth : DEEPEST_KEPT];
  }

  void push(byte kind) {
    int slot = ++depth < DEEPEST_KEPT ? depth : DEEPEST_KEPT;
    if (slot == open.length) open = Arrays.copyOf(open, slot * 2);
    open[slot] = kind;
    if (kind == TRY_BLOCK) tryBlocks++;
  }

  byte pop() {
    byte kind = top();
    if (depth > 0) depth--;
    if (kind == TRY_BLOCK) tryBlocks--;
    return kind;
  }

  /** Closes the innermost brace, along with any bracket that bad syntax has left open inside it. */
  byte popBrace() {
    byte kind = pop();
    while (kind != NONE && kind < BLOCK) kind = pop();
    return kind;
  }
}
