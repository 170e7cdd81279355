package dev.resolvent.scan;

import static dev.resolvent.scan.token.Token.isWord;

import dev.resolvent.scan.ScannedImport.Kind;
import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Picks the imports out of the tokens of one script. Each method reads tokens for as long as they
 * fit its form. It leaves the first that does not as the current token, for the main loop to see.
 */
final class ImportReader {
  private final Tokenizer tokens;
  private final Findings findings;
  private final boolean isTypeScript;

  /** The innermost call of {@code import} or {@code require} whose arguments have not ended. */
  private @Nullable ImportSite openCall;

  ImportReader(Tokenizer tokens, Findings findings, boolean isTypeScript) {
    this.tokens = tokens;
    this.findings = findings;
    this.isTypeScript = isTypeScript;
  }

  void readAll() {
    for (int kind = tokens.next(); kind != Token.END; ) kind = step(kind);
  }

  /** Reads what starts at the current token, and returns the kind of the token after that. */
  private int step(int kind) {
    switch (kind) {
      case Token.IMPORT -> readImport();
      case Token.EXPORT -> readExport();
      case Token.REQUIRE -> readRequire(false);
      case Token.MODULE -> {
        if (tokens.next() == '.' && isWord(tokens.next()) && tokens.is("exports")) {
          findings.hasCommonJsSigns = true;
        }
      }
      case Token.EXPORTS -> {
        if (tokens.next() == '.' || tokens.kind() == '[') findings.hasCommonJsSigns = true;
      }
      case ',', ')' -> {
        if (openCall == null) return tokens.next();
        readSeparator(openCall);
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
      if (tokens.is("meta")) findings.hasModuleSyntax = true;
      boolean isPhase = tokens.is("defer") || tokens.is("source");
      if (isPhase && tokens.next() == '(') readArguments(Kind.DYNAMIC, false);
    } else if (kind == Token.STRING) {
      readSpecifier(false);
    } else {
      readImportClause();
    }
  }

  private void readImportClause() {
    // In "import type from 'x'" and "import type, { a } from 'x'", the word is a variable's name.
    boolean isTypeOnly = false;
    boolean isAfterFrom = false;
    boolean hasOtherBindings = false;
    if (tokens.is("type") || tokens.is("typeof")) {
      isTypeOnly = tokens.next() != ',' && tokens.kind() != '=';
      hasOtherBindings = !isTypeOnly;
    }
    for (int count = 0; ; count++) {
      int kind = tokens.kind();
      if (kind == Token.STRING && isAfterFrom) {
        readSpecifier(isTypeOnly && count > 1);
        return;
      }
      if (kind == '=' && tokens.next() == Token.REQUIRE) {
        readRequire(isTypeOnly);
        return;
      }
      boolean isName = isWord(kind) && kind != Token.IMPORT && kind != Token.EXPORT;
      if (kind == '{') isTypeOnly |= readNamedBindings() && !hasOtherBindings;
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
    if (isTypeOnly) kind = tokens.next();
    if (kind == '{') {
      isTypeOnly |= readNamedBindings();
      if (tokens.kind() != '}') return;
      tokens.next();
    } else if (kind == '*') {
      if (isWord(tokens.next()) && tokens.is("as")) {
        tokens.next();
        tokens.next();
      }
    } else if (kind == Token.NAME || tokens.is("default")) {
      // Babel's "export name from 'x'" is found in the sources of many packages.
      tokens.next();
    } else {
      return;
    }
    if (tokens.is("from") && tokens.next() == Token.STRING) readSpecifier(isTypeOnly);
  }

  private void readSpecifier(boolean isTypeOnly) {
    ImportSite site = findings.addLiteral(Kind.IMPORT, tokens.start(), tokens.end());
    site.isTypeOnly |= isTypeOnly;
    findings.hasModuleSyntax = true;
    tokens.endStatement();
    tokens.next();
    if (isAttributesKeyword() && tokens.next() == '{') readAttributes(site);
  }

  private boolean isAttributesKeyword() {
    return isKey("with") || isKey("assert");
  }

  private boolean isKey(String name) {
    return tokens.kind() == Token.STRING ? tokens.stringValue().equals(name) : tokens.is(name);
  }

  private void readAttributes(ImportSite site) {
    do {
      if (tokens.next() != Token.NAME && tokens.kind() != Token.STRING) return;
      boolean isType = isKey("type");
      if (tokens.next() != ':' || tokens.next() != Token.STRING) return;
      if (isType) site.typeAttribute = tokens.stringValue();
    } while (tokens.next() == ',');
  }

  private void readRequire(boolean isTypeOnly) {
    int before = tokens.previousKind();
    tokens.next();
    if (before == Token.FUNCTION || before == Token.NEW) return;
    if (tokens.is("?.")) tokens.next();
    if (isTypeScript && tokens.kind() == '<') skipTypeArguments();
    if (tokens.kind() == '(') readArguments(Kind.REQUIRE, isTypeOnly);
  }

  private void skipTypeArguments() {
    for (int depth = 1; depth > 0; ) {
      int kind = tokens.next();
      if (kind == '<') depth++;
      else if (kind == '>') depth--;
      else if (kind == Token.END || kind == Token.IMPORT || kind == Token.REQUIRE) return;
      else if (kind == '(' || kind == ')' || kind == ';') return;
    }
    tokens.next();
  }

  /** Opens a call at its parenthesis. The main loop reads the arguments, which may hold others. */
  private void readArguments(Kind kind, boolean isTypeOnly) {
    int depth = tokens.depth();
    boolean isOptional = tokens.isInTryBlock();
    int first = tokens.next();
    if (first == ')' || first == Token.END) return;
    int start = tokens.start();
    if (first == Token.STRING || first == Token.NAME) tokens.next();
    // "name:" and "name?:" declare a parameter, so this is a method.
    if (first == Token.NAME
        && (tokens.kind() == ':' || (tokens.kind() == '?' && tokens.next() == ':'))) {
      return;
    }
    ImportSite call = findings.add(new ImportSite(kind, start));
    call.isLiteral = first == Token.STRING && (tokens.kind() == ',' || tokens.kind() == ')');
    call.isTypeOnly |= isTypeOnly;
    call.isOptional = isOptional;
    call.depth = depth;
    call.enclosingCall = openCall;
    openCall = call;
  }

  /** Reads a comma or a closing parenthesis, which may end an argument of the open call. */
  private void readSeparator(ImportSite call) {
    boolean isComma = tokens.kind() == ',';
    int depth = isComma ? tokens.depth() : tokens.depth() + 1;
    if (depth > call.depth) {
      tokens.next();
      return;
    }
    if (depth < call.depth) {
      // Bad syntax has left the call without its closing parenthesis.
      openCall = call.enclosingCall;
      return;
    }
    if (call.end == 0) call.end = tokens.previousEnd();
    int next = tokens.next();
    if (!isComma) {
      openCall = call.enclosingCall;
      closeCall(call);
    } else if (call.kind == Kind.REQUIRE && next != ')') {
      // With several arguments, this is AMD's require or someone's own.
      openCall = call.enclosingCall;
    } else if (next == '{') {
      tokens.next();
      if (isAttributesKeyword() && tokens.next() == ':' && tokens.next() == '{')
        readAttributes(call);
    }
  }

  private void closeCall(ImportSite call) {
    boolean isMethod = !call.isLiteral && tokens.kind() == '{' && !tokens.startsLine();
    call.isConfirmed = !isMethod;
    // A promise has only these members, so any other is a type that the module exports.
    if (isTypeScript
        && call.kind == Kind.DYNAMIC
        && tokens.kind() == '.'
        && isWord(tokens.next())) {
      call.isTypeOnly |= !tokens.is("then") && !tokens.is("catch") && !tokens.is("finally");
    }
  }
}
