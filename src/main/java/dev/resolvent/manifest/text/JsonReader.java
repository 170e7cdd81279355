package dev.resolvent.manifest.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON text with jackson-core's streaming parser.
 *
 * @param <V> a JSON value
 */
public final class JsonReader<V> {
  /** The limit on a manifest, a tsconfig or an import map. */
  public static final int MOST_BYTES = 32 << 20;

  public static final int DEEPEST = 256;
  static final String TOO_DEEP = "it nests deeper than the limit of " + DEEPEST + " levels";

  private static final JsonFactory STRICT = factory().build();

  private final JsonModel<V> model;
  private final JsonFactory factory;

  private JsonReader(JsonModel<V> model, JsonFactory factory) {
    this.model = model;
    this.factory = factory;
  }

  public static <V> JsonReader<V> strict(JsonModel<V> model) {
    return new JsonReader<>(model, STRICT);
  }

  /**
   * A reader that accepts comments, trailing commas, needless backslashes and any kind of space.
   */
  public static <V> JsonReader<V> lenient(JsonModel<V> model) {
    return new JsonReader<>(
        model,
        factory()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
            .build());
  }

  private static JsonFactoryBuilder factory() {
    return new JsonFactoryBuilder()
        // Manifests repeat their keys, so Jackson's table of names saves most of those strings.
        // These two settings keep that table from leaking names or refusing any.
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
  public String decode(byte[] bytes) {
    checkSize(bytes.length);
    return Text.decode(bytes);
  }

  /** Runs a reader on a file's bytes. If they are no UTF-8 and it fails, the error says so. */
  public <T> T readBytes(byte[] bytes, Function<String, T> reader) {
    String text = decode(bytes);
    try {
      return reader.apply(text);
    } catch (IllegalArgumentException e) {
      if (!(e.getCause() instanceof SyntaxFault fault) || !Text.hasStrayBytes(bytes)) throw e;
      throw malformed(fault.blamingEncoding(), fault);
    }
  }

  public void checkSize(long bytes) {
    if (bytes > MOST_BYTES) throw model.fault("it is larger than the limit of 32 MiB", true);
  }

  /** Reads a text that is within the size limit. */
  public V readDocument(String text) {
    checkSize(text.length());
    return read(text, null, null);
  }

  /**
   * Like {@link #readDocument}, but builds only the named members of the outermost object. The text
   * of the others goes to {@code rest}, unless that is null.
   */
  public V readMembers(String text, Set<String> built, @Nullable UnreadMembers rest) {
    checkSize(text.length());
    return read(text, built, rest);
  }

  /** Reads a text of any size. */
  public V readUnbounded(String text) {
    return read(text, null, null);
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
   * Returns the line and column of the value that a path of keys leads to, in a text that this
   * reader has accepted. If a key occurs twice, the last one counts. With no keys, the result is
   * the place of the whole value.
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
    return factory == STRICT ? unmarked : UnusualSpaces.flatten(unmarked);
  }

  private V read(String marked, @Nullable Set<String> built, @Nullable UnreadMembers rest) {
    String text = prepare(marked);
    try (JsonParser parser = factory.createParser(text)) {
      V value = readValue(parser, text, built, rest);
      if (parser.nextToken() != null) {
        throw malformed(text, parser.currentTokenLocation(), "more text follows the JSON value");
      }
      return value;
    } catch (StreamConstraintsException e) {
      throw model.fault(TOO_DEEP, true);
    } catch (JsonProcessingException e) {
      SyntaxFault fault = SyntaxErrors.explain(text, e);
      throw malformed(fault.getMessage(), fault);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private V readValue(
      JsonParser parser, String text, @Nullable Set<String> built, @Nullable UnreadMembers rest)
      throws IOException {
    TreeBuilder<V> tree = new TreeBuilder<>(model);
    do {
      JsonToken token = parser.nextToken();
      if (token == null) throw malformed(text, parser.currentLocation(), "there is no JSON value");
      if (rest != null && rest.isOpen()) rest.close(offsetOf(parser));
      switch (token) {
        case START_OBJECT -> tree.openObject();
        case START_ARRAY -> tree.openArray();
        case END_OBJECT, END_ARRAY -> tree.close();
        case FIELD_NAME -> {
          String name = parser.currentName();
          if (built == null || tree.depth() > 1 || built.contains(name)) {
            tree.key(name);
          } else {
            if (rest != null && rest.add(name)) rest.open(offsetOf(parser));
            parser.nextToken();
            parser.skipChildren();
          }
        }
        case VALUE_STRING -> tree.add(model.string(parser.getText()));
        case VALUE_TRUE, VALUE_FALSE -> tree.add(model.literal(token == JsonToken.VALUE_TRUE));
        case VALUE_NULL -> tree.add(model.literal(null));
        default -> tree.add(model.number(Double.parseDouble(parser.getText())));
      }
    } while (tree.depth() > 0);
    return tree.result();
  }

  private static int offsetOf(JsonParser parser) {
    return (int) parser.currentTokenLocation().getCharOffset();
  }

  private RuntimeException malformed(String text, JsonLocation location, String cause) {
    SyntaxFault fault = SyntaxErrors.at(text, location, cause);
    return malformed(fault.getMessage(), fault);
  }

  private RuntimeException malformed(String message, SyntaxFault fault) {
    RuntimeException error = model.fault(message, false);
    error.initCause(fault);
    return error;
  }
}
