package dev.resolvent.scan.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds the names that an ECMAScript module imports, which a stand-in for an empty module has to
 * export.
 */
public final class ImportedNames {
  private ImportedNames() {}

  /** The names in each "{ a, b as c } from" before one of the specifiers, sorted. */
  public static Set<String> in(String text, Set<String> specifiers) {
    byte[] source = text.getBytes(UTF_8);
    Set<String> names = new TreeSet<>();
    Tokenizer tokens = new Tokenizer(source, 0, source.length, false);
    List<String> listed = new ArrayList<>();
    boolean startsItem = false;
    boolean followsFrom = false;
    for (int kind = tokens.next(); kind != Token.END; kind = tokens.next()) {
      boolean isString = kind == Token.STRING;
      if (startsItem && (isString || Token.isWord(kind))) {
        listed.add(isString ? tokens.stringValue() : tokens.text());
      } else if (followsFrom && isString && specifiers.contains(tokens.stringValue())) {
        names.addAll(listed);
      } else if (tokens.is("{") || tokens.is("*") || kind == Token.IMPORT) {
        listed.clear();
      }
      startsItem = tokens.is("{") || tokens.is(",");
      followsFrom = tokens.is("from");
    }
    return names;
  }
}
