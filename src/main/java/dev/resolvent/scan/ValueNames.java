package dev.resolvent.scan;

import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.TokenList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Collects the names that a TypeScript file uses as values, by skipping its types and the names of
 * its members. It knows no scopes, so a local variable counts as a use of an import of its name.
 */
final class ValueNames {
  private static final Pattern ELEMENT =
      Pattern.compile("<\\s*+([\\p{L}_$][\\p{L}\\p{N}_$]*+)(\\.)?");
  private static final Set<String> BEFORE_OBJECT =
      Set.of(
          "return", "const", "let", "var", "default", "export", "yield", "await", "throw", "typeof",
          "in", "of");

  private static final Set<String> AMBIENT_BLOCKS =
      Set.of("abstract", "class", "enum", "global", "module", "namespace");

  private enum Bracket {
    BLOCK,
    OBJECT,
    /** The body of a class or an enum. */
    MEMBERS,
    OTHER
  }

  /** An open bracket, and what the next colon or brace directly inside it will mean. */
  private static final class Level {
    final Bracket bracket;
    int openConditionals;
    boolean isInCase;
    boolean isInInitializer;
    boolean awaitsMembers;

    Level(Bracket bracket) {
      this.bracket = bracket;
    }
  }

  private final TokenList tokens;
  private final TypeSyntax types;
  private final IntUnaryOperator skipDeclaration;
  private final Set<String> names = new HashSet<>();
  private final List<Level> levels = new ArrayList<>(List.of(new Level(Bracket.BLOCK)));

  /** The indices of the tokens after the latest label and after the latest type. */
  private int afterLabel = -1;

  private int afterType = -1;

  /** {@code skipDeclaration} is given the index of each "import" and "export", and moves on. */
  ValueNames(TokenList tokens, IntUnaryOperator skipDeclaration) {
    this.tokens = tokens;
    this.types = new TypeSyntax(tokens);
    this.skipDeclaration = skipDeclaration;
  }

  Set<String> readAll() {
    for (int at = 0; at < tokens.size(); ) {
      int depth = tokens.depth(at - 1);
      while (levels.size() > depth + 1) levels.remove(levels.size() - 1);
      while (levels.size() < depth + 1) levels.add(new Level(Bracket.OTHER));
      at = tokens.isWord(at) ? readWord(at, levels.get(depth)) : readMark(at, levels.get(depth));
    }
    return names;
  }

  private int readMark(int at, Level level) {
    switch (tokens.kind(at)) {
      case '{' -> levels.add(new Level(kindOfBrace(at, level)));
      case '=' -> level.isInInitializer = true;
      case ';', ',' -> level.isInInitializer = false;
      case '?' -> {
        if (tokens.isDoubled(at)) return at + 2;
        boolean isOptional = ":,)=;".indexOf(tokens.kind(at + 1)) >= 0 || declaresMembers(level);
        if (!isOptional) level.openConditionals++;
      }
      case ':' -> {
        if (startsAnnotation(at, level)) return skipType(at + 1);
      }
      case '<' -> {
        boolean isCast = !followsValue(at) && tokens.kind(at - 1) != '<';
        if (isCast || types.opensTypeArguments(at)) return types.skipAngles(at);
      }
      case Token.VALUE, Token.OPERATOR -> {
        if (tokens.is(at, "<<") && types.opensTypeArguments(at)) return types.skipAngles(at);
        if (readElements(at)) return skipArgumentsOfElement(at);
      }
      default -> {}
    }
    return at + 1;
  }

  private Bracket kindOfBrace(int at, Level level) {
    if (level.awaitsMembers) {
      level.awaitsMembers = false;
      return Bracket.MEMBERS;
    }
    if (tokens.isWord(at - 1) && at != afterType) {
      return BEFORE_OBJECT.contains(tokens.text(at - 1)) ? Bracket.OBJECT : Bracket.BLOCK;
    }
    boolean isBlock =
        at == 0
            || at == afterLabel
            || at == afterType
            || "{;".indexOf(tokens.kind(at - 1)) >= 0
            || followsValue(at)
            || tokens.is(at - 1, "=>");
    return isBlock ? Bracket.BLOCK : Bracket.OBJECT;
  }

  private boolean startsAnnotation(int colon, Level level) {
    if (level.openConditionals > 0) {
      level.openConditionals--;
      return false;
    }
    if (level.bracket == Bracket.OBJECT) return tokens.kind(colon - 1) == ')';
    boolean isLabel =
        level.bracket == Bracket.BLOCK
            && tokens.isWord(colon - 1)
            && tokens.kind(colon - 2) != ','
            && !BEFORE_OBJECT.contains(tokens.text(colon - 2));
    if (!isLabel && !level.isInCase) return true;
    level.isInCase = false;
    afterLabel = colon + 1;
    return false;
  }

