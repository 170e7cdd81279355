package dev.resolvent.node.map;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The contents of a package map. It never changes, and threads may share it. */
final class PackageMapTable {
  /**
   * One package.
   *
   * @param id its key in "packages"
   * @param home its directory
   * @param dependencies for each name that it may import, the id of that package; as written
   */
  record Entry(String id, Url home, JsonValue dependencies) {
    @Nullable JsonValue dependency(String name) {
      return dependencies instanceof JsonObject names ? names.get(name) : null;
    }
  }

  private final Url file;
  private final Map<String, Entry> byId = new LinkedHashMap<>();
  private final Map<Url, List<Entry>> byHome = new LinkedHashMap<>();

  /** Relative URLs start from {@code file}. Throws for a fault that no tool puts up with. */
  PackageMapTable(Url file, JsonValue json) {
    this.file = file;
    if (!(json instanceof JsonObject map && map.get("packages") instanceof JsonObject packages))
      throw invalid("it has no \"packages\" object");
    for (int i = 0; i < packages.size(); i++) {
      Entry entry = read(packages.key(i), packages.value(i));
      byId.put(entry.id(), entry);
      byHome.computeIfAbsent(entry.home(), unused -> new ArrayList<>(1)).add(entry);
    }
  }

  private Entry read(String id, JsonValue value) {
    JsonObject fields = value instanceof JsonObject object ? object : JsonObject.EMPTY;
    String written = fields.string("url");
    if (written == null || written.isEmpty()) throw invalid(id, "has no \"url\"");
    Url url = file.directory().tryResolve(written);
    if (url == null || !namesDirectory(url))
      throw invalid(id, "has the \"url\" " + Text.quoted(written) + ", which is no local path");
    return new Entry(
        id,
        FilePaths.canonical(url).asDirectory(),
        Objects.requireNonNullElse(fields.get("dependencies"), JsonObject.EMPTY));
  }

  /** A map that a host serves under another scheme than file: may name the packages beside it. */
  private boolean namesDirectory(Url url) {
    boolean isBeside = url.hasRootedPath() && url.resolve("/").equals(file.resolve("/"));
    boolean isLocal = url.isFile() && (url.host().isEmpty() || FilePaths.isOnWindows(file));
    return (isBeside || isLocal)
        && !PercentEncoding.hasEncodedSeparator(url.path())
        && PercentEncoding.isWellFormed(url.path());
  }

  Url file() {
    return file;
  }

  /** The innermost package around a directory, or null. Throws if two share that place. */
  @Nullable Entry ownerOf(Url directory) {
    for (Url above = directory; above != null; above = above.parent()) {
      List<Entry> owners = byHome.get(above);
      if (owners != null) return only(owners);
    }
    return null;
  }

  /** The package that another gets for a name, or null. Throws if the map lacks its id. */
  @Nullable Entry dependencyOf(Entry owner, String name) {
    JsonValue id = owner.dependency(name);
    if (id == null) return null;
    Entry found = id instanceof JsonString text ? byId.get(text.value()) : null;
    if (found != null) return found;
    throw invalid(
        owner.id(),
        "maps "
            + Text.quoted(name)
            + " to "
            + Text.printable(id.toString())
            + ", which is no key of \"packages\"");
  }

  /** Throws if any two packages share a directory. */
  void checkHomes() {
    byHome.values().forEach(this::only);
  }

  /** Throws if any dependency leads nowhere. */
  void checkDependencies() {
    for (Entry entry : byId.values()) {
      if (!(entry.dependencies() instanceof JsonObject names))
        throw invalid(entry.id(), "has \"dependencies\" that are no object");
      for (int i = 0; i < names.size(); i++) dependencyOf(entry, names.key(i));
    }
  }

  private Entry only(List<Entry> sharing) {
    Entry first = sharing.get(0);
    if (sharing.size() == 1) return first;
    throw invalid(
        first.id(), "shares " + first.home() + " with " + Text.quoted(sharing.get(1).id()));
  }

  private ResolveException invalid(String id, String complaint) {
    return invalid("the package " + Text.quoted(id) + " " + complaint);
  }

  private ResolveException invalid(String why) {
    return invalid(file, why);
  }

  static ResolveException invalid(Url file, String why) {
    return new ResolveException(
        INVALID_PACKAGE_CONFIGURATION, "Cannot use the package map " + file + ": " + why);
  }
}
