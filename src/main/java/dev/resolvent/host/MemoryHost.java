package dev.resolvent.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.host.cache.SortedPaths;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A fixed set of files in memory, under any kind of URL. A directory exists if a file lies in it.
 *
 * <pre>{@code
 * Host host = MemoryHost.builder()
 *     .file("file:///app/package.json", "{\"main\": \"./lib.js\"}")
 *     .file("file:///app/lib.js", "")
 *     .build();
 * }</pre>
 */
public final class MemoryHost implements Host {
  private final TreeMap<String, byte[]> files;
  private final Map<String, List<String>> versions;
  private final Map<String, Manifest> parsed = new ConcurrentHashMap<>();

  private MemoryHost(Builder builder) {
    files = new TreeMap<>(builder.files);
    versions = Map.copyOf(builder.versions);
  }

  /** A host with these files, given as URL to text. */
  public static MemoryHost of(Map<String, String> files) {
    Builder builder = builder();
    files.forEach(builder::file);
    return builder.build();
  }

  /** Starts with no files. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the key under which a file is stored. Node.js escapes "[", "]", "|" and "~" where the
   * URL Standard does not, and both spellings must find the same file.
   */
  private static String key(Url url) {
    return PercentEncoding.withStandardEscapes(url.withoutQueryAndFragment().toString());
  }

  @Override
  public @Nullable Manifest manifest(Url url) {
    String key = key(url);
    byte[] bytes = files.get(key);
    if (bytes == null) return null;
    try {
      return parsed.computeIfAbsent(key, unused -> Manifest.parse(bytes));
    } catch (JsonException e) {
      throw ResolveException.unreadable(url, e);
    }
  }

  @Override
  public boolean exists(Url url) {
    if (!url.hasRootedPath()) return true;
    return url.isDirectory() ? isDirectory(url, false) : files.containsKey(key(url));
  }

  @Override
  public boolean isDirectory(Url url, boolean assumed) {
    String directory = key(url.asDirectory());
    String first = files.ceilingKey(directory);
    return first != null && first.startsWith(directory);
  }

  @Override
  public Optional<List<String>> list(Url directory) {
    if (!directory.hasRootedPath() || !isDirectory(directory, false)) return Optional.empty();
    List<String> names = SortedPaths.namesIn(key(directory.asDirectory()), files::ceilingKey);
    return Optional.of(names.stream().map(PercentEncoding::decode).distinct().toList());
  }

  @Override
  public byte @Nullable [] read(Url url) {
    return read(url, Integer.MAX_VALUE);
  }

  @Override
  public byte @Nullable [] read(Url url, int mostBytes) {
    byte[] bytes = SizeLimit.checked(url, files.get(key(url)), mostBytes);
    return bytes == null ? null : bytes.clone();
  }

  @Override
  public @Nullable List<String> versions(String name, String range) {
    return versions.get(name);
  }

  @Override
  public long generation() {
    return 0;
  }

  /** Collects the files. A later one replaces an earlier one at the same URL. */
  public static final class Builder {
    private final Map<String, byte[]> files = new HashMap<>();
    private final Map<String, List<String>> versions = new HashMap<>();

    private Builder() {}

    /**
     * Adds a text file.
     *
     * @throws IllegalArgumentException if the URL is invalid
     */
    public Builder file(String url, String text) {
      return file(Url.parse(url), text.getBytes(UTF_8));
    }

    /** Adds a file. */
    public Builder file(Url url, byte[] contents) {
      files.put(key(url), contents.clone());
      return this;
    }

    /** Says which versions of a package are published. */
    public Builder versions(String name, String... published) {
      versions.put(name, List.of(published));
      return this;
    }

    /** Makes the host. */
    public MemoryHost build() {
      return new MemoryHost(this);
    }
  }
}
