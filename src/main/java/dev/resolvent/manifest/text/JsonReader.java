package dev.resolvent.manifest.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonNumber;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads JSON text with jackson-core's streaming parser. Every fault is a {@link JsonException}. */
public final class JsonReader {
  /** The limit on a manifest, a tsconfig or an import map. */
  public static final int MOST_BYTES = 32 << 20;

  public static final int DEEPEST = 256;

  public static final JsonReader STRICT = new JsonReader(factory(), false);

  private final JsonFactory factory;

  private final boolean isLenient;

  private JsonReader(JsonFactoryBuilder factory, boolean isLenient) {
    this.isLenient = isLenient;
    this.factory = factory.build();
  }

  /** A new reader that accepts comments, trailing commas, needless backslashes and any space. */
  public static JsonReader lenient() {
    return new JsonReader(
        factory()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER),
        true);
  }

  private static JsonFactoryBuilder factory() {
    return new JsonFactoryBuilder()
        // The table of names saves most strings, as manifests repeat keys. It may refuse none.
        .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
        .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNestingDepth(DEEPEST)
                .maxStringLength(Integer.MAX_VALUE)
                .maxNameLength(Integer.MAX_VALUE)
                .maxNumberLength(Integer.MAX_VALUE)
                .build());
  }

  /** The text of a file that is within the size limit. */
  public static String decode(byte[] bytes) {
    checkSize(bytes.length);
    return Text.decode(bytes);
  }

  public static void checkSize(long bytes) {
    if (bytes > MOST_BYTES) throw new JsonException("it is larger than the limit of 32 MiB", true);
  }

  static JsonException tooDeep() {
    return new JsonException("it nests deeper than the limit of " + DEEPEST + " levels", true);
  }

  /** Reads a text that is within the size limit. */
  public JsonValue readDocument(String text) {
    checkSize(text.length());
    return read(text, null);
  }

  /** Like {@link #readDocument}, but builds only the named members of the outermost object. */
  public JsonValue readFields(String text, Set<String> kept) {
    checkSize(text.length());
    return read(text, kept);
  }

  /** Reads a text of any size. */
  public JsonValue readUnbounded(String text) {
    return read(text, null);
  }

  /** Whether the text holds nothing but what this reader skips between tokens. */
  public boolean isBlank(String text) {
    try (JsonParser parser = factory.createParser(prepare(text))) {
      return parser.nextToken() == null;
    } catch (IOException malformed) {
      return false;
    }
  }

  /**
   * The line and column of the value that a path of keys leads to, in a text that this reader has
   * accepted. Of duplicate keys the last counts; with none, it is the place of the whole value.
   */
  public String placeOf(String marked, String... keys) {
    String text = prepare(marked);
    try (JsonParser parser = factory.createParser(text)) {
      parser.nextToken();
      long offset = parser.currentTokenLocation().getCharOffset();
      int depth = 0;
      while (keys.length > 0 && depth >= 0) {
        if (parser.nextToken() != JsonToken.FIELD_NAME) {
          depth--;
          continue;
        }
        boolean matches = keys[depth].equals(parser.currentName());
        JsonToken value = parser.nextToken();
        if (matches && depth + 1 == keys.length) {
          offset = parser.currentTokenLocation().getCharOffset();
        }
        if (matches && depth + 1 < keys.length && value == JsonToken.START_OBJECT) depth++;
        else parser.skipChildren();
      }
      return Text.place(text, (int) offset);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String prepare(String marked) {
    String unmarked = Text.withoutByteOrderMark(marked);
    return isLenient ? UnusualSpaces.flatten(unmarked) : unmarked;
  }

  private JsonValue read(String marked, @Nullable Set<String> kept) {
    String text = prepare(marked);
    try (JsonParser parser = factory.createParser(text)) {
      JsonValue value = readValue(parser, text, kept);
      if (parser.nextToken() != null) {
        throw SyntaxErrors.at(
            text, parser.currentTokenLocation(), "more text follows the JSON value");
      }
      return value;
    } catch (StreamConstraintsException e) {
      throw tooDeep();
    } catch (JsonProcessingException e) {
      throw SyntaxErrors.explain(text, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonValue readValue(JsonParser parser, String text, @Nullable Set<String> kept)
      throws IOException {
    TreeBuilder tree = new TreeBuilder();
    do {
      JsonToken token = parser.nextToken();
      if (token == null) {
        throw SyntaxErrors.at(text, parser.currentLocation(), "there is no JSON value");
      }
      switch (token) {
        case START_OBJECT -> tree.openObject();
        case START_ARRAY -> tree.openArray();
        case END_OBJECT, END_ARRAY -> tree.close();
        case FIELD_NAME -> {
          if (kept == null || tree.depth() > 1 || kept.contains(parser.currentName())) {
            tree.key(parser.currentName());
          } else {
            parser.nextToken();
            parser.skipChildren();
          }
        }
        case VALUE_STRING -> tree.add(new JsonString(parser.getText()));
        case VALUE_TRUE -> tree.add(JsonLiteral.TRUE);
        case VALUE_FALSE -> tree.add(JsonLiteral.FALSE);
        case VALUE_NULL -> tree.add(JsonLiteral.NULL);
        default -> tree.add(new JsonNumber(Double.parseDouble(parser.getText())));
      }
    } while (tree.depth() > 0);
    return tree.result();
  }
}
