package dev.resolvent.manifest.text;

import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import org.jspecify.annotations.Nullable;

/** Chooses the characters that JSON output escapes, beyond those that JSON itself requires. */
final class JsonEscapes extends CharacterEscapes {
  private final int[] ascii = standardAsciiEscapesForJSON();
  private final boolean isForPage;
  private boolean escapesSurrogates;

  JsonEscapes(boolean isForPage) {
    this.isForPage = isForPage;
    for (int c = 0; c < ' '; c++) {
      if (c != '\n' || isForPage) ascii[c] = ESCAPE_STANDARD;
    }
    ascii[0x7F] = ESCAPE_STANDARD;
    if (isForPage) "<>&".chars().forEach(c -> ascii[c] = ESCAPE_STANDARD);
  }

  /**
   * Jackson asks about one char at a time, which does not show whether a surrogate has its pair.
   */
  String prepareFor(String text) {
    escapesSurrogates = false;
    for (int i = 0; i < text.length() && !escapesSurrogates; i++) {
      if (!Character.isSurrogate(text.charAt(i))) continue;
      escapesSurrogates = Character.isBmpCodePoint(text.codePointAt(i++));
    }
    return text;
  }

  @Override
  public int[] getEscapeCodesForAscii() {
    return ascii;
  }

  @Override
  public @Nullable SerializableString getEscapeSequence(int c) {
    boolean isEscaped = Character.isSurrogate((char) c) ? escapesSurrogates : Text.isUnsafe(c);
    return isEscaped || isForPage ? new SerializedString(String.format("\\u%04x", c)) : null;
  }
}
