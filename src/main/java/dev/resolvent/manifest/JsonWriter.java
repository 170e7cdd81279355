package dev.resolvent.manifest;

import dev.resolvent.manifest.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes JSON on one line, with everything that a terminal could act on escaped. */
final class JsonWriter {
  private JsonWriter() {}

  private static final class Open {
    final JsonValue container;
    int written;

    Open(JsonValue container) {
      this.container = container;
    }
  }

  static String write(JsonValue root) {
    StringBuilder out = new StringBuilder();
    Deque<Open> open = new ArrayDeque<>();
    start(root, out, open);
    while (!open.isEmpty()) {
      Open top = open.peek();
      int position = top.written++;
      if (top.container instanceof JsonObject object && position < object.size()) {
        if (position > 0) out.append(',');
        quote(object.key(position), out).append(':');
        start(object.value(position), out, open);
      } else if (top.container instanceof JsonArray array && position < array.items().size()) {
        if (position > 0) out.append(',');
        start(array.items().get(position), out, open);
      } else {
        out.append(open.pop().container instanceof JsonObject ? '}' : ']');
      }
    }
    return out.toString();
  }

  private static void start(JsonValue value, StringBuilder out, Deque<Open> open) {
    if (value instanceof JsonString string) {
      quote(string.value(), out);
    } else if (value instanceof JsonObject || value instanceof JsonArray) {
      out.append(value instanceof JsonObject ? '{' : '[');
      open.push(new Open(value));
    } else {
      out.append(value);
    }
  }

  private static StringBuilder quote(String text, StringBuilder out) {
    String escaped = Text.printable(text.replace("\\", "\\\\").replace("\"", "\\\""));
    return out.append('"').append(escaped).append('"');
  }
}
