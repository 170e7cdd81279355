package dev.resolvent.scan;

import static dev.resolvent.scan.token.Lexemes.isBlank;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.resolvent.scan.token.Lexemes;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Moves forward over the comments, words, strings and URLs of a style sheet. */
final class StyleCursor {
  /** The interpolation of Sass and Less, and the expressions of template languages. */
  private static final Pattern INTERPOLATION = Pattern.compile("[#@${]\\{|<[%?]|\\{%");

  /** What Sass or Less evaluates in a URL with no quotes: a variable, a call or a sum. */
  private static final Pattern EXPRESSION =
      Pattern.compile("(?:^|[.+ ])\\$|^@@?[\\w-]++$|(?<!\\\\)[(\"']");

  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:(\\p{XDigit}{1,6})\\s?|\\r?\\n|(.))");

  /** A string or a URL. Its text is its value, or its source if it is computed. */
  record Target(int start, int end, String text, boolean isComputed) {}

  private final Findings findings;
  private final byte[] source;
  private final int origin;
  private final int limit;
  private final StyleSyntax syntax;
  private int at;

  StyleCursor(Findings findings, int from, int limit, StyleSyntax syntax) {
    this.findings = findings;
    this.source = findings.source;
    this.origin = from;
    this.at = from;
    this.limit = limit;
    this.syntax = syntax;
  }

  boolean hasMore() {
    return at < limit;
  }

  /** The current byte, or 0 at the end. */
  int peek() {
    return at < limit ? source[at] : 0;
  }

  void advance() {
    at = Math.min(limit, at + (peek() == '\\' ? 2 : 1));
  }

  boolean take(char c) {
    if (peek() != c) return false;
    at++;
    return true;
  }

  boolean isAtQuote() {
    return peek() == '"' || peek() == '\'';
  }

  boolean isAtWord() {
    int c = peek();
    return c < 0 || c == '-' || c == '_' || Character.isLetterOrDigit(c);
  }

  /** Moves past a word, which may be empty, and returns it in lower case. */
  String readWord() {
    int start = at;
    while (isAtWord()) at++;
    return new String(source, start, at - start, ISO_8859_1).toLowerCase(Locale.ROOT);
  }

  /** Moves past "url(" if that comes next. */
  boolean takeUrlFunction() {
    boolean isUrl =
        limit - at >= 4 && new String(source, at, 4, ISO_8859_1).equalsIgnoreCase("url(");
    if (isUrl) at += 4;
    return isUrl;
  }

  /** Skips white space and comments. In the indented syntax, it stops at the end of the line. */
  void skipSpace() {
    while (at < limit) {
      if (peek() == '\n' && syntax == StyleSyntax.INDENTED_SASS) return;
      if (isBlank(source[at])) at++;
      else if (peek() != '/' || !skipComment()) return;
    }
  }

  private boolean skipComment() {
    boolean isBlock = Lexemes.startsWith(source, at, limit, "/*");
    if (!isBlock && !Lexemes.startsWith(source, at, limit, "//")) return false;
    int indentation = indentation();
    if (syntax == StyleSyntax.INDENTED_SASS && indentation >= 0) {
      skipIndentedComment(indentation);
    } else if (isBlock) {
      at = Math.min(limit, Lexemes.find(source, at + 2, limit, "*/") + 2);
    } else {
      // CSS has no such comment, but whoever starts a line like this means one.
      if (syntax == StyleSyntax.CSS && indentation < 0) return false;
      at = Lexemes.lineEnd(source, at, limit);
    }
    return true;
  }

  /** How many blanks come before the cursor on its line, or -1 if anything else does. */
  private int indentation() {
    int start = at;
    while (start > origin && (source[start - 1] == ' ' || source[start - 1] == '\t')) start--;
    return start == origin || source[start - 1] == '\n' ? at - start : -1;
  }

  /** Such a comment takes in all the lines that are indented further than its first. */
  private void skipIndentedComment(int indentation) {
    while (true) {
      at = Lexemes.find(source, at, limit, "\n");
      int text = at;
      int lineStart = at;
      while (text < limit && isBlank(source[text])) {
        if (source[text++] == '\n') lineStart = text;
      }
      if (text == limit || text - lineStart <= indentation) return;
      at = text;
    }
  }

  /** Moves past a string, and returns whether it is closed on its line. */
  boolean skipString() {
    int quote = source[at++];
    for (int braces = 0; at < limit && peek() != '\n'; advance()) {
      if (peek() == '{' && (braces > 0 || (syntax.isSass() && source[at - 1] == '#'))) braces++;
      else if (peek() == '}' && braces > 0) braces--;
      else if (peek() == quote && braces == 0) return take((char) quote);
    }
    return false;
  }

  Target readString() {
    int start = at;
    if (!skipString()) return new Target(start, at, "", true);
    return target(start, findings.text(start + 1, at - 1), false);
  }

  /** Reads a name with no quotes, up to a comma or the end of the line. */
  Target readBareName() {
    int start = at;
    while (at < limit && !isBlank(source[at]) && peek() != ',' && peek() != ';') at++;
    return target(start, findings.text(start, at), false);
  }

  /** Reads from after the parenthesis of "url(" to after the closing one. */
  Target readUrl() {
    skipBlanks();
    int start = at;
    Target string = isAtQuote() ? readString() : null;
    skipBlanks();
    if (string != null && take(')')) return string;
    for (int depth = 0; at < limit && peek() != '\n' && (peek() != ')' || depth > 0); advance()) {
      if (peek() == '(') depth++;
      if (peek() == ')') depth--;
    }
    String text = findings.text(start, at).strip();
    Target url = target(start, text, string != null || isEvaluated(text));
    skipBlanks();
    return take(')') ? url : new Target(start, url.end(), "", true);
  }

  private boolean isEvaluated(String text) {
    return EXPRESSION.matcher(text).find() || (syntax != StyleSyntax.CSS && text.contains(" + "));
  }

  private Target target(int start, String text, boolean isExpression) {
    boolean isComputed = isExpression || INTERPOLATION.matcher(text).find();
    return new Target(start, at, isComputed ? text : unescape(text), isComputed);
  }

  private static String unescape(String text) {
    if (text.indexOf('\\') < 0) return text;
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              String plain = escape.group(2) == null ? "" : escape.group(2);
              if (escape.group(1) != null) {
                int code = Integer.parseInt(escape.group(1), 16);
                plain =
                    Character.toString(
                        code > 0 && Character.isValidCodePoint(code) ? code : 0xFFFD);
              }
              return Matcher.quoteReplacement(plain);
            });
  }

  private void skipBlanks() {
    while (at < limit && isBlank(source[at])) at++;
  }
}
