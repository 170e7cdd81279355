package dev.resolvent.scan;

import dev.resolvent.scan.ScannedImport.Kind;
import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;

/** A call of {@code import} or {@code require}. */
final class ImportCall extends OpenCall {
  private final boolean isTypeScript;
  private boolean hasAttributes;

  ImportCall(Tokenizer tokens, ImportSite site, boolean isTypeScript) {
    super(tokens, site);
    this.isTypeScript = isTypeScript;
  }

  /** Reads attributes from their opening brace on. */
  static void readAttributes(Tokenizer tokens, ImportSite site) {
    do {
      if (tokens.next() != Token.NAME && tokens.kind() != Token.STRING) return;
      String key = tokens.kind() == Token.NAME ? tokens.text() : tokens.stringValue();
      if (tokens.next() != ':' || tokens.next() != Token.STRING) return;
      if (key.equals("type")) site.typeAttribute = tokens.stringValue();
      if (key.equals("imports")) site.importsAttribute = tokens.stringValue();
    } while (tokens.next() == ',');
  }

  @Override
  void readOption(String key) {
    if (argument != 1 || !(key.equals("with") || key.equals("assert"))) return;
    hasAttributes = true;
    if (tokens.kind() == '{') readAttributes(tokens, site);
  }

  @Override
  boolean close() {
    if (isMethod()) return false;
    // With other arguments, this is AMD's require or someone's own.
    if (site.kind == Kind.REQUIRE) return argument == (hasAttributes ? 1 : 0);
    // A promise has only these members, so any other is a type that the module exports.
    if (isTypeScript && tokens.kind() == '.' && Token.isWord(tokens.next())) {
      site.isTypeOnly |= !tokens.is("then") && !tokens.is("catch") && !tokens.is("finally");
    }
    return true;
  }
}
