package dev.resolvent.scan;

import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import java.util.regex.Pattern;

/** A call whose first argument names one file, such as {@code require.resolve} or a mock. */
final class ReferenceCall extends OpenCall {
  /** A URL with a scheme or a host, a fragment alone, and a path that can only be a directory's. */
  private static final Pattern NO_FILE =
      Pattern.compile("^(?:[A-Za-z][A-Za-z0-9+.-]*+:|//|[#?]|$)|(?:/|(?:^|/)\\.\\.?)$");

  private final ReferenceSite reference;

  /** Whether the specifier is resolved from a place that the text does not tell. */
  private boolean hasUnknownBase;

  private boolean isBasedOnModule;

  ReferenceCall(Tokenizer tokens, ReferenceSite site, boolean hasUnknownBase) {
    super(tokens, site);
    this.reference = site;
    this.hasUnknownBase = hasUnknownBase;
  }

  @Override
  boolean readFirstArgument() {
    if (reference.referenceKind == ScannedReference.Kind.ADDON && tokens.kind() == ')') {
      site.specifier = ".";
      site.isLiteral = true;
    }
    // In "vi.mock(import('x'))", the import is listed already.
    if (reference.referenceKind == ScannedReference.Kind.MOCK && tokens.kind() == Token.IMPORT)
      return false;
    return super.readFirstArgument();
  }

  @Override
  void readArgument() {
    if (argument != 1) return;
    if (tokens.kind() == Token.IMPORT) {
      // The main loop must see this token, which may as well start an import.
      isBasedOnModule = tokens.isFollowedBy(".", "meta", ".", "url");
    } else {
      isBasedOnModule = take("__filename") && isAtEndOfArgument();
    }
  }

  @Override
  void readOption(String key) {
    if (key.equals("virtual") && argument == 2) reference.isVirtual = !tokens.is("false");
    if (key.equals("paths") && argument == 1) hasUnknownBase = true;
    if (key.equals("with") && argument == 1) {
      isBasedOnModule = true;
      if (tokens.kind() == '{') ImportCall.readAttributes(tokens, site);
    }
  }

  @Override
  boolean close() {
    String specifier = site.specifier;
    switch (reference.referenceKind) {
      case URL, WORKER -> {
        String start = specifier == null ? site.fixedStart : null;
        if (start != null && NO_FILE.matcher(start + "x").find()) return false;
        return isBasedOnModule && (specifier == null || !NO_FILE.matcher(specifier).find());
      }
      case META_RESOLVE -> {
        boolean isPath =
            specifier != null && (specifier.startsWith(".") || specifier.endsWith("/"));
        if (isPath && NO_FILE.matcher(specifier).find()) return false;
      }
      case MOCK -> {
        return true;
      }
      default -> {}
    }
    if (isMethod()) return false;
    if (hasUnknownBase || (argument > 0 && !isBasedOnModule)) site.makeComputed();
    return true;
  }
}
