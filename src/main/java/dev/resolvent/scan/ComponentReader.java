package dev.resolvent.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.resolvent.scan.token.Lexemes;
import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds and reads the script blocks of a Vue or Svelte component. Only a script at the top level is
 * a block. One inside another element is markup that the component renders.
 */
final class ComponentReader {
  private static final Set<String> VOID_ELEMENTS =
      Set.of("area base br col embed hr img input link meta source track wbr".split(" "));

  private final byte[] source;
  private final Findings findings;
  private final boolean isVue;
  private int at;

  /** The name of the top-level element that is open, and how many of that name are. */
  private @Nullable String outerElement;

  private int outerElements;

  /** How many of Svelte's blocks, such as {@code {#if}}, are open. */
  private int logicBlocks;

  /**
   * Whether a search for the end of a Vue interpolation has already reached the end of the file.
   */
  private boolean lacksInterpolationEnd;

  /** A start tag. The offsets enclose its quoted {@code src}, and are equal if it has none. */
  private record Tag(String name, String language, int srcStart, int srcEnd, boolean isEmpty) {}

  ComponentReader(byte[] source, int start, Findings findings, boolean isVue) {
    this.source = source;
    this.at = start;
    this.findings = findings;
    this.isVue = isVue;
  }

  void readAll() {
    findings.hasModuleSyntax = true;
    while (at < source.length) {
      if (source[at] == '{') skipInterpolation();
      else if (source[at] != '<') at++;
      else if (isAt("<!--")) at = find("-->");
      else if (isAt("</")) readEndTag();
      else if (++at < source.length && Character.isLetter(source[at])) readElement(readStartTag());
    }
  }

  private void skipInterpolation() {
    if (!isVue) {
      if (isAt("{#")) logicBlocks++;
      if (isAt("{/") && !isAt("{/*") && !isAt("{//")) {
        logicBlocks--;
        at = find("}");
      } else {
        skipSvelteExpression();
      }
    } else if (outerElement != null && !lacksInterpolationEnd && isAt("{{")) {
      int end = find("}}");
      lacksInterpolationEnd = end == source.length;
      at = lacksInterpolationEnd ? at + 1 : end;
    } else {
      at++;
    }
  }

  private void skipSvelteExpression() {
    Tokenizer tokens = new Tokenizer(source, at, source.length, false);
    int kind = tokens.next();
    while (kind != Token.END && tokens.depth() > 0) kind = tokens.next();
    at = tokens.end();
  }

  private void readEndTag() {
    at += 2;
    if (readName().equals(outerElement) && --outerElements == 0) outerElement = null;
  }

  private void readElement(Tag tag) {
    boolean isTopLevel = outerElement == null && logicBlocks <= 0;
    boolean isScript = tag.name().equals("script");
    if (isVue && isTopLevel && isScript && tag.srcEnd() > tag.srcStart()) {
      findings.addLiteral(ScannedImport.Kind.IMPORT, tag.srcStart(), tag.srcEnd());
    }
    if (tag.isEmpty() || VOID_ELEMENTS.contains(tag.name())) return;
    // In Vue, every block but an HTML template holds plain text, as scripts and styles always do.
    boolean isHtml = tag.language().isEmpty() || tag.language().equals("html");
    boolean isTextBlock = isVue && isTopLevel && !(tag.name().equals("template") && isHtml);
    if (isScript || isTextBlock || tag.name().equals("style")) {
      int start = at;
      at = find("</" + tag.name());
      if (isScript && isTopLevel) readScript(start, tag.language());
    } else if (outerElement == null || tag.name().equals(outerElement)) {
      outerElement = tag.name();
      outerElements++;
    }
  }

  private void readScript(int start, String language) {
    boolean forbidsJsx = language.equals("ts") || language.equals("typescript");
    Tokenizer tokens = new Tokenizer(source, start, at, !forbidsJsx);
    new ImportReader(tokens, findings, forbidsJsx || language.equals("tsx")).readAll();
  }

  private Tag readStartTag() {
    String name = readName();
    String language = "";
    int srcStart = 0;
    int srcEnd = 0;
    while (at < source.length && source[at] != '>') {
      int before = at;
      String attribute = readName();
      skipSpaces();
      if (isAt("=")) {
        at++;
        skipSpaces();
        int start = at;
        int quotes = skipValue(!isVue && !name.equals("script")) ? 1 : 0;
        if (attribute.equals("lang")) language = text(start + quotes, at - quotes);
        if (attribute.equals("src") && quotes == 1) {
          srcStart = start;
          srcEnd = at;
        }
      } else if (!isVue && isAt("{")) {
        skipSvelteExpression();
      } else if (at == before) {
        at++;
      }
    }
    boolean isEmpty = at == source.length || source[at - 1] == '/';
    if (at < source.length) at++;
    return new Tag(name, language, srcStart, srcEnd, isEmpty);
  }

  /** Skips the value of an attribute, and tells whether it stood between quotes. */
  private boolean skipValue(boolean mayHoldExpressions) {
    byte quote = isAt("\"") || isAt("'") ? source[at++] : 0;
    while (at < source.length) {
      byte c = source[at];
      if (quote == 0 && (c == '>' || isSpace(c) || isAt("/>"))) return false;
      if (c == '{' && mayHoldExpressions) skipSvelteExpression();
      else at++;
      if (c == quote) return true;
    }
    return false;
  }

  private String readName() {
    int start = at;
    while (at < source.length && !isSpace(source[at]) && "=/>{".indexOf(source[at]) < 0) at++;
    return text(start, at);
  }

  private void skipSpaces() {
    while (at < source.length && isSpace(source[at])) at++;
  }

  private static boolean isSpace(byte c) {
    return c >= 0 && c <= ' ';
  }

  private boolean isAt(String ascii) {
    return Lexemes.startsWith(source, at, source.length, ascii);
  }

  private int find(String ascii) {
    return Lexemes.find(source, at, source.length, ascii);
  }

  private String text(int start, int end) {
    return new String(source, start, end - start, ISO_8859_1);
  }
}
