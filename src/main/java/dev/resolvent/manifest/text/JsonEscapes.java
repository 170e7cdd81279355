package dev.resolvent.manifest.text;

import static java.lang.Character.SURROGATE;

import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import org.jspecify.annotations.Nullable;

/** Chooses the characters that JSON output escapes, beyond those that JSON itself requires. */
final class JsonEscapes extends CharacterEscapes {
  private final int[] ascii = standardAsciiEscapesForJSON();
  private final boolean isForPage;
  private String text = "";

  /** Found out only once a surrogate turns up, because few texts have any. */
  private @Nullable Boolean hasLoneSurrogate;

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
    this.text = text;
    hasLoneSurrogate = null;
    return text;
  }

  private boolean hasLoneSurrogate() {
    if (hasLoneSurrogate == null)
      hasLoneSurrogate = text.codePoints().anyMatch(c -> Character.getType(c) == SURROGATE);
    return hasLoneSurrogate;
  }

  @Override
  public int[] getEscapeCodesForAscii() {
    return ascii;
  }

  @Override
  public @Nullable SerializableString getEscapeSequence(int c) {
    boolean isEscaped = Character.isSurrogate((char) c) ? hasLoneSurrogate() : Text.isUnsafe(c);
    return isEscaped || isForPage ? new SerializedString(String.format("\\u%04x", c)) : null;
  }
}
