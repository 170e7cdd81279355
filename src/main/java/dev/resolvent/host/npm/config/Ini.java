package dev.resolvent.host.npm.config;

import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the syntax of an .npmrc. No text is malformed in it. */
final class Ini {
  private static final String LIST_MARK = "[]";

  private Ini() {}

  /** The values of each key. Only a key that is written with "[]" has more than one. */
  static Map<String, List<String>> parse(String text) {
    Map<String, List<String>> settings = new LinkedHashMap<>();
    for (String written : text.lines().toList()) {
      String line = written.strip();
      if (line.isEmpty() || line.startsWith(";") || line.startsWith("#")) continue;
      // All that follows belongs to sections, and npm has no setting in one.
      if (line.startsWith("[") && line.endsWith("]")) break;
      int equals = line.indexOf('=');
      String key = unquoted(equals < 0 ? line : line.substring(0, equals));
      String value = equals < 0 ? "true" : unquoted(line.substring(equals + 1));
      if (key.endsWith(LIST_MARK)) {
        String name = key.substring(0, key.length() - LIST_MARK.length());
        settings.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
      } else {
        settings.put(key, new ArrayList<>(List.of(value)));
      }
    }
    return settings;
  }

  private static String unquoted(String written) {
    String text = written.strip();
    if (isBetween('\'', text)) return text.substring(1, text.length() - 1);
    if (!isBetween('"', text)) return withoutComment(text);
    try {
      return JsonValue.parse(text) instanceof JsonString string ? string.value() : text;
    } catch (JsonException noJsonString) {
      return text;
    }
  }

  private static boolean isBetween(char quote, String text) {
    return text.length() > 1 && text.charAt(0) == quote && text.charAt(text.length() - 1) == quote;
  }

  private static String withoutComment(String text) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < text.length() && ";#".indexOf(text.charAt(i)) < 0; i++) {
      boolean escapes =
          text.charAt(i) == '\\'
              && i + 1 < text.length()
              && "\\;#".indexOf(text.charAt(i + 1)) >= 0;
      kept.append(text.charAt(escapes ? ++i : i));
    }
    return kept.toString().strip();
  }
}
