package dev.resolvent.manifest.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link JsonReader} makes values and errors. The exported package of JSON values uses the
 * reader, so the reader cannot name those types without the two importing each other.
 *
 * @param <V> a JSON value
 */
public interface JsonModel<V> {
  V string(String text);

  V number(double value);

  /**
   * Makes the JSON literal {@code true} or {@code false}, or the literal {@code null} if the value
   * is null.
   */
  V literal(@Nullable Boolean value);

  V array(List<V> items);

  V object(Members<V> members);

  RuntimeException fault(String message, boolean isLimitExceeded);
}
