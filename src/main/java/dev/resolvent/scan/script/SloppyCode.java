package dev.resolvent.scan.script;

import dev.resolvent.scan.token.Token;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a script would do differently as part of a module, since all code there is strict. Some of
 * it can be rewritten, and the rest needs sloppy mode.
 */
public final class SloppyCode {
  private static final Set<String> RESERVED =
      Set.of(
          "arguments",
          "await",
          "eval",
          "implements",
          "interface",
          "let",
          "package",
          "private",
          "protected",
          "public",
          "static",
          "yield");
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:([0-3][0-7]{0,2}|[4-7][0-7]?)|([89])|.)", Pattern.DOTALL);

  private final ScriptTokens tokens;
  private final Declarations declarations;
  private final TextEdits edits;
  private final BitSet leakingFunctions;
  private final Set<String> undeclared = new TreeSet<>();

  /** The braces of the functions around the current token, other than arrow functions. */
  private final Deque<Integer> functions = new ArrayDeque<>();

  private @Nullable String obstacle;

  /** Adds to {@code edits} what keeps the script's meaning in strict mode. */
  public SloppyCode(ScriptTokens tokens, Declarations declarations, TextEdits edits) {
    this.tokens = tokens;
    this.declarations = declarations;
    this.edits = edits;
    boolean isStrict = isStrictFrom(0);
    this.leakingFunctions = isStrict ? new BitSet() : declarations.functionsUsedOutsideTheirBlock();
    for (int i = 0; !isStrict && i < tokens.size(); ) i = visit(i);
  }

  /** What only sloppy mode allows, in a few words. */
  public Optional<String> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  /** The variables that are assigned to and declared nowhere, which must exist as globals. */
  public Set<String> undeclared() {
    return undeclared;
  }

  private boolean isStrictFrom(int first) {
    for (int i = first; tokens.kind(i) == Token.STRING; i += tokens.kind(i + 1) == ';' ? 2 : 1) {
      if (tokens.isAny(i, "'use strict'", "\"use strict\"")) return true;
    }
    return false;
  }

  /** Returns the next token to visit, which lies past any code that is strict already. */
  private int visit(int i) {
    while (!functions.isEmpty() && tokens.partner(functions.element()) < i) functions.pop();
    if (tokens.opensFunction(i)) {
      if (isStrictFrom(i + 1)) return tokens.after(i);
      if (tokens.kind(i - 1) == ')') enterFunction(i);
    } else if (tokens.isKeyword(i, "class") && (tokens.isWord(i + 1) || tokens.is(i + 1, "{"))) {
      int body = i + 1;
      while (body < tokens.size() && tokens.kind(body) != '{') body = tokens.after(body);
      return tokens.after(body);
    } else if (tokens.isWord(i)) {
      if (tokens.kind(i - 1) != '.') visitWord(i);
    } else if (tokens.kind(i) == Token.STRING && tokens.firstByte(i) != '`') {
      visitString(i);
    } else if (tokens.firstByte(i) == '0') {
      visitNumber(i);
    } else if (tokens.matches(i, "<", "!", "--") && tokens.end(i + 2) == tokens.start(i) + 4) {
      obstacle = "a comment in the style of HTML";
    }
    return i + 1;
  }

  private void enterFunction(int brace) {
    functions.push(brace);
    if (declarations.repeatsParameter(tokens.partner(brace - 1)))
      obstacle = "two parameters of one name";
  }

  private void visitWord(int i) {
    String word = tokens.text(i);
    if (word.equals("this")) {
      visitThis(i);
    } else if (declarations.isBinding(i)) {
      if (RESERVED.contains(word)) obstacle = "a variable named '" + word + "'";
      if (leakingFunctions.get(i)) obstacle = "the function '" + word + "' outside its block";
    } else if (word.equals("with")) {
      // Among the members of an object, it is the name of a method.
      boolean isMember =
          tokens.is(i - 1, ",")
              || (tokens.is(i - 1, "{") && tokens.isAny(i - 2, "=", "(", ",", ":", "return"));
      if (tokens.is(i + 1, "(") && !isMember) obstacle = "a 'with' statement";
    } else if (tokens.matches(i, "arguments", ".", "callee")) {
      obstacle = "arguments.callee";
    } else if (word.equals("delete")) {
      if (tokens.isWord(i + 1) && tokens.isAny(i + 2, ";", ",", ")", "}"))
        obstacle = "'delete' on a variable";
    } else if (isAssigned(i) && !declarations.has(word) && !Declarations.OF_NODE.contains(word)) {
      if (RESERVED.contains(word)) obstacle = "a variable named '" + word + "'";
      else undeclared.add(word);
    }
  }

  private boolean isAssigned(int i) {
    return tokens.isAssignment(i + 1)
        || (tokens.matches(i - 2, "for", "(") && tokens.isAny(i + 1, "in", "of"));
  }

  /** In a plain call of a sloppy function, "this" is the global object. */
  private void visitThis(int i) {
    if (functions.isEmpty() || !declarations.isVariable(i)) return;
    int next = tokens.after(functions.element());
    boolean isCalledAtOnce = tokens.is(next, "(") || tokens.matches(next, ")", "(");
    boolean isPassedOn =
        tokens.isAny(i - 1, "return", "=", "|", ":", "(") && !tokens.isAny(i + 1, ".", "[");
    if (!isCalledAtOnce && !isPassedOn) return;
    boolean followsValue = tokens.startsLine(i) && tokens.endsValue(i - 1);
    edits.replace(tokens, i, i + 1, (followsValue ? ";" : "") + "(this ?? globalThis)");
  }

  private void visitNumber(int i) {
    String number = tokens.text(i);
    // After a dot, these digits are the fraction of a number such as ".05", or an exponent.
    boolean isPart =
        tokens.kind(i - 1) == '.'
            || (tokens.isAny(i - 1, "+", "-")
                && tokens.kind(i - 2) == Token.VALUE
                && tokens.text(i - 2).matches("[\\d.]+[eE]"));
    if (isPart || !number.matches("0\\d+(\\.\\d*)?")) return;
    String modern = number.matches("[0-7]+") ? "0o" + number : number.replaceFirst("^0+", "");
    edits.replace(tokens, i, i + 1, modern);
  }

  private void visitString(int i) {
    String literal = tokens.text(i);
    if (literal.indexOf('\\') < 0) return;
    String modern =
        ESCAPE
            .matcher(literal)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        escape.group(1) != null
                            ? "\\x%02x".formatted(Integer.parseInt(escape.group(1), 8))
                            : escape.group(2) != null ? escape.group(2) : escape.group()));
    if (modern.equals(literal)) return;
    // An edit adds the line breaks that it replaces after its text, so the string must lose them.
    edits.replace(tokens, i, i + 1, modern.replaceAll("\\\\\r?\n", ""));
  }
}
