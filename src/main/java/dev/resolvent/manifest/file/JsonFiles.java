package dev.resolvent.manifest.file;

import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.JsonModel;
import dev.resolvent.manifest.text.JsonReader;
import dev.resolvent.manifest.text.Members;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The readers and limits for JSON files. Every fault is a {@link JsonException}. */
public final class JsonFiles {
  public static final int MOST_BYTES = JsonReader.MOST_BYTES;
  public static final int DEEPEST = JsonReader.DEEPEST;

  public static final JsonReader<JsonValue> STRICT = JsonReader.strict(new ExportedValues());

  private JsonFiles() {}

  /** A new reader that accepts what tsc does: comments, trailing commas and unusual spaces. */
  public static JsonReader<JsonValue> lenient() {
    return JsonReader.lenient(new ExportedValues());
  }

  /** The text of a file that is within the size limit. */
  public static String decode(byte[] bytes) {
    return STRICT.decode(bytes);
  }

  public static void checkSize(long bytes) {
    STRICT.checkSize(bytes);
  }

  /** Makes JSON values as any other user of the exported API would. */
  private static final class ExportedValues implements JsonModel<JsonValue> {
    @Override
    public JsonValue string(String text) {
      return new JsonString(text);
    }

    @Override
    public JsonValue number(double value) {
      return JsonValue.of(value);
    }

    @Override
    public JsonValue literal(@Nullable Boolean value) {
      return JsonValue.of(value);
    }

    @Override
    public JsonValue array(List<JsonValue> items) {
      return new JsonArray(items);
    }

    @Override
    public JsonValue object(Members<JsonValue> members) {
      return JsonObject.of(members);
    }

    @Override
    public RuntimeException fault(String message, boolean isLimitExceeded) {
      return new JsonException(message, isLimitExceeded);
    }
  }
}
