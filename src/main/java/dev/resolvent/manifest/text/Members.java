package dev.resolvent.manifest.text;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The members of a JSON object in their order. They take a third of a LinkedHashMap's memory, so
 * that 20 MiB of {@code exports} fit a small heap. Nothing changes them once a JSON object holds
 * them.
 *
 * @param <V> a JSON value
 */
public final class Members<V> extends AbstractMap<String, V> {
  private static final int LARGEST_TO_SCAN = 8;

  private String[] keys = new String[2];

  @SuppressWarnings("unchecked") // Java has no generic arrays, and this one never leaves the class.
  private V[] values = (V[]) new Object[2];

  private int size;

  /**
   * This open-addressed hash table holds each member's position plus one, so that zero marks a free
   * slot. It stays empty while there are few keys.
   */
  private int[] slots = {};

  /**
   * The hash multiplier differs between objects, so nobody can write a file whose keys are sure to
   * collide.
   */
  private long multiplier;

  @Override
  public int size() {
    return size;
  }

  public String key(int position) {
    return keys[position];
  }

  public V value(int position) {
    return values[position];
  }

  public @Nullable V find(String key) {
    int position = positionOf(key);
    return position < 0 ? null : values[position];
  }

  /**
   * Adds a member. If the key is already present, its value is replaced and it keeps its position.
   */
  public void set(String key, V value) {
    int position = positionOf(key);
    if (position >= 0) {
      values[position] = value;
      return;
    }
    if (size == keys.length) grow();
    keys[size] = key;
    values[size++] = value;
    if (slots.length > 0) slots[slotOf(key)] = size;
  }

  private int positionOf(String key) {
    if (slots.length > 0) return slots[slotOf(key)] - 1;
    for (int i = 0; i < size; i++) {
      if (keys[i].equals(key)) return i;
    }
    return -1;
  }

  /** The slot that has the key, or the free one that it would get. */
  private int slotOf(String key) {
    long hash = 1;
    for (int i = 0; i < key.length(); i++) hash = (hash + key.charAt(i)) * multiplier;
    int mask = slots.length - 1;
    int slot = (int) (((hash ^ (hash >>> 32)) * multiplier) >>> 32) & mask;
    while (slots[slot] != 0 && !keys[slots[slot] - 1].equals(key)) slot = (slot + 1) & mask;
    return slot;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, 2 * size);
    values = Arrays.copyOf(values, 2 * size);
    if (keys.length <= LARGEST_TO_SCAN) return;
    multiplier = (System.identityHashCode(keys) * 0x9E3779B97F4A7C15L) | 1;
    slots = new int[2 * keys.length];
    for (int i = 0; i < size; i++) slots[slotOf(keys[i])] = i + 1;
  }

  @Override
  public Set<Map.Entry<String, V>> entrySet() {
    Map<String, V> copy = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) copy.put(keys[i], values[i]);
    return copy.entrySet();
  }
}
