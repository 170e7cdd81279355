package dev.resolvent.graph.bare;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.host.Host;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.Conditions;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the files that an asset's URL, or the {@code assets} of a manifest, stand for. */
public final class AssetFiles {
  private static final int MOST_NAMES = 1_000_000;

  private final Host host;
  private final Map<Url, List<Url>> listed = new HashMap<>();

  public AssetFiles(Host host) {
    this.host = host;
  }

  /** The file itself, or all the files beneath a directory, sorted by their URLs. */
  public List<Url> at(Url place) {
    if (!place.hasRootedPath()) return List.of();
    Url plain = place.withoutQueryAndFragment();
    if (!plain.isDirectory() && host.exists(plain)) return List.of(plain);
    Url directory = plain.asDirectory();
    return host.isDirectory(directory, false)
        ? listed.computeIfAbsent(directory, this::beneath)
        : List.of();
  }

  /** A directory that is being listed, and the real paths of it and of those that led to it. */
  private record Folder(Url url, Url real, @Nullable Folder outer) {
    /** A link to a directory above would be followed for ever. */
    boolean closesLoop() {
      for (Folder above = outer; above != null; above = above.outer()) {
        if (above.real().equals(real)) return true;
      }
      return false;
    }
  }

  private List<Url> beneath(Url root) {
    List<Url> files = new ArrayList<>();
    Deque<Folder> unlisted = new ArrayDeque<>(List.of(new Folder(root, host.realPath(root), null)));
    int count = 0;
    while (!unlisted.isEmpty()) {
      Folder folder = unlisted.pop();
      if (folder.closesLoop()) continue;
      List<String> names =
          host.list(folder.url())
              .orElseThrow(
                  () ->
                      new ResolveException(
                          IO_FAILURE, "Cannot list the assets in " + folder.url()));
      count += names.size();
      if (count > MOST_NAMES)
        throw new ResolveException(
            LIMIT_EXCEEDED,
            "The assets in " + root + " pass the limit of 1,000,000 files and directories");
      for (String name : names) {
        // A file has the same URL whether it is listed or is named by a specifier.
        String encoded =
            PercentEncoding.withStandardEscapes(PercentEncoding.FILE_PATH.encode(name));
        Url child = FilePaths.sibling(folder.url(), encoded);
        if (host.exists(child)) files.add(child);
        Url inner = child.asDirectory();
        if (host.isDirectory(inner, false))
          unlisted.push(new Folder(inner, host.realPath(inner), folder));
      }
    }
    files.sort(Comparator.comparing(Url::toString));
    return List.copyOf(files);
  }

  /**
   * The files that a manifest's {@code assets} take, sorted by their URLs, each with the first
   * pattern that takes it. Each host has its own set of keys, and one's exclusions leave the others
   * alone.
   */
  public Map<Url, String> matching(JsonValue assets, Url manifest, List<Set<String>> keysOfHosts) {
    Map<Url, String> all = new TreeMap<>(Comparator.comparing(Url::toString));
    for (Set<String> keys : keysOfHosts) {
      Map<Url, String> taken = new HashMap<>();
      for (String pattern : patternsIn(assets, keys)) {
        if (pattern.startsWith("!")) matches(pattern.substring(1), manifest).forEach(taken::remove);
        else matches(pattern, manifest).forEach(file -> taken.putIfAbsent(file, pattern));
      }
      taken.forEach(all::putIfAbsent);
    }
    return all;
  }

  private static List<String> patternsIn(JsonValue assets, Set<String> keys) {
    List<String> patterns = new ArrayList<>();
    Deque<JsonValue> unread = new ArrayDeque<>(List.of(assets));
    while (!unread.isEmpty()) {
      JsonValue next = unread.pop();
      if (next instanceof JsonString pattern) {
        patterns.add(pattern.value());
      } else if (next instanceof JsonArray array) {
        for (int i = array.items().size() - 1; i >= 0; i--) unread.push(array.items().get(i));
      } else if (next instanceof JsonObject choice) {
        int position = Conditions.next(choice, 0, keys);
        if (position >= 0) unread.push(choice.value(position));
      }
    }
    return patterns;
  }

  /** What stands before a "*" is a file or a directory, and what follows it ends the URL. */
  private List<Url> matches(String pattern, Url manifest) {
    String[] parts = pattern.split("\\*", 2);
    Url base = manifest.tryResolve(parts[0]);
    if (base == null)
      throw new ResolveException(
          INVALID_PACKAGE_CONFIGURATION,
          "The pattern "
              + Text.quoted(pattern)
              + " in the \"assets\" of "
              + manifest
              + " is no valid URL");
    String ending = parts.length == 2 ? parts[1] : "";
    return at(base).stream().filter(file -> file.toString().endsWith(ending)).toList();
  }
}
