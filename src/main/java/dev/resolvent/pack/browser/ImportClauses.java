package dev.resolvent.pack.browser;

import dev.resolvent.scan.script.ScriptTokens;
import dev.resolvent.scan.token.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the names that a script takes from the modules that it imports. */
final class ImportClauses {
  private final ScriptTokens tokens;
  private @Nullable Map<String, Set<String>> membersOfNamespaces;

  ImportClauses(ScriptTokens tokens) {
    this.tokens = tokens;
  }

  /** The names that the declaration, or the import(), around a specifier's token asks for. */
  List<String> namesFrom(int specifier) {
    if (tokens.matches(specifier - 4, "*", "as"))
      return List.copyOf(members().getOrDefault(tokens.text(specifier - 2), Set.of()));
    if (tokens.matches(specifier - 2, "}", "from")) return keysBefore(specifier - 2);
    if (tokens.matches(specifier - 5, "}", "=", "await", "import"))
      return keysBefore(specifier - 5);
    return List.of();
  }

  private List<String> keysBefore(int closingBrace) {
    List<String> names = new ArrayList<>();
    for (int i = tokens.partner(closingBrace) + 1; i < closingBrace; i = tokens.after(i)) {
      if (!tokens.isAny(i - 1, "{", ",")) continue;
      if (tokens.isWord(i)) names.add(tokens.text(i));
      else if (tokens.kind(i) == Token.STRING) names.add(String.valueOf(tokens.string(i)));
    }
    return names;
  }

  private Map<String, Set<String>> members() {
    if (membersOfNamespaces != null) return membersOfNamespaces;
    Map<String, Set<String>> found = new HashMap<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.matches(i, "*", "as")) found.put(tokens.text(i + 2), new HashSet<>());
    }
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.kind(i + 1) != '.' || !tokens.isWord(i) || !tokens.isWord(i + 2)) continue;
      Set<String> names = found.get(tokens.text(i));
      if (names != null) names.add(tokens.text(i + 2));
    }
    membersOfNamespaces = found;
    return found;
  }
}
