package dev.resolvent.scan;

import static dev.resolvent.scan.token.Lexemes.find;
import static dev.resolvent.scan.token.Lexemes.startsWith;

import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;

/** Reads the declarations and the expressions of MDX, but not its prose or its samples of code. */
final class MdxReader {
  private final byte[] source;
  private final int limit;
  private final SourceBlocks blocks;

  /** Finds where a piece of code ends, before that piece is read. */
  private final Tokenizer lookahead;

  private int at;
  private boolean isInParagraph;

  /** A brace was followed by no expression up to this offset, so no other is tried before it. */
  private int bracesAreTextUntil;

  /** A span of code was not closed before this offset, so no other is looked for. */
  private int backticksAreTextUntil;

  MdxReader(Findings findings, int start) {
    this.source = findings.source;
    this.limit = source.length;
    this.blocks = new SourceBlocks(findings);
    this.lookahead = new Tokenizer(source, start, limit, true);
    this.at = start;
    findings.hasModuleSyntax = true;
  }

  void readAll() {
    if (isAt("---")) at = nextLine(find(source, at, limit, "\n---") + 1);
    while (at < limit) {
      if (!isInParagraph && (isAtKeyword("import") || isAtKeyword("export"))) readDeclarations();
      else readLine();
      at = nextLine(at);
    }
  }

  private boolean isAtKeyword(String keyword) {
    int after = at + keyword.length();
    return isAt(keyword) && after < limit && " {*".indexOf(source[after]) >= 0;
  }

  /** Declarations end at the first blank line that lies outside all brackets. */
  private void readDeclarations() {
    int depth = lookahead.depth();
    lookahead.moveTo(at);
    do lookahead.next();
    while (lookahead.kind() != Token.END
        && (lookahead.depth() > depth || !isBeforeBlankLine(lookahead.end())));
    blocks.readScript("jsx", at, lookahead.end());
    at = lookahead.end();
  }

  private boolean isBeforeBlankLine(int from) {
    int breaks = 0;
    for (int i = from; i < limit && breaks < 2; i++) {
      if (source[i] == '\n') breaks++;
      else if (source[i] == '/' && startsWith(source, i, limit, "//")) {
        i = find(source, i, limit, "\n") - 1;
        breaks = 0;
      } else if (!isBlank(i)) return false;
    }
    return true;
  }

  private void readLine() {
    // A fence may stand in a quotation or in an item of a list.
    int start = at;
    while (at < limit && (isBlank(at) || ">-*+.0123456789".indexOf(source[at]) >= 0)) at++;
    if (skipFence()) {
      isInParagraph = false;
      return;
    }
    int first = at < limit ? source[at] : '\n';
    int last = first;
    while (at < limit && source[at] != '\n') {
      boolean isBlank = isBlank(at);
      readInline();
      if (!isBlank) last = source[at - 1];
    }
    boolean isMarkup = (first == '<' || first == '{') && (last == '>' || last == '}');
    isInParagraph = at > start && first != '\n' && first != '#' && first != ':' && !isMarkup;
  }

  /** Skips a block of code or mathematics, if one starts here, up to its closing line. */
  private boolean skipFence() {
    int length = at < limit && "`~$".indexOf(source[at]) >= 0 ? runLength(at) : 0;
    if (length == 0 || length < (source[at] == '$' ? 2 : 3)) return false;
    byte mark = source[at];
    int lineEnd = find(source, at, limit, "\n");
    // With the same mark later on the line, this is a span within the line.
    if (mark != '~' && find(source, at + length, lineEnd, Character.toString(mark)) < lineEnd)
      return false;
    for (at = nextLine(at); at < limit; at = nextLine(at)) {
      while (at < limit && (isBlank(at) || source[at] == '>')) at++;
      if (at == limit || source[at] != mark || runLength(at) < length) continue;
      at += runLength(at);
      while (at < limit && isBlank(at)) at++;
      if (at == limit || source[at] == '\n') break;
    }
    return true;
  }

  private void readInline() {
    byte c = source[at];
    if (c == '`') skipCodeSpan();
    else if (c == '{' && at >= bracesAreTextUntil) readExpression();
    else if (c == '<' && isAt("<!--")) at = Math.min(limit, find(source, at, limit, "-->") + 3);
    else at += c == '\\' && at + 1 < limit && source[at + 1] != '\n' ? 2 : 1;
  }

  /** A span ends at as many backticks as it starts with, within its paragraph. */
  private void skipCodeSpan() {
    int length = runLength(at);
    at += length;
    if (at < backticksAreTextUntil) return;
    int end = at;
    while (end < limit && !(source[end] == '\n' && endsParagraph(end + 1))) {
      int run = source[end] == '`' ? runLength(end) : 0;
      end += Math.max(run, 1);
      if (run == length) {
        at = end;
        return;
      }
    }
    backticksAreTextUntil = end;
  }

  private boolean endsParagraph(int lineStart) {
    int text = lineStart;
    while (text < limit && isBlank(text)) text++;
    return text == limit || source[text] == '\n' || startsWith(source, text, limit, "```");
  }

  private void readExpression() {
    int depth = lookahead.depth();
    lookahead.moveTo(at);
    do lookahead.next();
    while (lookahead.depth() > depth && !hasLeftExpression());
    if (lookahead.depth() > depth) {
      bracesAreTextUntil = lookahead.end();
      at++;
    } else {
      blocks.readScript("jsx", at, lookahead.end());
      at = lookahead.end();
    }
  }

  /** No expression holds a declaration or a fence, so the brace was part of the prose. */
  private boolean hasLeftExpression() {
    return lookahead.kind() == Token.END
        || startsWith(source, lookahead.start(), limit, "```")
        || (lookahead.kind() == Token.IMPORT
            && !lookahead.isFollowedBy("(")
            && !lookahead.isFollowedBy(".")
            && !lookahead.isFollowedBy(":"));
  }

  private int runLength(int start) {
    int end = start;
    while (end < limit && source[end] == source[start]) end++;
    return end - start;
  }

  private int nextLine(int from) {
    return Math.min(limit, find(source, from, limit, "\n") + 1);
  }

  private boolean isBlank(int offset) {
    return source[offset] == ' ' || source[offset] == '\t' || source[offset] == '\r';
  }

  private boolean isAt(String ascii) {
    return startsWith(source, at, limit, ascii);
  }
}
