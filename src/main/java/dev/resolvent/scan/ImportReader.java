package dev.resolvent.scan;

import static dev.resolvent.scan.token.Token.isWord;

import dev.resolvent.scan.ScannedImport.Kind;
import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import java.util.function.BooleanSupplier;

/**
 * Picks the imports out of the tokens of one script. Each method reads tokens for as long as they
 * fit its form. It leaves the first that does not as the current token, for the main loop to see.
 */
final class ImportReader {
  private final Tokenizer tokens;
  private final Findings findings;
  private final boolean isTypeScript;

  private final DeferredCalls deferred;
  private final OpenCalls calls;
  private final ReferenceReader references;

  ImportReader(Tokenizer tokens, Findings findings, boolean isTypeScript) {
    this.tokens = tokens;
    this.findings = findings;
    this.isTypeScript = isTypeScript;
    this.deferred = new DeferredCalls(tokens);
    this.calls = new OpenCalls(tokens, findings, deferred);
    this.references = new ReferenceReader(tokens, findings, calls, isTypeScript);
    tokens.listen(new CommentReader(findings, !isTypeScript));
  }

  void readAll() {
    for (int kind = tokens.next(); kind != Token.END; ) kind = step(kind);
  }

  /** Reads on for as long as a test holds for the current token. */
  void readWhile(BooleanSupplier goesOn) {
    for (int kind = tokens.next(); kind != Token.END && goesOn.getAsBoolean(); ) kind = step(kind);
  }

  /** Reads what starts at the current token, and returns the kind of the token after that. */
  private int step(int kind) {
    switch (kind) {
      case Token.IMPORT -> readImport();
      case Token.EXPORT -> readExport();
      case Token.REQUIRE -> readRequire(false);
      case Token.MODULE -> readModuleMember();
      case Token.EXPORTS -> {
        if (tokens.next() == '.' || tokens.kind() == '[') findings.hasCommonJsSigns = true;
      }
      case Token.NAME -> references.readName();
      case Token.NEW -> references.readConstruction();
      case '@' -> references.readDecorator();
      case '}' -> {
        deferred.noteClosingBrace();
        references.noteClosingBrace();
        return tokens.next();
      }
      case '?' -> {
        calls.noteQuestionMark();
        return tokens.next();
      }
      case ',', ')' -> {
        if (calls.isEmpty()) return tokens.next();
        calls.readSeparator();
      }
      default -> {
        return tokens.next();
      }
    }
    return tokens.kind();
  }

  private void readImport() {
    int before = tokens.previousKind();
    int kind = tokens.next();
    if (kind == '(') {
      readArguments(Kind.DYNAMIC, isTypeScript && (before == Token.TYPEOF || before == '<'));
    } else if (kind == '.') {
      tokens.next();
      if (tokens.is("meta")) {
        findings.hasModuleSyntax = true;
        references.readMetaMember();
        return;
      }
      boolean isPhase = tokens.is("defer") || tokens.is("source");
      if (isPhase && tokens.next() == '(') readArguments(Kind.DYNAMIC, false);
    } else if (kind == Token.STRING) {
      readSpecifier(false, false);
    } else {
      readImportClause();
    }
  }

  private void readImportClause() {
    // In "import type from 'x'" and "import type, { a } from 'x'", the word is a variable's name.
    boolean isTypeOnly = false;
    boolean hasOnlyInlineTypes = false;
    boolean isAfterFrom = false;
    boolean hasOtherBindings = false;
    if (tokens.is("type") || tokens.is("typeof")) {
      isTypeOnly = tokens.next() != ',' && tokens.kind() != '=';
      hasOtherBindings = !isTypeOnly;
    }
    for (int count = 0; ; count++) {
      int kind = tokens.kind();
      if (kind == Token.STRING && isAfterFrom) {
        readSpecifier(isTypeOnly && count > 1, hasOnlyInlineTypes);
        return;
      }
      if (kind == '=' && tokens.next() == Token.REQUIRE) {
        readRequire(isTypeOnly);
        return;
      }
      boolean isName = isWord(kind) && kind != Token.IMPORT && kind != Token.EXPORT;
      if (kind == '{') hasOnlyInlineTypes = readNamedBindings() && !hasOtherBindings;
      else if (!isName && kind != '*' && kind != ',') return;
      if (kind == '{' && tokens.kind() != '}') return;
      hasOtherBindings = true;
      isAfterFrom = tokens.is("from");
      tokens.next();
    }
  }

