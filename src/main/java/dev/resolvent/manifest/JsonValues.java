package dev.resolvent.manifest;

import dev.resolvent.manifest.text.JsonModel;
import dev.resolvent.manifest.text.JsonReader;
import dev.resolvent.manifest.text.Members;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets the JSON reader make this package's values. */
final class JsonValues implements JsonModel<JsonValue> {
  static final JsonValues MODEL = new JsonValues();
  static final JsonReader<JsonValue> READER = JsonReader.strict(MODEL);

  private static final JsonArray NO_ITEMS = new JsonArray(List.of());

  private JsonValues() {}

  @Override
  public JsonValue string(String text) {
    return new JsonString(text);
  }

  @Override
  public JsonValue number(double value) {
    return new JsonNumber(value);
  }

  @Override
  public JsonValue literal(@Nullable Boolean value) {
    return value == null ? JsonLiteral.NULL : value ? JsonLiteral.TRUE : JsonLiteral.FALSE;
  }

  @Override
  public JsonValue array(List<JsonValue> items) {
    return items.isEmpty() ? NO_ITEMS : new JsonArray(items);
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
