package dev.resolvent.scan;

import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import java.util.ArrayList;
import java.util.List;

/** A call of {@code import.meta.glob}. */
final class GlobCall extends OpenCall {
  /** A longer list counts as computed, so that it cannot fill the heap. */
  private static final int MOST_PATTERNS = 10_000;

  private final ReferenceSite reference;
  private final List<String> patterns = new ArrayList<>();
  private String base = "";

  GlobCall(Tokenizer tokens, ReferenceSite site) {
    super(tokens, site);
    this.reference = site;
  }

  @Override
  boolean readFirstArgument() {
    if (tokens.kind() != '[') {
      boolean isCall = super.readFirstArgument();
      if (site.specifier != null) patterns.add(site.specifier);
      return isCall;
    }
    while (tokens.next() == Token.STRING && patterns.size() < MOST_PATTERNS) {
      patterns.add(tokens.stringValue());
      if (tokens.next() != ',') break;
    }
    site.isLiteral = take("]") && isAtEndOfArgument() && !patterns.isEmpty();
    if (site.isLiteral) site.specifier = patterns.get(0);
    return true;
  }

  @Override
  void readOption(String key) {
    if (!key.equals("base")) return;
    String value = takeLiteral();
    if (value == null) site.makeComputed();
    else base = value;
  }

  @Override
  boolean close() {
    reference.glob = new ScannedReference.Glob(patterns, base);
    return true;
  }
}
