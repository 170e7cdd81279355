package dev.resolvent.bare;

import java.util.Locale;

/** How the bytes of a bundle become the string that a {@linkplain BundleFormat wrapper} holds. */
public enum BundleEncoding {
  /** Only for a bundle whose files are all UTF-8 text. */
  UTF8,
  /** Four characters for three bytes. */
  BASE64,
  /** Only for a bundle whose files are all ASCII text. */
  ASCII,
  /** Two characters for a byte. */
  HEX,
  /** One UTF-16 code unit for two bytes. */
  UTF16LE;

  /** The name that {@code --encoding} and JavaScript's {@code Buffer.from} take. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
