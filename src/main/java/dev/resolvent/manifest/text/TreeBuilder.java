package dev.resolvent.manifest.text;

import static java.util.Objects.requireNonNull;

import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Assembles a JSON value from its tokens, without recursion. */
public final class TreeBuilder {
  private static final JsonArray NO_ITEMS = new JsonArray(List.of());

  private sealed interface Open {}

  private record OpenObject(@Nullable String keyInParent, Members members) implements Open {}

  private record OpenArray(@Nullable String keyInParent, List<JsonValue> items) implements Open {}

  private final Deque<Open> open = new ArrayDeque<>();
  private @Nullable String key;
  private JsonValue result = JsonLiteral.NULL;

  public void openObject() {
    push(new OpenObject(key, new Members()));
  }

  public void openArray() {
    push(new OpenArray(key, new ArrayList<>()));
  }

  private void push(Open container) {
    if (open.size() == JsonReader.DEEPEST) throw JsonReader.tooDeep();
    open.push(container);
  }

  public void key(String name) {
    key = name;
  }

  public void add(JsonValue value) {
    Open parent = open.peek();
    if (parent instanceof OpenObject object) {
      object.members().set(requireNonNull(key), value);
    } else if (parent instanceof OpenArray array) {
      array.items().add(value);
    } else {
      result = value;
    }
  }

  public void close() {
    Open closed = open.pop();
    if (closed instanceof OpenObject object) {
      key = object.keyInParent();
      add(JsonObject.of(object.members()));
    } else if (closed instanceof OpenArray array) {
      key = array.keyInParent();
      add(array.items().isEmpty() ? NO_ITEMS : new JsonArray(array.items()));
    }
  }

  public int depth() {
    return open.size();
  }

  public boolean isInObject() {
    return open.peek() instanceof OpenObject;
  }

  public JsonValue result() {
    return result;
  }
}
