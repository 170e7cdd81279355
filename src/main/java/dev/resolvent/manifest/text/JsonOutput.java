package dev.resolvent.manifest.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.resolvent.url.login.Logins;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Writes JSON, with everything escaped that a terminal could act on. */
public final class JsonOutput {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  private final JsonGenerator generator;
  private final JsonEscapes escapes;
  private boolean breaksLine;
  private boolean hidesLogins;

  private JsonOutput(Writer out, boolean isForPage) {
    escapes = new JsonEscapes(isForPage);
    try {
      generator = FACTORY.createGenerator(out).setCharacterEscapes(escapes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes no white space, but for the line breaks that {@link #onNewLine} asks for. */
  public static JsonOutput compact(Writer out) {
    JsonOutput json = new JsonOutput(out, false);
    json.generator.setPrettyPrinter(json.new LineBreaks());
    return json;
  }

  /** Writes indented ASCII without markup, which means the same in any page and in any encoding. */
  public static JsonOutput forPage(Writer out) {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("");
    JsonOutput json = new JsonOutput(out, true);
    json.generator.setPrettyPrinter(
        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
    return json;
  }

  /** Leaves the logins of URLs out of every string, as befits a report that ends up in a log. */
  public JsonOutput hidingLogins() {
    hidesLogins = true;
    return this;
  }

  /** Puts the next item of an array on a line of its own. */
  public JsonOutput onNewLine() {
    breaksLine = true;
    return this;
  }

  public JsonOutput object() {
    return write(Part.OBJECT, "");
  }

  public JsonOutput object(String name) {
    return name(name).object();
  }

  public JsonOutput array() {
    return write(Part.ARRAY, "");
  }

  public JsonOutput array(String name) {
    return name(name).array();
  }

  /** Closes the innermost object or array. Closing the outermost closes the writer. */
  public JsonOutput end() {
    return write(Part.END, "");
  }

  public JsonOutput name(String name) {
    return write(Part.NAME, name);
  }

  public JsonOutput string(String text) {
    // What looks like a login in a data: URL is part of its contents.
    return write(
        Part.STRING, hidesLogins && !text.startsWith("data:") ? Logins.hiddenIn(text) : text);
  }

  /** Writes a number, true, false or null, as it is spelled. */
  public JsonOutput literal(String spelling) {
    return write(Part.LITERAL, spelling);
  }

  public JsonOutput field(String name, String text) {
    return name(name).string(text);
  }

  public JsonOutput field(String name, int number) {
    return name(name).literal(Integer.toString(number));
  }

  /** Writes a field with the value true, or else nothing. */
  public JsonOutput flag(String name, boolean isSet) {
    return isSet ? name(name).literal("true") : this;
  }

  private enum Part {
    OBJECT,
    ARRAY,
    END,
    NAME,
    STRING,
    LITERAL
  }

  private JsonOutput write(Part part, String text) {
    try {
      switch (part) {
        case OBJECT -> generator.writeStartObject();
        case ARRAY -> generator.writeStartArray();
        case END -> {
          if (generator.getOutputContext().inArray()) generator.writeEndArray();
          else generator.writeEndObject();
        }
        case NAME -> generator.writeFieldName(escapes.prepareFor(text));
        case STRING -> generator.writeString(escapes.prepareFor(text));
        case LITERAL -> generator.writeRawValue(text);
      }
      if (generator.getOutputContext().inRoot()) generator.close();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private final class LineBreaks extends MinimalPrettyPrinter {
    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
      out.writeRaw(',');
      beforeArrayValues(out);
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) throws IOException {
      if (breaksLine) out.writeRaw('\n');
      breaksLine = false;
    }
  }
}
