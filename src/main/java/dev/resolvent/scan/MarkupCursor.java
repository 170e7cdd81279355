package dev.resolvent.scan;

import static dev.resolvent.scan.token.Lexemes.isBlank;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.resolvent.scan.token.Lexemes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Moves forward over the tags of a page or a component. */
final class MarkupCursor {
  /** Further attributes of a tag are skipped, so that they cannot fill the heap. */
  private static final int MOST_ATTRIBUTES = 1000;

  private final Findings findings;
  private final byte[] source;

  /**
   * Reads the expression at a brace in a tag, and returns its end. It is null if there are none.
   */
  private final @Nullable IntUnaryOperator expressions;

  /** Whether a brace starts an expression even in a quoted value, as it does in Svelte. */
  boolean interpolatesInQuotes;

  int at;

  MarkupCursor(Findings findings, int start, @Nullable IntUnaryOperator expressions) {
    this.findings = findings;
    this.source = findings.source;
    this.at = start;
    this.expressions = expressions;
  }

  boolean hasMore() {
    return at < source.length;
  }

  boolean isAt(char c) {
    return at < source.length && source[at] == c;
  }

  boolean isAt(String ascii) {
    return Lexemes.startsWith(source, at, source.length, ascii);
  }

  boolean isAtStartTag() {
    return isAt('<') && at + 1 < source.length && Character.isLetter(source[at + 1]);
  }

  /** The offset at which the text next starts, or the end of the source. */
  int find(String ascii) {
    return Lexemes.find(source, at, source.length, ascii);
  }

  void skipPast(String ascii) {
    at = Math.min(source.length, find(ascii) + ascii.length());
  }

  /** Skips the content of an element that holds plain text, up to its end tag. */
  void skipText(String element) {
    for (at = find("</"); hasMore(); at = find("</")) {
      int end = Math.min(source.length, at + 2 + element.length());
      boolean endsName =
          end == source.length || isBlank(source[end]) || source[end] == '>' || source[end] == '/';
      if (endsName && spells(at + 2, end, element)) return;
      at += 2;
    }
  }

  private boolean spells(int start, int end, String name) {
    if (end - start != name.length()) return false;
    for (int i = 0; i < name.length(); i++) {
      if (Character.toLowerCase(source[start + i] & 0xFF) != Character.toLowerCase(name.charAt(i)))
        return false;
    }
    return true;
  }

  /** Reads from "</" past the name, which it returns. */
  String readEndTag() {
    at += 2;
    return readName();
  }

  /** Reads from "<" past ">". */
  MarkupTag readStartTag() {
    at++;
    String name = readName();
    List<MarkupTag.Attribute> attributes = new ArrayList<>();
    for (skipSpaces(); hasMore() && !isAt('>'); skipSpaces()) {
      String key = readName().toLowerCase(Locale.ROOT);
      skipSpaces();
      MarkupTag.Attribute attribute;
      if (isAt('=')) {
        attribute = readValue(key, !name.equals("script"));
      } else if (!key.isEmpty()) {
        attribute = new MarkupTag.Attribute(key, "", at, at);
      } else {
        at = isAt('{') && expressions != null ? expressions.applyAsInt(at) : at + 1;
        continue;
      }
      if (attributes.size() < MOST_ATTRIBUTES) attributes.add(attribute);
    }
    boolean isEmpty = !hasMore() || source[at - 1] == '/';
    if (hasMore()) at++;
    return new MarkupTag(name, attributes, isEmpty);
  }

  private MarkupTag.Attribute readValue(String key, boolean mayInterpolate) {
    at++;
    skipSpaces();
    int start = at;
    byte quote = isAt('"') || isAt('\'') || (isAt('`') && expressions != null) ? source[at++] : 0;
    while (hasMore()) {
      byte c = source[at];
      if (quote == 0 && (c == '>' || isBlank(c) || isAt("/>"))) break;
      boolean isExpression = c == '{' && (quote == 0 || (mayInterpolate && interpolatesInQuotes));
      at = isExpression && expressions != null ? expressions.applyAsInt(at) : at + 1;
      if (c == quote && quote != 0)
        return new MarkupTag.Attribute(key, findings.text(start + 1, at - 1), start, at);
    }
    return new MarkupTag.Attribute(key, findings.text(start, at), start, at);
  }

  private String readName() {
    int start = at;
    while (hasMore() && !isBlank(source[at]) && "=/>{".indexOf(source[at]) < 0) at++;
    return new String(source, start, at - start, ISO_8859_1);
  }

  private void skipSpaces() {
    while (hasMore() && isBlank(source[at])) at++;
  }
}
