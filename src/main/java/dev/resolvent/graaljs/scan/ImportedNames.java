package dev.resolvent.graaljs.scan;

import java.util.Set;
import java.util.TreeSet;

/** Finds the names that an ECMAScript module takes from one specifier. */
public final class ImportedNames {
  private ImportedNames() {}

  public static Set<String> scan(String source, String specifier) {
    Tokens tokens = new Tokens(source);
    Set<String> names = new TreeSet<>();
    Set<String> inLastBraces = new TreeSet<>();
    for (int i = 0; !tokens.get(i).isEmpty(); i++) {
      if (tokens.match(i, "{")) inLastBraces.clear();
      if (tokens.match(i, "{") || tokens.match(i, ",")) {
        String name = tokens.word(i + 1) != null ? tokens.word(i + 1) : tokens.string(i + 1);
        if (name != null) inLastBraces.add(name);
      }
      if (tokens.match(i, "}", "from") && specifier.equals(tokens.string(i + 2))) {
        names.addAll(inLastBraces);
      }
    }
    return names;
  }
}
