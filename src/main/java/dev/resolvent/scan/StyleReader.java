package dev.resolvent.scan;

import dev.resolvent.scan.ScannedReference.Kind;
import dev.resolvent.scan.StyleCursor.Target;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Picks the imports and the URLs out of CSS, Sass or Less. */
final class StyleReader {
  /** A URL of data or on another server, or one that stays in the same document. */
  private static final Pattern NO_FILE =
      Pattern.compile(
          "(?i)[\"']?(?:(?:https?|data|blob|about):|[a-z][a-z0-9+.-]*+://|//|#(?!\\{)|%23|\\?|$)");

  private static final Pattern CSS_FILE = Pattern.compile("\\.css(?:\\?|$)");

  /** What the words of the current statement mean. */
  private enum Statement {
    PLAIN,
    /** A URL here is never fetched from beside the style sheet, as in a namespace rule. */
    WITHOUT_FILES,
    /** A CSS module's "composes" or value rule, in which "from" names a file. */
    WITH_SOURCE
  }

  private final StyleCursor cursor;
  private final Findings findings;
  private final StyleSyntax syntax;
  private Statement statement = Statement.PLAIN;

  /** How many parentheses are open in an "image-set(", whose own strings are URLs. */
  private int imageSetDepth;

  StyleReader(Findings findings, int from, int limit, StyleSyntax syntax) {
    this.cursor = new StyleCursor(findings, from, limit, syntax);
    this.findings = findings;
    this.syntax = syntax;
  }

  void readAll() {
    for (cursor.skipSpace(); cursor.hasMore(); cursor.skipSpace()) {
      if (cursor.isAtWord()) readWord(cursor.readWord());
      else if (cursor.take('@')) readRule(cursor.readWord());
      else if (!cursor.isAtQuote()) readMark();
      else if (imageSetDepth == 1) add(Kind.STYLE_ASSET, cursor.readString());
      else cursor.skipString();
    }
  }

  private void readMark() {
    switch (cursor.peek()) {
      case ';', '{', '}', '\n' -> {
        statement = Statement.PLAIN;
        imageSetDepth = 0;
      }
      case '(' -> imageSetDepth += imageSetDepth > 0 ? 1 : 0;
      case ')' -> imageSetDepth -= imageSetDepth > 0 ? 1 : 0;
      case '$' -> {
        cursor.advance();
        cursor.readWord();
        return;
      }
      default -> {}
    }
    cursor.advance();
  }

  private void readWord(String word) {
    switch (word) {
      case "url" -> {
        if (cursor.take('(')) readUrl();
      }
      case "image-set", "-webkit-image-set" -> {
        if (cursor.take('(')) imageSetDepth = 1;
      }
      case "load-css" -> {
        if (syntax.isSass() && cursor.take('(')) readArgument(Kind.SASS_USE);
      }
      case "data-uri" -> {
        if (syntax == StyleSyntax.LESS && cursor.take('(')) readDataUri();
      }
      case "behavior", "-ms-behavior" -> statement = Statement.WITHOUT_FILES;
      case "composes", "compose-with" -> statement = Statement.WITH_SOURCE;
      case "from" -> {
        if (statement == Statement.WITH_SOURCE) readString(Kind.CSS_IMPORT);
      }
      default -> {}
    }
  }

  private void readUrl() {
    Target url = cursor.readUrl();
    if (statement != Statement.WITHOUT_FILES) add(Kind.STYLE_ASSET, url);
  }

  private void readRule(String name) {
    switch (name) {
      case "import" -> {
        if (syntax.isSass()) readSassImports();
        else if (syntax == StyleSyntax.LESS) readLessImport();
        else add(Kind.CSS_IMPORT, readTarget());
      }
      case "use", "forward" -> {
        if (syntax.isSass()) readString(Kind.SASS_USE);
      }
      // Tailwind imports a style sheet like this without putting it into the output.
      case "reference" -> readString(Kind.CSS_IMPORT);
      case "value" -> statement = Statement.WITH_SOURCE;
      case "namespace", "document", "-moz-document", "supports" ->
          statement = Statement.WITHOUT_FILES;
      default -> {}
    }
  }

  /** Sass leaves an import to CSS if it has "url(", the extension of CSS, or a media query. */
  private void readSassImports() {
    do {
      cursor.skipSpace();
      if (cursor.takeUrlFunction()) {
        add(Kind.CSS_IMPORT, cursor.readUrl());
        cursor.skipSpace();
        continue;
      }
      if (!cursor.isAtQuote() && syntax != StyleSyntax.INDENTED_SASS) return;
      Target target = cursor.isAtQuote() ? cursor.readString() : cursor.readBareName();
      cursor.skipSpace();
      boolean hasQuery = cursor.isAtWord() || cursor.peek() == '(';
      add(hasQuery || target.text().endsWith(".css") ? Kind.CSS_IMPORT : Kind.SASS_IMPORT, target);
    } while (cursor.take(','));
  }

  private void readLessImport() {
    Set<String> options = new HashSet<>();
    cursor.skipSpace();
    if (cursor.take('(')) {
      do {
        cursor.skipSpace();
        String option = cursor.readWord();
        if (Set.of("css", "less", "inline", "optional").contains(option)) options.add(option);
        cursor.skipSpace();
      } while (cursor.take(','));
      cursor.take(')');
    }
    Target target = readTarget();
    if (target == null) return;
    boolean isLoaded = options.contains("less") || options.contains("inline");
    boolean isCss =
        !isLoaded && (options.contains("css") || CSS_FILE.matcher(target.text()).find());
    ReferenceSite site = add(isCss ? Kind.CSS_IMPORT : Kind.LESS_IMPORT, target);
    if (site != null) site.isOptional = options.contains("optional");
  }

  /** The file is the last of one or two arguments. */
  private void readDataUri() {
    Target target;
    do {
      target = readTarget();
      cursor.skipSpace();
    } while (target != null && cursor.take(','));
    if (cursor.take(')')) add(Kind.STYLE_ASSET, target);
  }

  private void readArgument(Kind kind) {
    cursor.skipSpace();
    if (!cursor.isAtQuote()) return;
    Target target = cursor.readString();
    cursor.skipSpace();
    boolean isWhole = cursor.peek() == ',' || cursor.peek() == ')';
    add(kind, isWhole ? target : new Target(target.start(), target.end(), target.text(), true));
  }

  private void readString(Kind kind) {
    cursor.skipSpace();
    if (cursor.isAtQuote()) add(kind, cursor.readString());
  }

  private @Nullable Target readTarget() {
    cursor.skipSpace();
    if (cursor.takeUrlFunction()) return cursor.readUrl();
    return cursor.isAtQuote() ? cursor.readString() : null;
  }

  private @Nullable ReferenceSite add(Kind kind, @Nullable Target target) {
    if (target == null || NO_FILE.matcher(target.text()).lookingAt()) return null;
    ReferenceSite site = findings.addReference(kind, target.start());
    site.end = target.end();
    site.isLiteral = !target.isComputed();
    if (site.isLiteral) site.specifier = target.text();
    return site;
  }
}
