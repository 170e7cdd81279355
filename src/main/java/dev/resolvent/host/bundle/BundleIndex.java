package dev.resolvent.host.bundle;

import dev.resolvent.host.archive.ArchiveContents;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonNumber;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The header of a bundle, checked, with its paths turned into URLs beneath a root. A path may lead
 * out of that root, so the entries are named from the top of the file system.
 */
public final class BundleIndex implements ArchiveContents {
  private record Extent(long start, long length) {}

  public final @Nullable String id;
  public final @Nullable Url main;
  public final JsonObject imports;
  public final JsonObject resolutions;
  public final List<Url> addons;
  public final List<Url> assets;

  private final BundleBytes bytes;
  private final Url root;
  private final JsonObject header;
  private final Map<String, Extent> extents = new HashMap<>();

  public BundleIndex(BundleBytes bytes, Url root) throws IOException {
    this.bytes = bytes;
    this.root = root;
    long size = bytes.length();
    BundleStart start = BundleStart.of(bytes.read(0, (int) Math.min(size, BundleStart.MOST_BYTES)));
    if (start == null) throw malformed("it does not start with the length of a header");
    long headerEnd = start.headerOffset() + start.headerLength();
    if (headerEnd > size) throw malformed("it is truncated");
    header = readHeader(start);
    JsonNumber version = field("version", JsonNumber.class);
    if (version != null && version.value() != 0)
      throw malformed("it is of version " + version + ", and only version 0 is known");
    JsonString name = field("id", JsonString.class);
    id = name == null ? null : name.value();
    JsonString entry = field("main", JsonString.class);
    main = entry == null ? null : urlOf(entry.value());
    imports = mounted(map("imports"));
    resolutions = mountedResolutions();
    addons = urls("addons");
    assets = urls("assets");
    addFiles(headerEnd, size);
  }

  private JsonObject readHeader(BundleStart start) throws IOException {
    if (start.headerLength() > JsonFiles.MOST_BYTES)
      throw overLimit("is larger than the limit of " + SizeLimit.inWords(JsonFiles.MOST_BYTES));
    try {
      return (JsonObject)
          JsonValue.parse(bytes.read(start.headerOffset(), (int) start.headerLength()));
    } catch (JsonException e) {
      if (e.isLimitExceeded()) throw overLimit("passes a limit: " + e.getMessage());
      throw malformed("its header is no JSON: " + e.getMessage());
    }
  }

  /** Bare takes the files to follow each other, whatever their offsets say. */
  private void addFiles(long headerEnd, long size) throws IOException {
    JsonObject files = field("files", JsonObject.class);
    if (files == null) throw malformed("its header has no \"files\"");
    Url top = top();
    long next = headerEnd;
    for (int i = 0; i < files.size(); i++) {
      String key = files.key(i);
      if (!(files.value(i) instanceof JsonObject file
          && file.get("length") instanceof JsonNumber length
          && length.value() >= 0
          && length.value() % 1 == 0))
        throw malformed("its header gives no length for " + Text.quoted(key));
      if (file.get("offset") instanceof JsonNumber offset && offset.value() != next - headerEnd)
        throw malformed(Text.quoted(key) + " does not start where the file before it ends");
      if (length.value() > size - next) throw malformed("it is truncated in " + Text.quoted(key));
      Url url = urlOf(key).withoutQueryAndFragment();
      // A data: URL is listed too, but it holds its module itself.
      if (url.isWithin(top))
        extents.putIfAbsent(
            PercentEncoding.decode(url.toString().substring(top.length())),
            new Extent(next, (long) length.value()));
      next += (long) length.value();
    }
    // One byte may be left over from UTF-16. More mean that UTF-8 has replaced some.
    if (bytes.wasWrapped() && size - next > 1)
      throw malformed(
          "it is longer than its header says, as when binary files have been wrapped as UTF-8");
  }

  /** The directory from which the entries are named. */
  public Url top() {
    return root.resolve("/");
  }

  private Url urlOf(String key) throws MalformedBundleException {
    Url url = root.tryResolve(key.startsWith("/") ? "." + key : key);
    if (url == null) throw malformed(Text.quoted(key) + " in its header is no path or URL");
    return url;
  }

  private List<Url> urls(String name) throws MalformedBundleException {
    JsonArray keys = field(name, JsonArray.class);
    List<Url> urls = new ArrayList<>();
    for (JsonValue key : keys == null ? List.<JsonValue>of() : keys.items()) {
      if (!(key instanceof JsonString text)) throw wrongType(name);
      urls.add(urlOf(text.value()));
    }
    return List.copyOf(urls);
  }

  private JsonObject mountedResolutions() throws MalformedBundleException {
    JsonObject byKey = map("resolutions");
    Map<String, JsonValue> byUrl = new LinkedHashMap<>();
    for (int i = 0; i < byKey.size(); i++) {
      if (!(byKey.value(i) instanceof JsonObject map)) throw wrongType("resolutions");
      byUrl.put(urlOf(byKey.key(i)).toString(), mounted(map));
    }
    return JsonObject.of(byUrl);
  }

  /** The parser's limit on depth bounds this recursion. A package's name stays as it is. */
  private JsonObject mounted(JsonObject map) throws MalformedBundleException {
    Map<String, JsonValue> targets = new LinkedHashMap<>();
    for (int i = 0; i < map.size(); i++) {
      if (map.value(i) instanceof JsonObject choice) {
        targets.put(map.key(i), mounted(choice));
      } else if (map.value(i) instanceof JsonString target) {
        boolean isPath = target.value().startsWith("/") || target.value().startsWith("./");
        targets.put(map.key(i), isPath ? new JsonString(urlOf(target.value()).toString()) : target);
      } else {
        throw malformed("its header has no target for " + Text.quoted(map.key(i)));
      }
    }
    return JsonObject.of(targets);
  }

  private JsonObject map(String name) throws MalformedBundleException {
    return Objects.requireNonNullElse(field(name, JsonObject.class), JsonObject.EMPTY);
  }

  private <T extends JsonValue> @Nullable T field(String name, Class<T> type)
      throws MalformedBundleException {
    JsonValue value = header.get(name);
    if (value == null || value == JsonLiteral.NULL) return null;
    if (!type.isInstance(value)) throw wrongType(name);
    return type.cast(value);
  }

  private static MalformedBundleException wrongType(String field) {
    return malformed("the field \"" + field + "\" of its header has the wrong type");
  }

  private static MalformedBundleException malformed(String cause) {
    return new MalformedBundleException(cause);
  }

  private ResolveException overLimit(String how) {
    return new ResolveException(
        ErrorCode.LIMIT_EXCEEDED, "The header of the bundle at " + root + " " + how);
  }

  @Override
  public List<String> names() {
    return List.copyOf(extents.keySet());
  }

  @Override
  public byte @Nullable [] read(String name, int most) throws IOException {
    Extent extent = Objects.requireNonNull(extents.get(name));
    return extent.length() > most ? null : bytes.read(extent.start(), (int) extent.length());
  }

  @Override
  public InputStream open(String name) {
    Extent extent = Objects.requireNonNull(extents.get(name));
    return bytes.slice(extent.start(), extent.length());
  }

  @Override
  public long weight() {
    // The host keeps the index alive for as long as its cache of manifests.
    return 0;
  }
}
