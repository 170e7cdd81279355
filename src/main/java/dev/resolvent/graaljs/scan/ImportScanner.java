package dev.resolvent.graaljs.scan;

import java.util.LinkedHashSet;
import java.util.Set;

/** Finds the specifiers of an ECMAScript module's import and export declarations. */
public final class ImportScanner {
  private ImportScanner() {}

  public static Set<String> scan(String source) {
    Tokens tokens = new Tokens(source);
    Set<String> specifiers = new LinkedHashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      String specifier = tokens.string(i + 1);
      if (specifier != null && (tokens.match(i, "from") || tokens.match(i, "import"))) {
        specifiers.add(specifier);
      }
    }
    return specifiers;
  }
}
