package dev.resolvent.manifest.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Assembles a JSON value from its tokens, without recursion.
 *
 * @param <V> a JSON value
 */
public final class TreeBuilder<V> {
  private sealed interface Open<V> {}

  private record OpenObject<V>(String keyInParent, Members<V> members) implements Open<V> {}

  private record OpenArray<V>(String keyInParent, List<V> items) implements Open<V> {}

  private final JsonModel<V> model;
  private final Deque<Open<V>> open = new ArrayDeque<>(4);
  private String key = "";
  private V result;

  public TreeBuilder(JsonModel<V> model) {
    this.model = model;
    this.result = model.literal(null);
  }

  public void openObject() {
    push(new OpenObject<>(key, new Members<>()));
  }

  public void openArray() {
    push(new OpenArray<>(key, new ArrayList<>()));
  }

  private void push(Open<V> container) {
    if (open.size() == JsonReader.DEEPEST) throw model.fault(JsonReader.TOO_DEEP, true);
    open.push(container);
  }

  public void key(String name) {
    key = name;
  }

  public void add(V value) {
    Open<V> parent = open.peek();
    if (parent instanceof OpenObject<V> object) {
      object.members().set(key, value);
    } else if (parent instanceof OpenArray<V> array) {
      array.items().add(value);
    } else {
      result = value;
    }
  }

  public void close() {
    Open<V> closed = open.pop();
    if (closed instanceof OpenObject<V> object) {
      key = object.keyInParent();
      add(model.object(object.members()));
    } else if (closed instanceof OpenArray<V> array) {
      key = array.keyInParent();
      add(model.array(array.items()));
    }
  }

  public int depth() {
    return open.size();
  }

  public boolean isInObject() {
    return open.peek() instanceof OpenObject;
  }

  public V result() {
    return result;
  }
}
