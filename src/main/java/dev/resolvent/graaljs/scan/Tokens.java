package dev.resolvent.graaljs.scan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript source as words, strings and single marks. Comments are dropped, and templates and
 * regular expressions are opaque, so that nothing in them is taken for code.
 */
final class Tokens {
  private static final String OPAQUE = "`";
  private static final Set<String> BEFORE_VALUE =
      Set.of(
          "await case delete do else in instanceof new of return throw typeof void yield"
              .split(" "));
  private static final Set<String> BEFORE_HEAD = Set.of("if", "for", "while", "with");

  /** A string is its opening quote followed by its text. */
  private final List<String> tokens = new ArrayList<>();

  /** For each open brace, whether it opened a template's substitution. */
  private final Deque<Boolean> braces = new ArrayDeque<>();

  /** For each open parenthesis, whether a statement follows its end. */
  private final Deque<Boolean> parentheses = new ArrayDeque<>();

  private final String source;
  private int at;
  private boolean slashDivides;

  Tokens(String source) {
    this.source = source;
    if (source.startsWith("#!")) skipPast("\n");
    while (at < source.length()) readNext();
  }

  int size() {
    return tokens.size();
  }

  /** The token at an index, or "" beyond either end. */
  String get(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : "";
  }

  /** Whether these tokens start at an index. */
  boolean match(int index, String... expected) {
    for (int i = 0; i < expected.length; i++) {
      if (!get(index + i).equals(expected[i])) return false;
    }
    return true;
  }

  @Nullable String word(int index) {
    String token = get(index);
    return !token.isEmpty() && Character.isJavaIdentifierStart(token.codePointAt(0)) ? token : null;
  }

  @Nullable String string(int index) {
    return get(index).startsWith("\"") ? get(index).substring(1) : null;
  }

  private void readNext() {
    char c = source.charAt(at);
    if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
      at++;
    } else if (source.startsWith("//", at)) {
      skipPast("\n");
    } else if (source.startsWith("/*", at)) {
      at += 2;
      skipPast("*/");
    } else if (c == '"' || c == '\'') {
      readString(c);
    } else if (c == '/' && !slashDivides) {
      skipRegularExpression();
    } else if (c == '`' || (c == '}' && Boolean.TRUE.equals(braces.poll()))) {
      skipTemplateText();
    } else if (isInWord(c)) {
      readWord();
    } else {
      readMark(c);
    }
  }

  private void add(String token, boolean endsValue) {
    tokens.add(token);
    slashDivides = endsValue;
  }

  private void skipPast(String end) {
    int found = source.indexOf(end, at);
    at = found < 0 ? source.length() : found + end.length();
  }

  private static boolean isInWord(char c) {
    return Character.isJavaIdentifierPart(c) || Character.isSurrogate(c);
  }

  private void readWord() {
    int start = at;
    while (at < source.length() && isInWord(source.charAt(at))) at++;
    String word = source.substring(start, at);
    add(word, get(size() - 1).equals(".") || !BEFORE_VALUE.contains(word));
  }

  private void readMark(char c) {
    if (c == '{') braces.push(false);
    if (c == '(') parentheses.push(BEFORE_HEAD.contains(get(size() - 1)));
    boolean isIncrement = (c == '+' || c == '-') && at > 0 && source.charAt(at - 1) == c;
    boolean endsValue =
        c == ']' || isIncrement || (c == ')' && !Boolean.TRUE.equals(parentheses.poll()));
    add(String.valueOf(c), endsValue);
    at++;
  }

  /** Like a regular expression, it ends with its line, so that a wrong guess costs one line. */
  private void readString(char quote) {
    int start = ++at;
    boolean isPlain = true;
    while (at < source.length() && source.charAt(at) != quote && source.charAt(at) != '\n') {
      if (source.charAt(at++) != '\\') continue;
      isPlain = false;
      at += source.startsWith("\r\n", at) ? 2 : 1;
    }
    add(isPlain ? "\"" + source.substring(start, at) : OPAQUE, true);
    at++;
  }

  private void skipRegularExpression() {
    boolean inClass = false;
    for (at++; at < source.length(); ) {
      char c = source.charAt(at++);
      if (c == '\n' || (c == '/' && !inClass)) break;
      if (c == '\\') at++;
      else if (c == '[' || c == ']') inClass = c == '[';
    }
    add(OPAQUE, true);
  }

  private void skipTemplateText() {
    for (at++; at < source.length() && source.charAt(at) != '`'; ) {
      if (source.startsWith("${", at)) {
        at += 2;
        braces.push(true);
        add(OPAQUE, false);
        return;
      }
      at += source.charAt(at) == '\\' ? 2 : 1;
    }
    at++;
    add(OPAQUE, true);
  }
}
