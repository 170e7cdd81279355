package dev.resolvent.scan;

import dev.resolvent.scan.token.Lexemes;
import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import java.util.ArrayDeque;

/**
 * Reads an Astro component: its front matter, its expressions, and the scripts and styles that
 * Astro builds. Expressions hold elements, which follow the rules of HTML and not those of JSX.
 */
final class AstroReader {
  /** Deeper expressions are read as code alone, so that they cannot fill the heap. */
  private static final int MOST_PAUSED = 1000;

  /**
   * An expression that an element has interrupted, with the numbers of brackets and elements that
   * were open around it.
   */
  private record Paused(int brackets, int elements) {}

  private final Findings findings;
  private final byte[] source;
  private final SourceBlocks blocks;
  private final MarkupExpressions expressions;
  private final MarkupCursor cursor;
  private final ArrayDeque<Paused> paused = new ArrayDeque<>();
  private int openElements;

  AstroReader(Findings findings, int start) {
    this.findings = findings;
    this.source = findings.source;
    this.blocks = new SourceBlocks(findings);
    this.expressions = new MarkupExpressions(findings);
    this.cursor = new MarkupCursor(findings, start, expressions::read);
  }

  void readAll() {
    findings.hasModuleSyntax = true;
    readFrontMatter();
    while (cursor.hasMore()) {
      if (cursor.isAt('{')) readExpression();
      else if (cursor.isAt('<')) readTag();
      else cursor.at++;
    }
  }

  private void readFrontMatter() {
    cursor.at = Lexemes.skipSpace(source, cursor.at, source.length);
    while (cursor.isAt("<!--")) {
      cursor.skipPast("-->");
      cursor.at = Lexemes.skipSpace(source, cursor.at, source.length);
    }
    if (!cursor.isAt("---")) return;
    int start = cursor.at + 3;
    // The fence may also stand in a string or a comment, where it ends nothing.
    Tokenizer tokens = new Tokenizer(source, start, source.length, false);
    do tokens.next();
    while (tokens.kind() != Token.END
        && !Lexemes.startsWith(source, tokens.start(), source.length, "---"));
    cursor.at = start;
    cursor.at = tokens.kind() == Token.END ? cursor.find("\n---") : tokens.start();
    blocks.readScript("ts", start, cursor.at);
  }

  private void readExpression() {
    if (paused.size() == MOST_PAUSED) cursor.at = expressions.read(cursor.at);
    else readCode(expressions.depth());
  }

  private void readCode(int brackets) {
    cursor.at = expressions.readUpToElement(cursor.at, brackets);
    if (expressions.depth() > brackets) paused.push(new Paused(brackets, openElements));
  }

  private void readTag() {
    if (cursor.isAt("<!--")) {
      cursor.skipPast("-->");
    } else if (cursor.isAt("</")) {
      cursor.skipPast(">");
      openElements--;
    } else if (cursor.isAtStartTag() || cursor.isAt("<>")) {
      readElement(cursor.readStartTag());
    } else {
      cursor.at++;
    }
    if (!paused.isEmpty() && openElements <= paused.element().elements())
      readCode(paused.pop().brackets());
  }

  private void readElement(MarkupTag tag) {
    boolean isScript = tag.name().equals("script");
    boolean isStyle = tag.name().equals("style");
    // Any other attribute makes Astro leave a script as it is, for the browser to resolve.
    boolean isBuilt =
        isScript && tag.attributes().stream().allMatch(each -> each.name().equals("src"));
    if (isBuilt && !tag.keyword("src").contains("//")) blocks.addImport(tag);
    if (!tag.hasContent()) return;
    openElements++;
    if (!isScript && !isStyle && tag.attribute("is:raw") == null) return;
    int start = cursor.at;
    cursor.skipText(tag.name());
    if (isBuilt) blocks.readScript("ts", start, cursor.at);
    if (isStyle && tag.attribute("is:inline") == null) blocks.readStyle(tag, start, cursor.at);
  }
}
