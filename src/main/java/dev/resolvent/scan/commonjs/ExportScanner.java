package dev.resolvent.scan.commonjs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a CommonJS module exports by the forms that people and compilers write. An importer
 * has to be linked before anything runs, so the module cannot be asked. A name too many is
 * harmless: its value is undefined.
 */
public final class ExportScanner {
  /**
   * What a module's source shows.
   *
   * @param names the names that it exports itself
   * @param namesOnValue the properties that it sets on the variable that is {@code module.exports}
   * @param reexports the specifiers of the modules whose exports it passes on
   */
  public record Exports(Set<String> names, Set<String> namesOnValue, Set<String> reexports) {}

  private static final Set<String> STAR_HELPERS = Set.of("__export", "__exportStar");

  private static final Set<String> MODIFIERS = Set.of("get", "set", "async");

  private final Tokens tokens;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> reexports = new LinkedHashSet<>();

  /** The specifier that each variable was last required from. */
  private final Map<String, String> required = new HashMap<>();

  /** The properties that are assigned to on each variable. */
  private final Map<String, Set<String>> assigned = new HashMap<>();

  private final Set<String> exportedVariables = new LinkedHashSet<>();

  /** For each open bracket, whether it is an object literal that is being exported. */
  private final Deque<Boolean> brackets = new ArrayDeque<>();

  private ExportScanner(String source) {
    tokens = new Tokens(source);
  }

  public static Exports scan(String source) {
    ExportScanner scanner = new ExportScanner(source);
    for (int i = 0; !scanner.tokens.get(i).isEmpty(); i++) scanner.visit(i);
    Set<String> namesOnValue = new LinkedHashSet<>();
    for (String variable : scanner.exportedVariables) {
      namesOnValue.addAll(scanner.assigned.getOrDefault(variable, Set.of()));
    }
    return new Exports(scanner.names, namesOnValue, scanner.reexports);
  }

  private void visit(int i) {
    switch (tokens.get(i)) {
      case "exports" -> visitExports(i);
      case "require" -> visitRequire(i);
      case "." -> visitMember(i);
      case "(", "[" -> brackets.push(false);
      case ")", "]", "}" -> brackets.poll();
      case "{" -> {
        brackets.push(isExportedValue(i));
        if (isExportedValue(i)) visitProperty(i + 1);
      }
      case "," -> {
        if (Boolean.TRUE.equals(brackets.peek())) visitProperty(i + 1);
      }
      // Babel writes "export *" as a loop over Object.keys(variable).
      case "keys" -> {
        if (tokens.match(i + 3, ")", ".", "forEach")) addReexport(required.get(tokens.get(i + 2)));
      }
      default -> {}
    }
  }

  private void visitExports(int i) {
    int start = startOfExports(i);
    if (start < 0) return;
    if (start < i && isAssignment(i + 1)) {
      exportedVariables.add(tokens.get(i + 2));
      if (tokens.match(start - 1, "=")) exportedVariables.add(tokens.get(start - 2));
    }
    if (tokens.match(i + 1, ".") && isAssignment(i + 3)) addName(tokens.word(i + 2));
    if (tokens.match(i + 1, "[") && isAssignment(i + 4)) addName(tokens.string(i + 2));
    if (tokens.match(start - 2, "defineProperty", "(")) addName(tokens.string(i + 2));
  }

  private void visitMember(int dot) {
    if (!isAssignment(dot + 2) || tokens.match(dot - 2, ".")) return;
    String variable = tokens.word(dot - 1);
    String property = tokens.word(dot + 1);
    if (variable == null || property == null) return;
    assigned.computeIfAbsent(variable, name -> new LinkedHashSet<>()).add(property);
  }

  /** Where "exports" or "module.exports" starts, given its last token; -1 for anything else. */
  private int startOfExports(int last) {
    if (!tokens.match(last, "exports")) return -1;
    if (!tokens.match(last - 1, ".")) return last;
    return tokens.match(last - 2, "module") ? last - 2 : -1;
  }

  private boolean isAssignment(int i) {
    return tokens.match(i, "=") && !tokens.match(i + 1, "=");
  }

  /** Whether the value follows "module.exports =" or "Object.assign(exports,". */
  private boolean isExportedValue(int i) {
    if (tokens.match(i - 4, "module", ".", "exports", "=")) return true;
    if (tokens.match(i - 6, "module", ".", "exports", "=", "exports", "=")) return true;
    int start = startOfExports(i - 2);
    return start >= 0 && tokens.match(i - 1, ",") && tokens.match(start - 2, "assign", "(");
  }

  private void visitRequire(int i) {
    String specifier = requiredAt(i);
    if (specifier == null) return;
    boolean isArgument = tokens.match(i - 1, "(");
    if (isExportedValue(i) || (isArgument && STAR_HELPERS.contains(tokens.get(i - 2)))) {
      addReexport(specifier);
    }
    // esbuild writes __reExport(target, require("x"), module.exports).
    if (tokens.match(i - 4, "__reExport", "(")) addReexport(specifier);
    // The call may stand in an interop helper: variable = helper(require("x")).
    int equals = isArgument ? i - 3 : i - 1;
    if (tokens.match(equals, "=")) required.put(tokens.get(equals - 1), specifier);
  }

  private @Nullable String requiredAt(int i) {
    return tokens.match(i, "require", "(") && tokens.match(i + 3, ")")
        ? tokens.string(i + 2)
        : null;
  }

  private void visitProperty(int i) {
    if (tokens.match(i, "...")) {
      String specifier = requiredAt(i + 1);
      addReexport(specifier != null ? specifier : required.get(tokens.get(i + 1)));
      return;
    }

    int key = i;
    if (MODIFIERS.contains(tokens.get(key)) && (isKey(key + 1) || tokens.match(key + 1, "*"))) {
      key++;
    }
    if (tokens.match(key, "*")) key++;
    addName(tokens.word(key) != null ? tokens.word(key) : tokens.string(key));
  }

  private boolean isKey(int i) {
    return tokens.word(i) != null || tokens.string(i) != null;
  }

  private void addName(@Nullable String name) {
    if (name != null) names.add(name);
  }

  private void addReexport(@Nullable String specifier) {
    if (specifier != null) reexports.add(specifier);
  }
}
