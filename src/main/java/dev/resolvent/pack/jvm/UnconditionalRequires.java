package dev.resolvent.pack.jvm;

import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds the calls of {@code require} that are sure to run when a script loads. Packages often keep
 * one for Node.js, or for their tests, behind a condition, and they work without its target.
 */
final class UnconditionalRequires {
  private static final Set<String> BRANCHES = Set.of("if", "else", "?", "&", "&&", "|", "||", "=>");
  private static final Set<String> DECLARATIONS = Set.of("const", "let", "var");

  private UnconditionalRequires() {}

  /** Their specifiers. A call counts if it is in no brackets, in a statement that has no branch. */
  static Set<String> in(byte[] script) {
    Set<String> specifiers = new HashSet<>();
    Tokenizer tokens = new Tokenizer(script, 0, script.length, false);
    boolean hasBranched = false;
    while (tokens.next() != Token.END) {
      if (tokens.depth() > 0) continue;
      String text = tokens.text();
      if (BRANCHES.contains(text)) hasBranched = true;
      else if (text.equals(";") || DECLARATIONS.contains(text)) hasBranched = false;
      else if (tokens.kind() == Token.REQUIRE
          && !hasBranched
          && tokens.next() == '('
          && tokens.next() == Token.STRING) specifiers.add(tokens.stringValue());
    }
    return specifiers;
  }
}
