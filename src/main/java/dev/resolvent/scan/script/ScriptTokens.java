package dev.resolvent.scan.script;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.scan.token.StringLiterals;
import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.TokenList;
import dev.resolvent.scan.token.Tokenizer;
import org.jspecify.annotations.Nullable;

/** The tokens of plain JavaScript, in which each bracket knows its partner. */
public final class ScriptTokens extends TokenList {
  private static final int MOST_TOKENS = 4_000_000;

  private final byte[] source;
  private final int[] partners;

  /** For each token, the innermost bracket that is open before it, or -1. */
  private final int[] parents;

  private ScriptTokens(byte[] source) {
    super(source, 0, false);
    this.source = source;
    partners = new int[size()];
    parents = new int[size()];
    int open = -1;
    for (int i = 0; i < size(); i++) {
      parents[i] = open;
      partners[i] = i;
      for (int closed = depth(i - 1) - depth(i); closed > 0 && open >= 0; closed--) {
        partners[open] = i;
        partners[i] = open;
        open = parents[open];
      }
      if (depth(i) > depth(i - 1)) {
        partners[i] = size();
        open = i;
      }
    }
  }

  /** Reads UTF-8 that has no byte order mark. The name appears in the error about the limit. */
  public static ScriptTokens of(String name, byte[] source) {
    if (source.length > MOST_TOKENS) {
      Tokenizer counter = new Tokenizer(source, 0, source.length, false);
      for (int count = 1; counter.next() != Token.END; count++) {
        if (count > MOST_TOKENS)
          throw new ResolveException(
              ErrorCode.LIMIT_EXCEEDED, name + " passes the limit of 4,000,000 tokens in a script");
      }
    }
    return new ScriptTokens(source);
  }

  public byte[] source() {
    return source;
  }

  /** The other bracket of a pair, or the other end of a template. Any other token is its own. */
  public int partner(int index) {
    return index < 0 || index >= size() ? index : partners[index];
  }

  public int parent(int index) {
    return index < 0 || index >= size() ? -1 : parents[index];
  }

  @Override
  public int after(int index) {
    return Math.min(size(), Math.max(index, partner(index)) + 1);
  }

  /** Whether these tokens start at an index. */
  public boolean matches(int index, String... expected) {
    for (int i = 0; i < expected.length; i++) {
      if (!is(index + i, expected[i])) return false;
    }
    return true;
  }

  public boolean isAny(int index, String... choices) {
    for (String choice : choices) {
      if (is(index, choice)) return true;
    }
    return false;
  }

  /** Whether a token is this word, and no member of that name. */
  public boolean isKeyword(int index, String word) {
    return is(index, word) && kind(index - 1) != '.';
  }

  /** The value of a string, or null for any other token. */
  public @Nullable String string(int index) {
    return kind(index) == Token.STRING
        ? StringLiterals.value(source, start(index), end(index))
        : null;
  }

  /** The first byte of a token. */
  public int firstByte(int index) {
    return index < 0 || index >= size() ? 0 : source[start(index)];
  }

  /** The first token that starts at or after an offset. */
  public int at(int offset) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (start(middle) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Whether "&&", "||" or "??" starts here, and is not the start of an assignment. */
  public boolean isLogical(int index, char mark) {
    return kind(index) == mark && isDoubled(index) && kind(index + 2) != '=';
  }

  /** Whether a token is the question mark of a conditional expression. */
  public boolean isQuestion(int index) {
    return kind(index) == '?' && !isDoubled(index) && !isDoubled(index - 1);
  }

  /** Whether a token is the last "=" of an assignment's operator, and no part of a comparison. */
  public boolean isAssignment(int index) {
    if (kind(index) != '=' || kind(index + 1) == '=') return false;
    if (kind(index - 1) == '>') return kind(index - 2) == '>';
    return kind(index - 1) != '=' && kind(index - 1) != '!' && kind(index - 1) != '<';
  }

  /** Whether a token can be the last of an expression. */
  public boolean endsValue(int index) {
    int kind = kind(index);
    if (kind == ')') return kind(partner(index) - 1) != Token.BEFORE_HEAD;
    return kind == ']'
        || kind == '}'
        || kind == Token.STRING
        || kind == Token.VALUE
        || Token.isValueWord(kind)
        || (isAny(index, "++", "--") && !startsLine(index));
  }

  /** Whether a statement can start at a token, with or without a semicolon before it. */
  public boolean startsStatement(int index) {
    return index == 0
        || isAny(index - 1, ";", "{", "}", ")", "else", "export", "default")
        || (startsLine(index) && endsValue(index - 1));
  }

  /** Whether a token is the brace that opens a function or a method. */
  public boolean opensFunction(int index) {
    return kind(index) == '{'
        && (is(index - 1, "=>") || (kind(index - 1) == ')' && endsValue(index - 1)));
  }
}
