package dev.resolvent.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps track of the variables that hold what {@code createRequire} has returned. */
final class CreatedRequires {
  /** Each name in the source is compared with each variable, so there must be few. */
  private static final int MOST_VARIABLES = 16;

  /** Minifiers reuse names this short, so in an inner function one may be another variable. */
  private static final int LONGEST_MINIFIED_NAME = 2;

  private static final int LONGEST_ASSIGNMENT = 160;

  /**
   * What comes before the factory's name in "load: Require = module.createRequire". It is looked
   * for backwards because the name is rare, and assignments are not.
   */
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?<![\\w$.])([\\w$]++)(?:: *+[\\w.]++)?\\s*+(?:\\?\\?|\\|\\|)?=\\s*+(?:/\\*[^*]*+\\*/\\s*+)?(?:\\(0, ?)?(?:[\\w$]++(?:\\([^()]*+\\))?\\.)*+$");

  /** What a call of the factory has made. Its base is unknown unless it is the module itself. */
  record Loader(boolean hasUnknownBase) {}

  private record Variable(String name, Loader value, int depth, int functionDepth) {}

  private final Tokenizer tokens;
  private final List<Variable> variables = new ArrayList<>();
  private @Nullable String factoryAlias;

  /** Counts down the words from "createRequire" to the name after "as". */
  private int wordsToAlias;

  private final byte[] source;
  private final Findings findings;

  CreatedRequires(Tokenizer tokens, Findings findings) {
    this.findings = findings;
    this.source = findings.source;
    this.tokens = tokens;
  }

  /** Whether the current name is that of {@code createRequire}. */
  boolean isFactory() {
    return tokens.is("createRequire") || (factoryAlias != null && tokens.is(factoryAlias));
  }

  /** Whether no name has been given to the factory, or to a function that it has made. */
  boolean isEmpty() {
    return factoryAlias == null && variables.isEmpty();
  }

  /** The function that the current name stands for. */
  @Nullable Loader named() {
    for (int i = variables.size() - 1; i >= 0; i--) {
      Variable variable = variables.get(i);
      if (!tokens.is(variable.name())) continue;
      if (tokens.previousKind() == Token.FUNCTION) return null;
      boolean isInner =
          tokens.functionDepth() > variable.functionDepth() || tokens.isInArrowExpression();
      return isInner && variable.name().length() <= LONGEST_MINIFIED_NAME ? null : variable.value();
    }
    return null;
  }

  /** Whether "require" itself has been made for some other file. */
  boolean isRequireForOtherFile() {
    return variables.stream()
        .anyMatch(each -> each.name().equals("require") && each.value().hasUnknownBase());
  }

  /** Looks at each word between the braces of an import, for "createRequire as name". */
  void noteImportedName() {
    if (wordsToAlias > 0 && --wordsToAlias == 0) factoryAlias = tokens.text();
    else if (tokens.is("createRequire") && tokens.isFollowedBy("as")) wordsToAlias = 2;
  }

  void noteClosingBrace() {
    for (int last = variables.size() - 1;
        last >= 0 && variables.get(last).depth() > tokens.depth();
        last--) {
      variables.remove(last);
    }
  }

  /** Reads from the factory's name, and returns the function if it is used on the spot. */
  @Nullable Loader readFactory() {
    String name = assignedName();
    int depth = tokens.depth();
    tokens.next();
    if (tokens.kind() == ':') {
      readAlias();
      return null;
    }
    // Compilers write "(0, module.createRequire)(base)".
    if (tokens.kind() == ')' && tokens.isFollowedBy("(")) {
      depth--;
      tokens.next();
    }
    if (tokens.kind() != '(') return null;
    Loader function = new Loader(!readOwnLocation(depth));
    if (tokens.depth() == depth
        && tokens.kind() == ')'
        && (tokens.isFollowedBy("(") || tokens.isFollowedBy("."))) {
      tokens.next();
      return function;
    }
    if (name != null && variables.size() < MOST_VARIABLES) {
      variables.add(new Variable(name, function, depth, tokens.functionDepth()));
    }
    return null;
  }

  /** The variable that the expression around the current name is assigned to. */
  private @Nullable String assignedName() {
    int from = Math.max(0, tokens.start() - LONGEST_ASSIGNMENT);
    Matcher assignment =
        ASSIGNMENT.matcher(new String(source, from, tokens.start() - from, ISO_8859_1));
    return assignment.find() ? assignment.group(1) : null;
  }

  private void readAlias() {
    if (tokens.next() == Token.NAME && (tokens.isFollowedBy(",") || tokens.isFollowedBy("}"))) {
      factoryAlias = tokens.text();
    }
  }

  /** Reads the argument as far as it may be the module's own URL or path, and tells if it is. */
  private boolean readOwnLocation(int depth) {
    tokens.next();
    if (tokens.is("fileURLToPath") || tokens.is("pathToFileURL")) {
      if (tokens.next() != '(') return false;
      tokens.next();
    }
    if (tokens.kind() == Token.IMPORT) {
      if (!tokens.isFollowedBy(".", "meta", ".", "url")
          && !tokens.isFollowedBy(".", "meta", ".", "filename")) return false;
      for (int i = 0; i < 4; i++) tokens.next();
      findings.hasModuleSyntax = true;
    } else if (!tokens.is("__filename")) {
      return false;
    }
    while (tokens.depth() > depth && tokens.isFollowedBy(")")) tokens.next();
    return tokens.depth() == depth;
  }
}
