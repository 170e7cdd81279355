package dev.resolvent.scan;

import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.TokenList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the import declarations of a TypeScript file none of whose names is used as a value. */
final class UnusedImports {
  /** A declaration, with the offset of its specifier and the variables that it makes. */
  private record Declaration(int specifier, List<String> names) {}

  private final TokenList tokens;
  private final List<Declaration> declarations = new ArrayList<>();

  private UnusedImports(TokenList tokens) {
    this.tokens = tokens;
  }

  /** The offsets of their specifiers. */
  static Set<Integer> in(TokenList tokens) {
    UnusedImports imports = new UnusedImports(tokens);
    Set<String> values = new ValueNames(tokens, imports::skipDeclaration).readAll();
    Set<Integer> unused = new HashSet<>();
    for (Declaration each : imports.declarations) {
      if (each.names().stream().noneMatch(values::contains)) unused.add(each.specifier());
    }
    return unused;
  }

  /**
   * Reads from "import" or "export", and returns where the search for values goes on: past an
   * import or a list of exports that uses no variable, and otherwise just past the word.
   */
  private int skipDeclaration(int keyword) {
    return tokens.kind(keyword) == Token.IMPORT ? skipImport(keyword) : skipExport(keyword);
  }

  private int skipImport(int keyword) {
    List<String> names = new ArrayList<>();
    int at = keyword + 1;
    for (; isInClause(at); at++) {
      boolean isType =
          tokens.is(at - 1, "type")
              || (tokens.is(at - 1, "as")
                  && tokens.is(at - 3, "type")
                  && tokens.depth(at) > tokens.depth(keyword));
      boolean endsBinding =
          ",}=".indexOf(tokens.kind(at + 1)) >= 0
              || (tokens.is(at + 1, "from") && tokens.kind(at + 2) == Token.STRING);
      if (tokens.isWord(at) && endsBinding && !isType) names.add(tokens.text(at));
    }
    boolean isRequire = tokens.kind(at) == '=' && tokens.kind(at + 1) == Token.REQUIRE;
    if (isRequire && tokens.kind(keyword - 1) != Token.EXPORT) {
      declarations.add(new Declaration(tokens.start(at + 3), names));
    } else if (tokens.kind(at) == Token.STRING && at > keyword + 1) {
      declarations.add(new Declaration(tokens.start(at), names));
    }
    return at;
  }

  private boolean isInClause(int at) {
    int kind = tokens.kind(at);
    if (kind == Token.STRING) return tokens.is(at + 1, "as");
    return tokens.isWord(at) || "{},*".indexOf(kind) >= 0;
  }

  private int skipExport(int keyword) {
    boolean isType = tokens.is(keyword + 1, "type");
    int list = keyword + (isType ? 2 : 1);
    if (tokens.kind(list) == '*') return list + (tokens.is(list + 1, "as") ? 3 : 1);
    if (tokens.kind(list) != '{') return keyword + 1;
    int end = list + 1;
    while (tokens.kind(end) != '}' && tokens.kind(end) != '{' && end < tokens.size()) end++;
    boolean hasSource = tokens.is(end + 1, "from");
    if (hasSource && end == list + 1)
      declarations.add(new Declaration(tokens.start(end + 2), List.of()));
    return isType || hasSource ? end + 1 : keyword + 1;
  }
}
