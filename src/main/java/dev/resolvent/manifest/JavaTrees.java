package dev.resolvent.manifest;

import dev.resolvent.manifest.text.TreeBuilder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts maps and lists to JSON values. */
final class JavaTrees {
  private JavaTrees() {}

  static JsonValue convert(@Nullable Object root) {
    TreeBuilder<JsonValue> tree = new TreeBuilder<>(JsonValues.MODEL);
    Deque<Iterator<?>> open = new ArrayDeque<>();
    add(root, tree, open);
    while (!open.isEmpty()) {
      if (!open.peek().hasNext()) {
        open.pop();
        tree.close();
        continue;
      }
      Object next = open.peek().next();
      if (tree.isInObject() && next instanceof Map.Entry<?, ?> member) {
        if (!(member.getKey() instanceof String key)) throw unsupported(member.getKey(), "key");
        tree.key(key);
        add(member.getValue(), tree, open);
      } else {
        add(next, tree, open);
      }
    }
    return tree.result();
  }

  private static void add(
      @Nullable Object value, TreeBuilder<JsonValue> tree, Deque<Iterator<?>> open) {
    if (value instanceof Map<?, ?> map) {
      tree.openObject();
      open.push(map.entrySet().iterator());
    } else if (value instanceof List<?> list) {
      tree.openArray();
      open.push(list.iterator());
    } else {
      tree.add(scalar(value));
    }
  }

  private static JsonValue scalar(@Nullable Object value) {
    if (value == null) return JsonLiteral.NULL;
    if (value instanceof JsonValue json) return json;
    if (value instanceof CharSequence text) return new JsonString(text.toString());
    if (value instanceof Boolean flag) return flag ? JsonLiteral.TRUE : JsonLiteral.FALSE;
    if (value instanceof Number number) return new JsonNumber(number.doubleValue());
    throw unsupported(value, "value");
  }

  private static JsonException unsupported(@Nullable Object value, String role) {
    String type = value == null ? "null" : value.getClass().getName();
    return new JsonException(type + " is not a JSON " + role, false);
  }
}
