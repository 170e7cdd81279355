package dev.resolvent.scan.script;

import dev.resolvent.scan.token.Token;

/**
 * Finds where expressions and statements end. Each method returns the index after the last token,
 * or {@link #UNSURE} where tokens alone do not tell.
 */
public final class Extents {
  public static final int UNSURE = -1;

  /** Statements without braces that nest deeper than this are not followed. */
  private static final int DEEPEST = 50;

  private final ScriptTokens tokens;

  public Extents(ScriptTokens tokens) {
    this.tokens = tokens;
  }

  /** The end of an expression that has no comma outside its brackets. */
  public int ofAssignment(int from) {
    int questions = 0;
    for (int i = from; ; i = tokens.after(i)) {
      if (i > from && isUnclearBreak(i)) return UNSURE;
      if (endsExpression(i) || (i > from && followsOmittedSemicolon(i))) return i;
      if (tokens.isQuestion(i)) questions++;
      if (tokens.kind(i) == ':' && questions-- == 0) return i;
    }
  }

  /** The end of the operands that are joined by "&&", or by "||" and "&&". */
  int ofChain(int from, char mark) {
    for (int i = from; ; i = tokens.after(i)) {
      if (i > from && isUnclearBreak(i)) return UNSURE;
      if (endsOperand(i) && !tokens.isLogical(i, '&') && !tokens.isLogical(i, mark)) return i;
    }
  }

  /** Whether what precedes a token is a whole operand, which no tighter operator goes on with. */
  boolean endsOperand(int i) {
    return endsExpression(i)
        || followsOmittedSemicolon(i)
        || tokens.isAny(i, ":", "?")
        || tokens.isLogical(i, '&')
        || tokens.isLogical(i, '|');
  }

  private boolean endsExpression(int i) {
    int first = tokens.firstByte(i);
    return i >= tokens.size()
        || first == ','
        || first == ';'
        || first == ')'
        || first == ']'
        || first == '}';
  }

  private boolean followsOmittedSemicolon(int i) {
    if (!tokens.startsLine(i) || !tokens.endsValue(i - 1)) return false;
    if (tokens.isWord(i)) return !tokens.isAny(i, "in", "instanceof");
    if (tokens.kind(i) == Token.STRING) return tokens.firstByte(i) != '`';
    return tokens.kind(i) == Token.VALUE
        || tokens.isAny(i, "++", "--", "~")
        || (tokens.is(i, "!") && tokens.kind(i + 1) != '=');
  }

  /** A line break before a brace, or in the head of a class, may or may not end a statement. */
  private boolean isUnclearBreak(int i) {
    return tokens.startsLine(i)
        && tokens.endsValue(i - 1)
        && (tokens.isAny(i, "{", "extends") || tokens.isAny(i - 1, "class", "extends", "let"));
  }

  int ofStatement(int from) {
    return ofStatement(from, 0);
  }

  private int ofStatement(int from, int depth) {
    if (depth > DEEPEST) return UNSURE;
    int i = from;
    while (tokens.matches(i, "if", "(")) {
      int end = ofStatement(tokens.after(i + 1), depth + 1);
      if (end == UNSURE || !tokens.is(end, "else")) return end;
      i = end + 1;
    }
    if (tokens.kind(i) == '{') return tokens.after(i);
    if (tokens.kind(i) == Token.BEFORE_HEAD)
      return tokens.kind(i + 1) == '(' ? ofStatement(tokens.after(i + 1), depth + 1) : UNSURE;
    if (tokens.is(i, "try")) return ofTry(i);
    if (tokens.isAny(i, "do", "function") || tokens.kind(i + 1) == ':') return UNSURE;
    if (tokens.isAny(i, "return", "break", "continue", "debugger", "yield")
        && tokens.startsLine(i + 1)) return withSemicolon(i + 1);
    int end = ofAssignment(i);
    while (end != UNSURE && tokens.kind(end) == ',') end = ofAssignment(end + 1);
    return end == UNSURE ? UNSURE : withSemicolon(end);
  }

  private int withSemicolon(int end) {
    return tokens.kind(end) == ';' ? end + 1 : end;
  }

  private int ofTry(int keyword) {
    int end = tokens.after(keyword + 1);
    if (tokens.is(end, "catch"))
      end = tokens.after(tokens.kind(end + 1) == '(' ? tokens.after(end + 1) : end + 1);
    return tokens.is(end, "finally") ? tokens.after(end + 1) : end;
  }
}
