package dev.resolvent.importmap;

import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;

/** What an entry of an import map leads to. */
sealed interface Address {
  record Valid(Url url) implements Address {}

  /**
   * An entry that refuses whatever it matches. In the error message, {@code why} comes after the
   * words "its address".
   */
  record Blocked(String why) implements Address {}

  default JsonValue toJson() {
    return this instanceof Valid valid ? new JsonString(valid.url().toString()) : JsonLiteral.NULL;
  }
}