  /** Reads up to the closing brace, and tells whether there are names and all are types. */
  private boolean readNamedBindings() {
    int types = 0;
    int values = 0;
    do {
      int length = 0;
      boolean startsWithType = false;
      while (isWord(tokens.next()) || tokens.kind() == Token.STRING) {
        if (length++ == 0) startsWithType = tokens.is("type") || tokens.is("typeof");
        references.noteImportedName();
      }
      // "type a" and "type a as b" are types, while "type" and "type as b" are values.
      if (startsWithType && length % 2 == 0) types++;
      else if (length > 0) values++;
    } while (tokens.kind() == ',');
    return types > 0 && values == 0;
  }

  private void readExport() {
    boolean isTopLevel = tokens.depth() == 0;
    int kind = tokens.next();
    if (isTopLevel && kind == '=') findings.hasCommonJsSigns = true;
    if (isTopLevel && (isWord(kind) || kind == '{' || kind == '*' || kind == '@')) {
      findings.hasModuleSyntax = true;
    }
    boolean isTypeOnly = tokens.is("type");
    boolean hasOnlyInlineTypes = false;
    if (isTypeOnly) kind = tokens.next();
    if (kind == '{') {
      hasOnlyInlineTypes = readNamedBindings();
      if (tokens.kind() != '}') return;
      tokens.next();
    } else if (kind == '*') {
      if (isWord(tokens.next()) && tokens.is("as")) {
        tokens.next();
        tokens.next();
      }
    } else if ((kind == Token.NAME || tokens.is("default")) && tokens.isFollowedBy("from")) {
      // Babel's "export name from 'x'" is found in the sources of many packages.
      tokens.next();
    } else {
      return;
    }
    if (tokens.is("from") && tokens.next() == Token.STRING)
      readSpecifier(isTypeOnly, hasOnlyInlineTypes);
  }

  private void readSpecifier(boolean isTypeOnly, boolean hasOnlyInlineTypes) {
    ImportSite site = findings.addLiteral(Kind.IMPORT, tokens.start(), tokens.end());
    site.hasOnlyInlineTypes = hasOnlyInlineTypes && !isTypeOnly && !site.isTypeOnly;
    site.isTypeOnly |= isTypeOnly || hasOnlyInlineTypes;
    findings.hasModuleSyntax = true;
    tokens.endStatement();
    tokens.next();
    if ((tokens.is("with") || tokens.is("assert")) && tokens.next() == '{') {
      ImportCall.readAttributes(tokens, site);
    }
  }

  private void readModuleMember() {
    if (tokens.next() != '.' || !isWord(tokens.next())) return;
    if (tokens.is("exports")) findings.hasCommonJsSigns = true;
    else if (tokens.is("require")) references.readModuleRequire();
  }

  private void readRequire(boolean isTypeOnly) {
    int before = tokens.previousKind();
    tokens.next();
    if (before == Token.FUNCTION || before == Token.NEW) return;
    if (tokens.kind() == '.' && !tokens.isFollowedBy("(")) {
      references.readRequireMember();
      return;
    }
    if (tokens.is("?.")) tokens.next();
    if (isTypeScript && tokens.kind() == '<') references.skipTypeArguments();
    if (tokens.kind() == '(') readArguments(Kind.REQUIRE, isTypeOnly);
  }

  private void readArguments(Kind kind, boolean isTypeOnly) {
    calls.open(
        start -> {
          ImportSite site = new ImportSite(kind, start);
          site.isTypeOnly = isTypeOnly;
          return new ImportCall(tokens, site, isTypeScript);
        });
  }
}
