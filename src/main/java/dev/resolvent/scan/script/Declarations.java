package dev.resolvent.scan.script;

import dev.resolvent.scan.token.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * The names that a script declares. Scopes are followed only for the few names that Node.js gives
 * to a module, since a script that declares one of those means something else by it.
 */
public final class Declarations {
  public static final Set<String> OF_NODE =
      Set.of("require", "module", "exports", "process", "global", "define", "Buffer");

  private final ScriptTokens tokens;
  private final Extents extents;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, BitSet> scopes = new HashMap<>();

  /** For the name in each "var", the brace of its function, or -1. */
  private final NavigableMap<Integer, Integer> variables = new TreeMap<>();

  private final List<Integer> functionsInBlocks = new ArrayList<>();
  private final BitSet bindings = new BitSet();

  public Declarations(ScriptTokens tokens) {
    this.tokens = tokens;
    this.extents = new Extents(tokens);
    Deque<Integer> functions = new ArrayDeque<>(List.of(-1));
    for (int i = 0; i < tokens.size(); i++) {
      while (functions.size() > 1 && tokens.partner(functions.element()) < i) functions.pop();
      if (tokens.opensFunction(i)) functions.push(i);
      else if (tokens.kind(i) == '(') readParameters(i);
      else if (tokens.isWord(i) && tokens.kind(i - 1) != '.') readWord(i, functions.element());
    }
  }

  /** Whether a token is a variable among {@link #OF_NODE}, which the script has not declared. */
  public boolean isFree(int index) {
    if (!isVariable(index)) return false;
    BitSet scope = scopes.get(tokens.text(index));
    return scope == null || !scope.get(index);
  }

  /** Whether a word is used as a variable, and is no member, key, method or declaration. */
  boolean isVariable(int index) {
    if (!tokens.isWord(index) || tokens.kind(index - 1) == '.' || bindings.get(index)) return false;
    if (tokens.kind(index + 1) == ':' && tokens.isAny(index - 1, "{", ",")) return false;
    if (tokens.is(index + 1, "as") || tokens.is(index - 1, "as")) return false;
    return tokens.kind(index + 1) != '(' || !tokens.opensFunction(tokens.after(index + 1));
  }

  boolean has(String name) {
    return counts.containsKey(name);
  }

  boolean isBinding(int index) {
    return bindings.get(index);
  }

  /** The names that "var" declares between two tokens, for a function that starts before them. */
  List<String> hoistedFrom(int from, int to) {
    return variables.subMap(from, to).entrySet().stream()
        .filter(variable -> variable.getValue() < from)
        .map(variable -> tokens.text(variable.getKey()))
        .distinct()
        .toList();
  }

  /** The functions that are declared in a block and used outside it, as only sloppy code may. */
  BitSet functionsUsedOutsideTheirBlock() {
    Map<String, Integer> candidates = new HashMap<>();
    for (int name : functionsInBlocks) {
      if (counts.getOrDefault(tokens.text(name), 0) == 1) candidates.put(tokens.text(name), name);
    }
    BitSet used = new BitSet();
    for (int i = 0; !candidates.isEmpty() && i < tokens.size(); i++) {
      Integer name = isVariable(i) ? candidates.get(tokens.text(i)) : null;
      if (name != null && (i < tokens.parent(name) || i > tokens.partner(tokens.parent(name))))
        used.set(name);
    }
    return used;
  }

  private void readWord(int i, int function) {
    if (tokens.is(i + 1, "=>")) declare(i, i, () -> endOfBody(i + 2));
    else if (tokens.is(i, "var")) readDeclarators(i + 1, function, true);
    else if (tokens.isAny(i, "let", "const")) readDeclarators(i + 1, blockOf(i), false);
    else if (tokens.kind(i) == Token.FUNCTION) readFunctionName(i, function);
    else if (tokens.is(i, "class") && tokens.isWord(i + 1)) declareIn(i + 1, blockOf(i));
    else if (tokens.kind(i) == Token.IMPORT && tokens.parent(i) < 0) readImport(i);
  }

