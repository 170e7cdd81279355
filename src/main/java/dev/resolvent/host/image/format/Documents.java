package dev.resolvent.host.image.format;

import dev.resolvent.host.failure.LimitException;
import dev.resolvent.host.image.tree.Blob;
import dev.resolvent.host.image.tree.ImageLimits;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads an image's JSON documents. A fault in one is reported as a broken image, and never as a
 * malformed package.json.
 */
public final class Documents {
  private Documents() {}

  public static void checkSize(String name, long size) throws LimitException {
    if (size > ImageLimits.DOCUMENT_BYTES) {
      throw new LimitException(name + " is larger than", ImageLimits.DOCUMENT_BYTES, "bytes");
    }
  }

  public static JsonValue read(String name, Blob blob) throws IOException {
    checkSize(name, blob.size());
    return parse(name, blob.bytes());
  }

  public static JsonValue parse(String name, byte[] bytes) throws IOException {
    try {
      return JsonValue.parse(bytes);
    } catch (JsonException e) {
      throw new IOException(name + " is malformed: " + e.getMessage(), e);
    }
  }

  /** Returns the value if it is an object, and otherwise an empty object. */
  public static JsonObject object(@Nullable JsonValue value) {
    return value instanceof JsonObject object ? object : JsonObject.EMPTY;
  }

  /** Returns the items of the value if it is an array, and otherwise an empty list. */
  public static List<JsonValue> items(@Nullable JsonValue value) {
    return value instanceof JsonArray array ? array.items() : List.of();
  }

  /** Returns the text of the value if it is a string, and otherwise the empty string. */
  public static String string(@Nullable JsonValue value) {
    return value instanceof JsonString string ? string.value() : "";
  }
}
