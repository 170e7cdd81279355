package dev.resolvent.host.image.format;

import dev.resolvent.manifest.JsonNumber;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one document says about a blob that it refers to.
 *
 * @param mediaType empty if it is not given
 * @param digest the blob's digest
 * @param size the blob's length
 */
public record Descriptor(String mediaType, Digest digest, long size) {
  public static Descriptor parse(@Nullable JsonValue value) throws IOException {
    JsonObject json = Documents.object(value);
    Digest digest = Digest.parse(Documents.string(json.get("digest")));
    if (!(json.get("size") instanceof JsonNumber size) || size.value() < 0) {
      throw new IOException("the descriptor of " + digest + " has no valid size");
    }
    return new Descriptor(Documents.string(json.get("mediaType")), digest, (long) size.value());
  }

  public static Descriptor of(String mediaType, byte[] bytes) {
    return new Descriptor(mediaType, Digest.of(bytes), bytes.length);
  }

  public void checkSize(long actual) throws IOException {
    if (actual < size) {
      throw new IOException(
          "it is truncated: it has "
              + actual
              + " of the "
              + size
              + " bytes that go with its digest");
    }
    if (actual > size) {
      throw new IOException("it is longer than the " + size + " bytes that go with its digest");
    }
  }

  /** The members that stand for this descriptor in a document. */
  public Map<String, JsonValue> members() {
    Map<String, JsonValue> members = new LinkedHashMap<>();
    members.put("mediaType", new JsonString(mediaType));
    members.put("digest", new JsonString(digest.toString()));
    members.put("size", new JsonNumber((double) size));
    return members;
  }
}
