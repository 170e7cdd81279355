package dev.resolvent.scan.commonjs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of a script as text, by index. Only those near the latest one asked for are kept, so a
 * large bundle takes little memory.
 */
final class Tokens {
  private static final int KEPT = 32;
  private static final String OPAQUE = "`";

  /** A string is kept as a double quote followed by its value. */
  private final String[] recent = new String[KEPT];

  private final Tokenizer tokenizer;
  private int count;

  Tokens(String source) {
    byte[] bytes = source.getBytes(UTF_8);
    tokenizer = new Tokenizer(bytes, 0, bytes.length, false);
  }

  /** The token at an index, or "" beyond either end. */
  String get(int index) {
    while (count <= index) recent[count++ % KEPT] = readNext();
    return index < 0 ? "" : recent[index % KEPT];
  }

  private String readNext() {
    return switch (tokenizer.next()) {
      case Token.STRING -> "\"" + tokenizer.stringValue();
      case Token.VALUE -> OPAQUE;
      case Token.OPERATOR -> tokenizer.is("...") ? "..." : OPAQUE;
      default -> tokenizer.text();
    };
  }

  /** Whether these tokens start at an index. */
  boolean match(int index, String... expected) {
    for (int i = 0; i < expected.length; i++) {
      if (!get(index + i).equals(expected[i])) return false;
    }
    return true;
  }

  @Nullable String word(int index) {
    String token = get(index);
    return !token.isEmpty() && Character.isJavaIdentifierStart(token.codePointAt(0)) ? token : null;
  }

  @Nullable String string(int index) {
    return get(index).startsWith("\"") ? get(index).substring(1) : null;
  }
}
