package dev.resolvent.pack.browser;

import dev.resolvent.scan.script.Declarations;
import dev.resolvent.scan.script.ScriptTokens;
import dev.resolvent.scan.script.TextEdits;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** How a script uses the variables that Node.js has and a browser has not. */
final class FreeVariables {
  private final Set<String> used = new HashSet<>();
  private final Set<String> tested = new HashSet<>();
  private final Set<String> assigned = new HashSet<>();
  private boolean passesRequireOn;

  /** Adds to {@code edits} what keeps a test for Node.js false, though "process" is given. */
  FreeVariables(ScriptTokens tokens, Declarations declarations, TextEdits edits) {
    for (int i = 0; i < tokens.size(); i++) {
      if (!tokens.isWord(i) || !Declarations.OF_NODE.contains(tokens.text(i))) continue;
      if (!declarations.isFree(i)) continue;
      String name = tokens.text(i);
      boolean isTest =
          (tokens.is(i - 1, "typeof") && !tokens.isAny(i + 1, ".", "[", "("))
              || (tokens.matches(i - 2, "typeof", "(") && tokens.is(i + 1, ")"));
      (isTest ? tested : used).add(name);
      if (tokens.isAssignment(i + 1)) assigned.add(name);
      if (isTest && name.equals("process")) edits.replace(tokens, i, i + 1, "globalThis.process");
      passesRequireOn |=
          name.equals("require") && tokens.isAny(i - 1, "(", ",") && tokens.isAny(i + 1, ",", ")");
    }
  }

  /** The variables that the script imports from the pack's runtime. */
  List<String> fromRuntime() {
    return Stream.of("global", "define", "process")
        .filter(name -> used.contains(name) && !assigned.contains(name))
        .filter(name -> !name.equals("define") || tested.contains(name))
        .toList();
  }

  /** The globals of Node.js that the script assigns to, and that a browser thus has to be given. */
  List<String> assignedGlobals() {
    return Stream.of("global", "define", "process", "Buffer").filter(assigned::contains).toList();
  }

  /** Whether the script uses a variable without ever asking whether it exists. */
  boolean countsOn(String name) {
    return used.contains(name) && !tested.contains(name) && !assigned.contains(name);
  }

  /** Then a parameter named "require" is likely the real one, as in TypeScript's UMD. */
  boolean passesRequireOn() {
    return passesRequireOn;
  }
}
