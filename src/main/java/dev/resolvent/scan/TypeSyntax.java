package dev.resolvent.scan;

import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.TokenList;
import java.util.Set;

/** Finds where a type of TypeScript ends. Each method takes and returns the index of a token. */
final class TypeSyntax {
  /**
   * How far to look for the ">" that tells type arguments from a comparison. This keeps the time
   * linear.
   */
  private static final int MOST_TOKENS_AHEAD = 500;

  private static final Set<String> PREFIXES =
      Set.of(
          "typeof",
          "keyof",
          "readonly",
          "unique",
          "infer",
          "new",
          "abstract",
          "asserts",
          "import",
          "|",
          "&",
          "-");

  private final TokenList tokens;

  TypeSyntax(TokenList tokens) {
    this.tokens = tokens;
  }

  int skipType(int from) {
    int at = from;
    int conditions = 0;
    int branches = 0;
    while (true) {
      at = skipOperand(at);
      int kind = tokens.kind(at);
      if (tokens.is(at, "extends")) conditions++;
      else if (kind == '?' && conditions > 0) {
        conditions--;
        branches++;
      } else if (kind == ':' && branches > 0) branches--;
      else if (!joinsTypes(at)) return at;
      at++;
    }
  }

  private boolean joinsTypes(int at) {
    int kind = tokens.kind(at);
    return (kind == '|' || kind == '&')
        ? !tokens.isDoubled(at)
        : tokens.is(at, "is") && !tokens.startsLine(at);
  }

  private int skipOperand(int from) {
    int at = from;
    while (true) {
      if (PREFIXES.contains(tokens.text(at))) {
        at++;
      } else if (tokens.kind(at) == '<') {
        at = skipAngles(at);
      } else if (tokens.depth(at) < tokens.depth(at - 1) || tokens.kind(at) == Token.END) {
        return at;
      } else {
        boolean mayBeParameters = startsParameters(at);
        at = tokens.after(at);
        if (!mayBeParameters || !tokens.is(at, "=>")) return skipSuffixes(at);
        at++;
      }
    }
  }

  /** In {@code (): (A | B) => c}, the parentheses before the arrow hold no parameters. */
  private boolean startsParameters(int at) {
    return tokens.kind(at) == '('
        && (!tokens.isWord(at + 1) || ":,?)".indexOf(tokens.kind(at + 2)) >= 0);
  }

  private int skipSuffixes(int from) {
    int at = from;
    while (true) {
      int kind = tokens.kind(at);
      if (kind == '.') at += 2;
      else if (kind == '[' && !tokens.startsLine(at)) at = tokens.after(at);
      else if (opensAngles(at) && !tokens.startsLine(at)) at = skipAngles(at);
      else return at;
    }
  }

  private boolean opensAngles(int at) {
    return tokens.kind(at) == '<' || tokens.is(at, "<<");
  }

  /** Skips from a "<" that is known to open types. */
  int skipAngles(int from) {
    int at = from;
    int open = 0;
    do {
      if (tokens.depth(at) < tokens.depth(at - 1) || tokens.kind(at) == ';') break;
      if (opensAngles(at)) open += tokens.kind(at) == '<' ? 1 : 2;
      if (tokens.kind(at) == '>') open--;
      at = tokens.after(at);
    } while (open > 0 && at < tokens.size());
    return at;
  }

  /** Whether the "<" after a value opens type arguments or parameters, and is no comparison. */
  boolean opensTypeArguments(int from) {
    int level = tokens.depth(from);
    int open = 0;
    for (int at = from; at < tokens.size() && tokens.depth(at) >= level; at++) {
      if (at - from == MOST_TOKENS_AHEAD)
        return tokens.kind(from + 1) == '{' || tokens.startsLine(from + 1);
      if (tokens.depth(at) > level) continue;
      int kind = tokens.kind(at);
      if (";+*/%!".indexOf(kind) >= 0 || ("&|?".indexOf(kind) >= 0 && tokens.isDoubled(at)))
        return false;
      if (opensAngles(at)) open += kind == '<' ? 1 : 2;
      if (kind == '>' && --open == 0) return mayFollowTypeArguments(at + 1);
    }
    return false;
  }

  private boolean mayFollowTypeArguments(int at) {
    return "({),;.}]".indexOf(tokens.kind(at)) >= 0
        || tokens.startsLine(at)
        || tokens.is(at, "extends")
        || tokens.is(at, "implements")
        || tokens.text(at).startsWith("`");
  }
}
