package dev.resolvent.scan;

import dev.resolvent.scan.ScannedReference.Kind;
import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;

/** Angular's decorator of a component. Its options name files, and the call itself names none. */
final class DecoratorCall extends OpenCall {
  private final Findings findings;

  DecoratorCall(Tokenizer tokens, int start, Findings findings) {
    super(tokens, new ImportSite(ScannedImport.Kind.IMPORT, start));
    this.findings = findings;
  }

  @Override
  void readOption(String key) {
    if (key.equals("templateUrl")) readUrl(Kind.TEMPLATE_URL);
    if (key.equals("styleUrl")) readUrl(Kind.STYLE_URL);
    if (!key.equals("styleUrls")) return;
    if (!take("[")) {
      readUrl(Kind.STYLE_URL);
      return;
    }
    int list = depth + 2;
    do {
      if (tokens.kind() != ']') readUrl(Kind.STYLE_URL);
    } while (tokens.depth() == list && take(","));
  }

  /** Of a computed URL, only the first token is read. */
  private void readUrl(Kind kind) {
    if (isAtEndOfArgument() || tokens.kind() == Token.END) return;
    ReferenceSite url = findings.addReference(kind, tokens.start());
    url.end = tokens.end();
    if (tokens.kind() == Token.STRING) {
      tokens.next();
      url.isLiteral = isAtEndOfArgument() || tokens.kind() == ']';
    } else if (tokens.kind() == Token.NAME) {
      tokens.next();
    }
  }

  @Override
  boolean close() {
    return false;
  }
}
