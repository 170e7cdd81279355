package dev.resolvent.pack.bundle;

import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import java.util.HexFormat;

/**
 * Writes JSON with exactly the escapes of JavaScript's {@code JSON.stringify}. Resolvent's own JSON
 * escapes more, for the sake of terminals, and would make another bundle than bare-pack's.
 */
final class Stringify {
  private Stringify() {}

  /** Conditions nest no deeper than the manifest that they came from. */
  static StringBuilder value(JsonValue value, StringBuilder out) {
    if (value instanceof JsonString text) return string(text.value(), out);
    if (value instanceof JsonArray array) {
      out.append('[');
      for (int i = 0; i < array.items().size(); i++)
        value(array.items().get(i), out.append(i == 0 ? "" : ","));
      return out.append(']');
    }
    if (value instanceof JsonObject object) {
      out.append('{');
      for (int i = 0; i < object.size(); i++)
        value(object.value(i), string(object.key(i), out.append(i == 0 ? "" : ",")).append(':'));
      return out.append('}');
    }
    return out.append(value);
  }

  private static StringBuilder string(String text, StringBuilder out) {
    return escaped(text, out.append('"')).append('"');
  }

  /** What stands between the quotes. */
  static StringBuilder escaped(String text, StringBuilder out) {
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= ' ' && c != '"' && c != '\\' && !Character.isSurrogate(c)) continue;
      if (text.codePointAt(i) > Character.MAX_VALUE) {
        i++;
        continue;
      }
      out.append(text, copied, i).append('\\');
      copied = i + 1;
      int simple = "\"\\\b\f\n\r\t".indexOf(c);
      if (simple >= 0) out.append("\"\\bfnrt".charAt(simple));
      else out.append('u').append(HexFormat.of().toHexDigits(c));
    }
    return out.append(text, copied, text.length());
  }
}