  /** What the head of a loop declares is counted to the block around the loop. */
  private int blockOf(int i) {
    int parent = tokens.parent(i);
    return tokens.kind(parent) == '(' ? tokens.parent(parent) : parent;
  }

  private void readFunctionName(int keyword, int function) {
    int name = tokens.kind(keyword + 1) == '*' ? keyword + 2 : keyword + 1;
    if (!tokens.isWord(name)) return;
    if (!tokens.startsStatement(tokens.is(keyword - 1, "async") ? keyword - 1 : keyword)) {
      declare(name, name, () -> endOfBody(tokens.after(name + 1)));
      return;
    }
    declareIn(name, function);
    if (tokens.parent(keyword) != function) functionsInBlocks.add(name);
  }

  private void readImport(int keyword) {
    for (int i = keyword + 1; tokens.isWord(i) || tokens.isAny(i, "{", "}", ",", "*"); i++) {
      if (tokens.kind(i) == Token.IMPORT) return;
      if (tokens.isWord(i) && tokens.isAny(i + 1, ",", "}", "from")) declareIn(i, -1);
    }
  }

  private void readParameters(int open) {
    int next = tokens.after(open);
    boolean isArrow = tokens.is(next, "=>");
    if (isArrow || tokens.opensFunction(next) || tokens.isKeyword(open - 1, "catch"))
      readPattern(open, name -> declare(name, open, () -> endOfBody(isArrow ? next + 1 : next)));
  }

  private int endOfBody(int start) {
    if (tokens.kind(start) == '{') return tokens.after(start);
    int end = extents.ofAssignment(start);
    return end == Extents.UNSURE ? tokens.size() : end;
  }

  private void readDeclarators(int first, int scope, boolean isHoisted) {
    IntConsumer found =
        name -> {
          declareIn(name, scope);
          if (isHoisted) variables.put(name, scope);
        };
    for (int i = first; ; i++) {
      if (tokens.isAny(i, "{", "[")) readPattern(i, found);
      else if (tokens.isWord(i)) found.accept(i);
      else return;
      i = tokens.after(i);
      if (tokens.kind(i) == '=') i = endOfInitializer(i + 1);
      if (tokens.kind(i) != ',') return;
    }
  }

  /** Where a line break is unclear, the expression is taken to go on, as with a function's body. */
  private int endOfInitializer(int from) {
    int end = extents.ofAssignment(from);
    if (end != Extents.UNSURE) return end;
    end = from;
    while (end < tokens.size() && !tokens.isAny(end, ",", ";", ")", "]", "}", "var"))
      end = tokens.after(end);
    return end;
  }

  private void readPattern(int open, IntConsumer found) {
    for (int i = open + 1; i < tokens.partner(open); i++) {
      if (tokens.kind(i) == '=') i = endOfInitializer(i + 1) - 1;
      else if (tokens.kind(i) == '(' || tokens.kind(tokens.after(i)) == ':')
        i = tokens.after(i) - 1;
      else if (tokens.isWord(i) && tokens.isAny(i + 1, ",", ")", "]", "}", "=")) found.accept(i);
    }
  }

  private void declareIn(int name, int brace) {
    declare(name, Math.max(brace, 0), () -> brace < 0 ? tokens.size() : tokens.after(brace));
  }

  private void declare(int name, int from, IntSupplier to) {
    String text = tokens.text(name);
    bindings.set(name);
    counts.merge(text, 1, Integer::sum);
    if (OF_NODE.contains(text))
      scopes.computeIfAbsent(text, unused -> new BitSet()).set(from, Math.max(from, to.getAsInt()));
  }

  /** Whether the list of parameters that opens here has a name twice. */
  boolean repeatsParameter(int open) {
    Set<String> names = new HashSet<>();
    for (int i = open + 1; i < tokens.partner(open); i = tokens.after(i)) {
      if (bindings.get(i) && !names.add(tokens.text(i))) return true;
    }
    return false;
  }
}
