package dev.resolvent.scan.token;

import java.util.Arrays;

/** The brackets, templates and JSX elements that are open, the innermost on top. */
final class Nesting {
  static final byte NONE = 0;
  static final byte PARENTHESES = 1;

  /** The parentheses after a keyword such as {@code if}, {@code for} or {@code catch}. */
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

  /** The body of a function declaration, a method or an arrow function. */
  static final byte FUNCTION_BODY = 12;

  /** The body of a function expression, which an operator may follow. */
  static final byte FUNCTION_VALUE = 13;

  /** Deeper levels share one slot, which bounds the memory that hostile input can take. */
  private static final int DEEPEST_KEPT = (1 << 22) - 1;

  private byte[] open = new byte[64];

  /** For each level, the kind of body that a head such as "function f()" waits for, or NONE. */
  private byte[] awaited = new byte[64];

  private int depth;
  private int tryBlocks;
  private int functionBodies;

  /** The level of the outermost arrow function with no braces that has not ended, or -1. */
  private int arrowDepth = -1;

  int depth() {
    return depth;
  }

  boolean isInTryBlock() {
    return tryBlocks > 0;
  }

  int functionBodies() {
    return functionBodies;
  }

  boolean isInArrowExpression() {
    return arrowDepth >= 0;
  }

  boolean isDirectlyInArrowExpression() {
    return arrowDepth == depth;
  }

  void startArrowExpression() {
    if (arrowDepth < 0) arrowDepth = depth;
  }

  /** Ends the arrow functions on this level, as a comma does. */
  void endExpression() {
    if (arrowDepth == depth) arrowDepth = -1;
  }

  void endStatement() {
    endExpression();
    await(NONE);
  }

  byte awaited() {
    return awaited[slot()];
  }

  void await(byte body) {
    awaited[slot()] = body;
  }

  byte top() {
    return open[slot()];
  }

  private int slot() {
    return Math.min(depth, DEEPEST_KEPT);
  }

  void push(byte kind) {
    depth++;
    int slot = slot();
    if (slot == open.length) {
      open = Arrays.copyOf(open, slot * 2);
      awaited = Arrays.copyOf(awaited, slot * 2);
    }
    open[slot] = kind;
    awaited[slot] = NONE;
    if (kind == TRY_BLOCK) tryBlocks++;
    if (kind >= FUNCTION_BODY) functionBodies++;
  }

  byte pop() {
    byte kind = top();
    endExpression();
    if (depth > 0) depth--;
    if (kind == TRY_BLOCK) tryBlocks--;
    if (kind >= FUNCTION_BODY) functionBodies--;
    return kind;
  }

  /** Closes the innermost brace, along with any bracket that bad syntax has left open inside it. */
  byte popBrace() {
    byte kind = pop();
    while (kind != NONE && kind < BLOCK) kind = pop();
    return kind;
  }
}
