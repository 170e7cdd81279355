package dev.resolvent.scan;

import static dev.resolvent.scan.token.Lexemes.isBlank;
import static dev.resolvent.scan.token.Lexemes.skipWord;
import static dev.resolvent.scan.token.Lexemes.startsWith;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.resolvent.scan.ScannedReference.Kind;
import dev.resolvent.scan.token.Lexemes;
import dev.resolvent.scan.token.Tokenizer;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what TypeScript reads in comments: the directives at a script's top, and JSDoc's types. */
final class CommentReader implements Tokenizer.CommentListener {
  private static final Pattern CHECK = Pattern.compile("///?\\s*+@ts-(no)?check(?:[\\s:]|$)");
  private static final Pattern REFERENCE = Pattern.compile("///\\s*+<reference\\s");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s(path|types|resolution-mode)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");
  private static final Set<String> TAGS_WITH_TYPES =
      Set.of(
          "type",
          "typedef",
          "param",
          "arg",
          "argument",
          "return",
          "returns",
          "property",
          "prop",
          "template",
          "satisfies",
          "extends",
          "augments",
          "implements",
          "this",
          "enum",
          "throws",
          "exception");

  private final byte[] source;
  private final Findings findings;
  private final boolean readsJsDoc;

  /** TypeScript takes types from JSDoc only in JavaScript. */
  CommentReader(Findings findings, boolean readsJsDoc) {
    this.source = findings.source;
    this.findings = findings;
    this.readsJsDoc = readsJsDoc;
  }

  @Override
  public void comment(int start, int end, boolean isLeading) {
    if (source[start + 1] == '/') {
      boolean mayBeDirective =
          isLeading
              && (startsWith(source, start, end, "///")
                  || Lexemes.find(source, start, end, "@ts-") < end);
      if (mayBeDirective) readDirective(start, new String(source, start, end - start, ISO_8859_1));
    } else if (readsJsDoc && startsWith(source, start, end, "/**")) {
      // Few comments have an import, and the tags of the others need not be read.
      if (Lexemes.find(source, start, end, "import") < end) readJsDoc(start + 3, end);
    }
  }

  private void readDirective(int start, String line) {
    Matcher check = CHECK.matcher(line);
    if (check.lookingAt()) findings.checksTypes = check.group(1) == null;
    if (!REFERENCE.matcher(line).lookingAt() || !line.contains("/>")) return;
    boolean isRequire = false;
    Kind kind = null;
    int from = 0;
    int to = 0;
    for (Matcher attribute = ATTRIBUTE.matcher(line); attribute.find(); ) {
      if (attribute.group(1).equals("resolution-mode")) {
        isRequire = attribute.group(2).startsWith("require", 1);
      } else if (kind != Kind.REFERENCE_TYPES) {
        kind = attribute.group(1).equals("path") ? Kind.REFERENCE_PATH : Kind.REFERENCE_TYPES;
        from = start + attribute.start(2);
        to = start + attribute.end(2);
      }
    }
    if (kind == null) return;
    ScannedImport.Kind form = isRequire ? ScannedImport.Kind.REQUIRE : ScannedImport.Kind.IMPORT;
    // A backslash is no escape here.
    add(kind, form, from, to).specifier = findings.text(from + 1, to - 1);
  }

  private void readJsDoc(int from, int end) {
    int at = from;
    while (at < end) {
      byte c = source[at++];
      if (c == '`') at = skipCode(at - 1, end);
      else if (c == '@' && (source[at - 2] == '*' || isBlank(source[at - 2])))
        at = readTag(at, end);
    }
  }

  /** Skips a fenced block, or else a span of code up to the end of its line. */
  private int skipCode(int start, int end) {
    if (startsWith(source, start, end, "```"))
      return Lexemes.find(source, start + 3, end, "```") + 3;
    int at = start + 1;
    while (at < end && source[at] != '`' && source[at] != '\n') at++;
    return at + 1;
  }

  private int readTag(int name, int end) {
    int nameEnd = skipWord(source, name, end);
    String tag = new String(source, name, nameEnd - name, ISO_8859_1);
    int at = skipMargin(nameEnd, end);
    if (tag.equals("import")) return readImportTag(at, end);
    if (at == end || !TAGS_WITH_TYPES.contains(tag)) return at;
    if (source[at] == '{') return readType(at, end);
    // The braces are optional after this one tag.
    return tag.equals("type") && startsWith(source, at, end, "import")
        ? readImportType(at, end)
        : at;
  }

  private int readImportTag(int from, int end) {
    int at = from;
    while (at < end && source[at] != '@') {
      int wordEnd = skipWord(source, at, end);
      if (wordEnd == at && "{},*".indexOf(source[at]) < 0) break;
      boolean isFrom = wordEnd - at == 4 && startsWith(source, at, end, "from") && at > from;
      at = skipMargin(Math.max(wordEnd, at + 1), end);
      if (isFrom && isQuote(at, end)) return readSpecifier(ScannedImport.Kind.IMPORT, at, end);
    }
    return at;
  }

  private int readType(int brace, int end) {
    int at = brace + 1;
    for (int depth = 1; depth > 0 && at < end; ) {
      byte c = source[at];
      if (c == 'i' && startsWith(source, at, end, "import")) {
        at = readImportType(at, end);
      } else if (isQuote(at, end)) {
        at = Lexemes.stringEnd(source, at, end) + 1;
      } else {
        if (c == '{') depth++;
        if (c == '}') depth--;
        at = Math.max(at + 1, skipWord(source, at, end));
      }
    }
    return at;
  }

  private int readImportType(int keyword, int end) {
    int at = skipMargin(keyword + "import".length(), end);
    if (at == end || source[at] != '(') return at;
    at = skipMargin(at + 1, end);
    return isQuote(at, end) ? readSpecifier(ScannedImport.Kind.DYNAMIC, at, end) : at;
  }

  private int readSpecifier(ScannedImport.Kind form, int quote, int end) {
    int closing = Lexemes.stringEnd(source, quote, end);
    if (closing < end && source[closing] == source[quote])
      add(Kind.JSDOC, form, quote, closing + 1);
    return closing + 1;
  }

  private ReferenceSite add(Kind kind, ScannedImport.Kind form, int start, int end) {
    ReferenceSite site = findings.add(new ReferenceSite(kind, form, start));
    site.end = end;
    site.isLiteral = true;
    site.isTypeOnly = true;
    site.isConfirmed = true;
    return site;
  }

  /** Skips white space, and the asterisks that start a comment's lines. */
  private int skipMargin(int from, int end) {
    int at = from;
    for (boolean startsLine = false; at < end; at++) {
      byte c = source[at];
      if (!isBlank(c) && !(c == '*' && startsLine)) break;
      startsLine = c == '\n' || (startsLine && c != '*');
    }
    return at;
  }

  private boolean isQuote(int at, int end) {
    return at < end && (source[at] == '"' || source[at] == '\'');
  }
}
