package dev.resolvent.scan.script;

import static dev.resolvent.scan.script.Extents.UNSURE;

import dev.resolvent.scan.token.Token;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Empties the branches that a constant rules out. It works outwards from the constant for as long
 * as it knows whether the expression so far is truthy. A condition itself always stays, with its
 * side effects, and whatever the tokens leave unclear stays too.
 */
final class DeadBranches {
  /** How many tokens of a condition are searched for its start. */
  private static final int LONGEST_CONDITION = 500;

  /**
   * An expression, as the tokens from one index up to another, that is known to be truthy or falsy.
   */
  private record Operand(int from, int to, boolean isTruthy) {}

  private final ScriptTokens tokens;
  private final Declarations declarations;
  private final Extents extents;
  private final TextEdits edits;
  private final BitSet leakingFunctions;
  private final BitSet dead = new BitSet();

  /**
   * Operands that do not decide their chain, such as a true one before "&&", by the index after
   * them.
   */
  private final Map<Integer, Operand> undecided = new HashMap<>();

  DeadBranches(ScriptTokens tokens, Declarations declarations, TextEdits edits) {
    this.tokens = tokens;
    this.declarations = declarations;
    this.extents = new Extents(tokens);
    this.edits = edits;
    this.leakingFunctions = declarations.functionsUsedOutsideTheirBlock();
  }

  boolean isDead(int index) {
    return dead.get(index);
  }

  void followString(int from, int to, String value) {
    int after = lengthOfEquality(to);
    int before = lengthOfEquality(from - 3) == 3 ? 3 : lengthOfEquality(from - 2);
    String right = after == 0 ? null : tokens.string(to + after);
    String left = before == 0 ? null : tokens.string(from - before - 1);
    if (right != null)
      follow(new Operand(from, to + after + 1, value.equals(right) == tokens.is(to, "=")));
    else if (left != null)
      follow(
          new Operand(from - before - 1, to, value.equals(left) == tokens.is(from - before, "=")));
    else followBoolean(from, to, !value.isEmpty());
  }

  void followBoolean(int from, int to, boolean value) {
    follow(withNegations(new Operand(from, to, value)));
  }

  /** The number of tokens in the "==", "!=", "===" or "!==" that starts here, or 0. */
  private int lengthOfEquality(int i) {
    if (!tokens.isAny(i, "=", "!") || tokens.kind(i + 1) != '=') return 0;
    return tokens.kind(i + 2) == '=' ? 3 : 2;
  }

  private Operand withNegations(Operand operand) {
    Operand known = operand;
    while (tokens.kind(known.from() - 1) == '!')
      known = new Operand(known.from() - 1, known.to(), !known.isTruthy());
    return known;
  }

  private void follow(Operand start) {
    for (Operand known = start; startsOperand(known.from()) && extents.endsOperand(known.to()); ) {
      known = throughChain(known, '&');
      if (known != null) known = throughChain(known, '|');
      if (known == null || tokens.isLogical(known.from() - 2, '?')) return;
      int open = known.from() - 1;
      if (tokens.isQuestion(known.to())) pruneConditional(known);
      if (tokens.kind(open) != '(' || tokens.partner(open) != known.to()) return;
      if (tokens.isKeyword(open - 1, "if")) pruneIf(known);
      // These parentheses belong to a call or a statement.
      if (tokens.endsValue(open - 1) || tokens.kind(open - 1) == Token.BEFORE_HEAD) return;
      known = withNegations(new Operand(open, known.to() + 1, known.isTruthy()));
    }
  }

  /** Whether no operator before a token binds tighter than "&&". */
  private boolean startsOperand(int i) {
    return tokens.startsStatement(i)
        || endsLooserOperator(i - 1)
        || tokens.isLogical(i - 2, '&')
        || tokens.isLogical(i - 2, '|');
  }

  private boolean endsLooserOperator(int i) {
    return i < 0
        || tokens.isAny(i, "(", "[", "{", ",", ";", "?", ":", "=>", "...", "return", "yield")
        || tokens.isAssignment(i)
        || (tokens.kind(i) == Token.OPERATOR && tokens.text(i).endsWith("${"));
  }

  /** Widens an operand to the whole chain of "&&" or "||" around it. Null if that is unknown. */
  private @Nullable Operand throughChain(Operand known, char mark) {
    int from = known.from();
    int to = known.to();
    if (known.isTruthy() == (mark == '|')) {
      if (tokens.isLogical(to, mark)) {
        int end = extents.ofChain(to + 2, mark);
        if (end == UNSURE) return null;
        remove(to + 2, end, "(0)");
        to = end;
      }
      if (tokens.isLogical(from - 2, mark)) from = startOfChain(from - 2, mark);
      return from == UNSURE ? null : new Operand(from, to, known.isTruthy());
    }
    if (tokens.isLogical(from - 2, mark)) {
      Operand before = undecided.get(from - 2);
      if (before == null) return null;
      from = before.from();
    }
    Operand joined = new Operand(from, to, known.isTruthy());
    if (!tokens.isLogical(to, mark)) return joined;
    undecided.put(to, joined);
    return null;
  }

  private int startOfChain(int operator, char mark) {
    int i = operator - 1;
    for (int steps = 0; steps < LONGEST_CONDITION; steps++) {
      if (endsLooserOperator(i) || (mark == '&' && tokens.isLogical(i - 1, '|'))) return i + 1;
      i = Math.min(i, tokens.partner(i)) - 1;
    }
    return UNSURE;
  }

  private void pruneConditional(Operand test) {
    int colon = extents.ofAssignment(test.to() + 1);
    if (tokens.kind(colon) != ':') return;
    if (test.isTruthy()) remove(colon + 1, extents.ofAssignment(colon + 1), "(void 0)");
    else remove(test.to() + 1, colon, "(void 0)");
  }

  private void pruneIf(Operand test) {
    int from = test.to() + 1;
    int to = extents.ofStatement(from);
    if (to != UNSURE && test.isTruthy()) {
      if (!tokens.is(to, "else")) return;
      from = to + 1;
      to = extents.ofStatement(from);
    }
    int leaking = leakingFunctions.nextSetBit(from);
    if (to <= from || (leaking >= 0 && leaking < to)) return;
    // A "var" is declared even where it never runs.
    List<String> hoisted = declarations.hoistedFrom(from, to);
    remove(from, to, hoisted.isEmpty() ? "{}" : "{ var " + String.join(", ", hoisted) + "; }");
  }

  private void remove(int from, int to, String replacement) {
    if (to <= from) return;
    edits.replace(tokens, from, to, replacement);
    dead.set(from, to);
  }
}