  private int readWord(int at, Level level) {
    if (tokens.kind(at - 1) == '.') return at + 1;
    boolean followsValue = followsValue(at);
    if (tokens.startsLine(at) && followsValue) level.isInInitializer = false;
    if (isMemberName(at, level)) return at + 1;
    String word = tokens.text(at);
    boolean isBeforeName = tokens.isWord(at + 1) && !tokens.startsLine(at + 1);
    switch (word) {
      case "import", "export" -> {
        return skipDeclaration.applyAsInt(at);
      }
      case "as", "satisfies" -> {
        if (followsValue && !tokens.startsLine(at)) return skipType(at + 1);
      }
      case "implements" -> {
        if (level.awaitsMembers) return skipTypes(at + 1);
      }
      case "interface" -> {
        if (isBeforeName) return tokens.after(skipTypes(at + 1));
      }
      case "type" -> {
        if (isBeforeName && !tokens.is(at + 1, "as") && tokens.kind(at + 1) == Token.NAME)
          return skipAlias(at + 2);
      }
      case "declare" -> {
        if (isBeforeName && AMBIENT_BLOCKS.contains(tokens.text(at + 1)))
          return skipAmbientBlock(at + 1);
      }
      case "class", "enum" -> level.awaitsMembers = true;
      case "case" -> level.isInCase = true;
      default -> {}
    }
    names.add(word);
    return at + 1;
  }

  private boolean isMemberName(int at, Level level) {
    if (declaresMembers(level)) return tokens.kind(at - 1) != '@';
    if (level.bracket == Bracket.OBJECT) {
      boolean startsProperty =
          tokens.kind(at - 1) == '{'
              || tokens.kind(at - 1) == ','
              || tokens.is(at - 1, "async")
              || tokens.is(at - 1, "get")
              || tokens.is(at - 1, "set");
      return startsProperty && ":(<".indexOf(tokens.kind(at + 1)) >= 0;
    }
    // This is a label, or a variable or a parameter with a type.
    boolean isAnnotated =
        tokens.kind(at + 1) == ':' || (tokens.kind(at + 1) == '?' && tokens.kind(at + 2) == ':');
    return isAnnotated && level.openConditionals == 0 && !level.isInCase;
  }

  private static boolean declaresMembers(Level level) {
    return level.bracket == Bracket.MEMBERS && !level.isInInitializer;
  }

  private boolean followsValue(int at) {
    int kind = tokens.kind(at - 1);
    if (Token.isWord(kind)) return kind >= Token.FUNCTION || at == afterType;
    return kind == Token.STRING
        || kind == Token.VALUE
        || ")]}!".indexOf(kind) >= 0
        || at == afterType
        || tokens.is(at - 1, "++")
        || tokens.is(at - 1, "--");
  }

  private int skipType(int from) {
    afterType = types.skipType(from);
    return afterType;
  }

  private int skipTypes(int from) {
    int at = skipType(from);
    while (tokens.kind(at) == ',') at = skipType(at + 1);
    return at;
  }

  /** Nothing in "declare class" and its like is compiled, not even what the class extends. */
  private int skipAmbientBlock(int keyword) {
    int at = keyword;
    while (tokens.isWord(at)
        || tokens.kind(at) == Token.STRING
        || ".,<".indexOf(tokens.kind(at)) >= 0)
      at = tokens.kind(at) == '<' ? types.skipAngles(at) : at + 1;
    return tokens.kind(at) == '{' ? tokens.after(at) : at;
  }

  /** Skips from after the name in "type A", which may also be an item of an export list. */
  private int skipAlias(int from) {
    int at = tokens.kind(from) == '<' ? types.skipAngles(from) : from;
    return tokens.kind(at) == '=' ? skipType(at + 1) : at;
  }

  /** Notes the components in a token that is a run of JSX, and tells if type arguments follow. */
  private boolean readElements(int at) {
    String text = tokens.text(at);
    boolean isMarkup =
        "<>}".indexOf(text.charAt(0)) >= 0
            && text.length() > 1
            && !text.equals("<<")
            && !text.endsWith("`")
            && !text.endsWith("${");
    if (!isMarkup) return false;
    // Unless it is told otherwise, tsc turns elements into calls of React.
    names.add("React");
    for (Matcher element = ELEMENT.matcher(text); element.find(); ) {
      String name = element.group(1);
      if (element.group(2) != null || !Character.isLowerCase(name.charAt(0))) names.add(name);
    }
    return text.endsWith("<");
  }

  /** The closing ">" starts the next run of JSX, which is left to be read. */
  private int skipArgumentsOfElement(int opening) {
    int at = opening + 1;
    while (at < tokens.size() && !(tokens.kind(at) < 0 && tokens.text(at).startsWith(">"))) at++;
    return at;
  }
}
