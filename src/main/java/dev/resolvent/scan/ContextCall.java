package dev.resolvent.scan;

import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;

/** A call of {@code require.context}, or of {@code import.meta.webpackContext} with its options. */
final class ContextCall extends OpenCall {
  private final ReferenceSite reference;
  private boolean isRecursive = true;
  private String expression = "^\\./.*$";
  private String flags = "";

  ContextCall(Tokenizer tokens, ReferenceSite site) {
    super(tokens, site);
    this.reference = site;
  }

  @Override
  void readArgument() {
    if (argument == 1) readOption("recursive");
    if (argument == 2) readOption("regExp");
  }

  @Override
  void readOption(String key) {
    if (key.equals("recursive") && !readRecursion()) site.makeComputed();
    if (key.equals("regExp") && !readExpression()) site.makeComputed();
  }

  /** Minifiers write "!0" for true, and "!1" for false. */
  private boolean readRecursion() {
    boolean isNegated = take("!");
    isRecursive = take(isNegated ? "0" : "true");
    return (isRecursive || take(isNegated ? "1" : "false")) && isAtEndOfArgument();
  }

  private boolean readExpression() {
    String text = tokens.kind() == Token.VALUE ? tokens.text() : "";
    if (!text.startsWith("/")) return false;
    int closing = text.lastIndexOf('/');
    expression = text.substring(1, closing);
    flags = text.substring(closing + 1);
    tokens.next();
    return isAtEndOfArgument();
  }

  @Override
  boolean close() {
    reference.context = new ScannedReference.Context(isRecursive, expression, flags);
    return true;
  }
}
