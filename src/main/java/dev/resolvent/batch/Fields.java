package dev.resolvent.batch;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the members of a request or its options. A wrong one is an error that names it. */
final class Fields {
  private final JsonObject object;
  private final String prefix;
  private final Set<String> asked = new TreeSet<>();

  /** {@code prefix} is what leads to these fields in a message, such as "options.". */
  Fields(JsonObject object, String prefix) {
    this.object = object;
    this.prefix = prefix;
  }

  /** Null counts as absent. */
  @Nullable JsonValue json(String name) {
    asked.add(name);
    JsonValue value = object.get(name);
    return value == JsonLiteral.NULL ? null : value;
  }

  boolean has(String name) {
    return json(name) != null;
  }

  String string(String name) {
    if (json(name) instanceof JsonString string) return string.value();
    throw invalid(name, has(name) ? "must be a string" : "is missing");
  }

  Url url(String name) {
    Url url = Url.tryParse(string(name));
    if (url == null) {
      throw invalid(name, "must be an absolute URL, not " + Text.quoted(string(name)));
    }
    return url;
  }

  /** Empty if the field is absent. */
  List<Url> urls(String name) {
    List<Url> urls = new ArrayList<>();
    for (String text : strings(name)) {
      Url url = Url.tryParse(text);
      if (url == null) throw invalid(name, "must list absolute URLs, not " + Text.quoted(text));
      urls.add(url);
    }
    return urls;
  }

  boolean flag(String name) {
    JsonValue value = json(name);
    if (value != null && !(value instanceof JsonLiteral)) {
      throw invalid(name, "must be true or false");
    }
    return value == JsonLiteral.TRUE;
  }

  /** Empty if the field is absent. */
  JsonObject object(String name) {
    JsonValue value = json(name);
    if (value == null) return JsonObject.EMPTY;
    if (value instanceof JsonObject members) return members;
    throw invalid(name, "must be an object");
  }

  /** The members of a field that is an object. */
  Fields within(String name) {
    return new Fields(object(name), prefix + name + ".");
  }

  List<JsonValue> list(String name) {
    if (json(name) instanceof JsonArray array) return array.items();
    throw invalid(name, "must be a list");
  }

  /** Empty if the field is absent. */
  String[] strings(String name) {
    JsonValue value = json(name);
    return value == null ? new String[0] : strings(name, value);
  }

  /** Reads a list that is all or part of the field {@code name}. */
  String[] strings(String name, JsonValue value) {
    if (!(value instanceof JsonArray array)) throw invalid(name, "must be a list of strings");
    String[] strings = new String[array.items().size()];
    for (int i = 0; i < strings.length; i++) {
      if (!(array.items().get(i) instanceof JsonString string)) {
        throw invalid(name, "must be a list of strings");
      }
      strings[i] = string.value();
    }
    return strings;
  }

  /** Empty if the field is absent. */
  Map<String, String> stringMap(String name) {
    JsonObject members = object(name);
    Map<String, String> strings = new LinkedHashMap<>();
    for (int i = 0; i < members.size(); i++) {
      if (!(members.value(i) instanceof JsonString string)) {
        throw invalid(name, "must map " + Text.quoted(members.key(i)) + " to a string");
      }
      strings.put(members.key(i), string.value());
    }
    return strings;
  }

  /** Applies a field if it is there, and blames it for what a builder refuses. */
  void ifGiven(String name, Consumer<String> apply) {
    try {
      if (has(name)) apply.accept(name);
    } catch (IllegalArgumentException e) {
      throw invalid(name, "is invalid: " + Text.printable(String.valueOf(e.getMessage())));
    }
  }

  /** Throws if there is a field that nobody has asked for, since it is most likely a typo. */
  void refuseOthers() {
    for (int i = 0; i < object.size(); i++) {
      if (!asked.contains(object.key(i))) {
        throw invalid(object.key(i), "is unknown; the known ones are " + String.join(", ", asked));
      }
    }
  }

  ResolveException invalid(String name, String complaint) {
    return new ResolveException(
        INVALID_REQUEST, "The field " + Text.quoted(prefix + name) + " " + complaint);
  }
}
