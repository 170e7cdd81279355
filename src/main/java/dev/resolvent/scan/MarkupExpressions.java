package dev.resolvent.scan;

import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;

/**
 * Reads the code between braces in the markup of Svelte and Astro. One tokenizer serves the whole
 * file, so that what it has learned about bad syntax is not worked out again for each expression.
 */
final class MarkupExpressions {
  private final Tokenizer tokens;
  private final ImportReader reader;

  MarkupExpressions(Findings findings) {
    tokens = new Tokenizer(findings.source, 0, findings.source.length, false);
    reader = new ImportReader(tokens, findings, true);
  }

  /** Reads the expression at a brace, and returns the offset after its closing brace. */
  int read(int brace) {
    int depth = depth();
    tokens.moveTo(brace);
    reader.readWhile(() -> tokens.depth() > depth);
    return tokens.end();
  }

  /**
   * Reads code until only {@code depth} brackets are open, or until an element starts. Returns the
   * offset at which the markup goes on.
   */
  int readUpToElement(int from, int depth) {
    tokens.moveTo(from);
    reader.readWhile(() -> tokens.depth() > depth && !isAtElement());
    return isAtElement() ? tokens.start() : tokens.end();
  }

  private boolean isAtElement() {
    if (tokens.kind() != '<') return false;
    int before = tokens.previousKind();
    boolean followsValue =
        before == Token.NAME
            || before == Token.STRING
            || before == Token.VALUE
            || before == ')'
            || before == ']'
            || before == '<'
            || before == '.';
    return !followsValue;
  }

  /** How many brackets are open. */
  int depth() {
    return tokens.depth();
  }
}
