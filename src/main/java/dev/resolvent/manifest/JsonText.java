package dev.resolvent.manifest;

import dev.resolvent.manifest.text.JsonOutput;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;

/** Turns a JSON value into one line of text. It keeps its own stack, so values may nest deeply. */
final class JsonText {
  private JsonText() {}

  private static final class Open {
    final JsonValue container;
    int written;

    Open(JsonValue container) {
      this.container = container;
    }
  }

  static String of(JsonValue root) {
    StringWriter text = new StringWriter();
    JsonOutput out = JsonOutput.compact(text);
    Deque<Open> open = new ArrayDeque<>();
    start(root, out, open);
    while (!open.isEmpty()) {
      Open top = open.element();
      int position = top.written++;
      if (top.container instanceof JsonObject object && position < object.size()) {
        start(object.value(position), out.name(object.key(position)), open);
      } else if (top.container instanceof JsonArray array && position < array.items().size()) {
        start(array.items().get(position), out, open);
      } else {
        open.pop();
        out.end();
      }
    }
    return text.toString();
  }

  private static void start(JsonValue value, JsonOutput out, Deque<Open> open) {
    if (value instanceof JsonString string) {
      out.string(string.value());
    } else if (value instanceof JsonObject || value instanceof JsonArray) {
      if (value instanceof JsonObject) out.object();
      else out.array();
      open.push(new Open(value));
    } else {
      out.literal(value.toString());
    }
  }
}
