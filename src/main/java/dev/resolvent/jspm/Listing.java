package dev.resolvent.jspm;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.manifest.version.Range;
import dev.resolvent.manifest.version.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The versions and dist-tags in the reply of an npm-style registry, jsDelivr or deno.land. A
 * registry's reply describes every version at length, so all else is skipped as it streams by.
 */
record Listing(List<String> versions, Map<String, String> tags, Set<String> deprecated) {
  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(JsonFiles.DEEPEST).build())
          .build();

  /** Throws a {@link JsonException} if the reply is malformed. */
  static Listing read(String reply) {
    Listing listing = new Listing(new ArrayList<>(), new HashMap<>(), new HashSet<>());
    try (JsonParser parser = JSON.createParser(reply)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonException("it is not a JSON object", false);
      }
      while (parser.nextToken() == JsonToken.FIELD_NAME) listing.readField(parser);
      return listing;
    } catch (StreamConstraintsException e) {
      throw new JsonException(
          "it passes the limit of 256 levels, or that on the length of one value", true);
    } catch (IOException e) {
      throw new JsonException("it is not valid JSON", false);
    }
  }

  private void readField(JsonParser parser) throws IOException {
    String field = parser.currentName();
    JsonToken value = parser.nextToken();
    if (field.equals("versions") && value == JsonToken.START_OBJECT) {
      readDescriptions(parser);
    } else if (field.equals("versions") && value == JsonToken.START_ARRAY) {
      readItems(parser);
    } else if ((field.equals("dist-tags") || field.equals("tags"))
        && value == JsonToken.START_OBJECT) {
      tags.putAll(members(parser));
    } else if (field.equals(Dependency.LATEST) && value == JsonToken.VALUE_STRING) {
      tags.put(field, parser.getText());
    } else {
      parser.skipChildren();
    }
  }

  private void readDescriptions(JsonParser parser) throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String version = parser.currentName();
      versions.add(version);
      if (parser.nextToken() != JsonToken.START_OBJECT) parser.skipChildren();
      else if (isDeprecated(parser)) deprecated.add(version);
    }
  }

  /** Reads one version's description. An empty message is how npm takes a deprecation back. */
  private static boolean isDeprecated(JsonParser parser) throws IOException {
    boolean isDeprecated = false;
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String field = parser.currentName();
      JsonToken value = parser.nextToken();
      if (field.equals("deprecated")) {
        isDeprecated =
            value == JsonToken.VALUE_TRUE
                || (value == JsonToken.VALUE_STRING && parser.getTextLength() > 0);
      }
      parser.skipChildren();
    }
    return isDeprecated;
  }

  private void readItems(JsonParser parser) throws IOException {
    for (JsonToken item = parser.nextToken();
        item != JsonToken.END_ARRAY;
        item = parser.nextToken()) {
      if (item == JsonToken.VALUE_STRING) {
        versions.add(parser.getText());
      } else if (item == JsonToken.START_OBJECT) {
        versions.add(members(parser).getOrDefault("version", ""));
      } else {
        parser.skipChildren();
      }
    }
  }

  /** The members of an object, with "" for each value that is no string. */
  private static Map<String, String> members(JsonParser parser) throws IOException {
    Map<String, String> members = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      members.put(key, parser.nextToken() == JsonToken.VALUE_STRING ? parser.getText() : "");
      parser.skipChildren();
    }
    return members;
  }

  /** All versions for a range; for a dist-tag, the tagged one or none. */
  List<String> versionsFor(String range) {
    if (Range.parse(range) != null) return versions;
    String tagged = tags.get(range);
    if (tagged == null && range.equals(Dependency.LATEST)) tagged = newest();
    return tagged == null ? List.of() : List.of(tagged);
  }

  /**
   * The version that npm would install, or none. For a range, that is "latest" if it fits and is
   * not deprecated, or else the highest that is not deprecated, or else the highest.
   */
  List<String> preferredFor(String written) {
    Range range = Range.parse(written);
    if (range == null) return versionsFor(written);
    List<String> current = versions.stream().filter(each -> !deprecated.contains(each)).toList();
    String latest = tags.get(Dependency.LATEST);
    List<String> tagged = latest != null && current.contains(latest) ? List.of(latest) : List.of();
    // For npm, "*" takes "latest" even if that is a prerelease.
    String chosen =
        Version.highest(tagged, version -> written.equals("*") || range.admits(version));
    if (chosen == null) chosen = Version.highest(current, range::admits);
    if (chosen == null) chosen = Version.highest(versions, range::admits);
    return chosen == null ? List.of() : List.of(chosen);
  }

  /** What stands for "latest" where nothing has that tag. */
  private @Nullable String newest() {
    String release = Version.highest(versions, Version::isRelease);
    return release != null ? release : Version.highest(versions, any -> true);
  }
}
