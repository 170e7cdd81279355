package dev.resolvent.graaljs;

import java.util.Map;

/** A module that the embedding program supplies. */
sealed interface Builtin {
  record Values(Map<String, ?> exports) implements Builtin {}

  record Source(String text) implements Builtin {}

  static String plainName(String name) {
    return name.startsWith("node:") ? name.substring("node:".length()) : name;
  }
}
