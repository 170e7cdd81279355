package dev.resolvent.pack.browser;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.resolvent.graph.GraphPackage;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.project.Project;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Names the units of a pack. Modules import each other by keys, which are paths with no hash, and
 * the import map leads from each key to the path with the hash. So a change renames one file only.
 */
final class UnitPaths {
  private static final int HASH_LENGTH = 12;
  private static final int LONGEST_NAME = 150;

  private final Project project;
  private final Map<Url, Optional<GraphPackage>> owners = new HashMap<>();
  private final Map<GraphPackage, String> folders = new LinkedHashMap<>();
  private final Map<PackUnit, String> keys = new HashMap<>();
  private final Map<PackUnit, String> paths = new HashMap<>();

  /** In lower case, since some file systems take no notice of case. */
  private final Set<String> taken = new HashSet<>();

  UnitPaths(Project project) {
    this.project = project;
  }

  /** The package that a file belongs to; null for the project's own files. */
  @Nullable GraphPackage ownerOf(Url file) {
    if (!file.isFile() || isOwn(file)) return null;
    return owners.computeIfAbsent(file.directory(), this::findOwner).orElse(null);
  }

  private boolean isOwn(Url file) {
    return file.isWithin(project.directory())
        && !("/" + Paths.between(project.directory(), file)).contains("/node_modules/");
  }

  private Optional<GraphPackage> findOwner(Url directory) {
    return ModuleGraph.linkedBy((module, scan) -> List.of())
        .build(project.host(), List.of(directory))
        .modules()
        .get(0)
        .owner();
  }

  /** The folder of each package that has a unit. */
  Map<GraphPackage, String> folders() {
    return folders;
  }

  String keyOf(PackUnit unit) {
    String key = keys.get(unit);
    if (key != null) return key;
    String place = placeOf(unit.source());
    String ending = unit.role().ending;
    String wanted = place.endsWith(ending) ? place : place + ending;
    key = wanted;
    for (int copy = 2; !take(key); copy++) key = withSuffix(wanted, "-" + copy);
    keys.put(unit, key);
    return key;
  }

  private boolean take(String name) {
    return taken.add(name.toLowerCase(Locale.ROOT));
  }

  private String placeOf(Url file) {
    if (!file.isFile()) return "resolvent/" + (file.equals(PackUnit.EMPTY) ? "empty" : "runtime");
    if (isOwn(file)) return plain(Paths.between(project.directory(), file));
    GraphPackage owner = ownerOf(file);
    if (owner == null || !file.isWithin(owner.directory()))
      return "outside/" + plain(PercentEncoding.decode(file.name()));
    return folders.computeIfAbsent(owner, this::newFolder)
        + plain(Paths.between(owner.directory(), file));
  }

  /** A version in the key would rename every importer of a package when that is updated. */
  private String newFolder(GraphPackage owner) {
    String folder = "packages/" + plain(owner.name()) + "/";
    String versioned = "packages/" + plain(owner.toString());
    for (int copy = 1; !take(folder); copy++)
      folder = versioned + (copy > 1 ? "-" + copy : "") + "/";
    return folder;
  }

  /** A path that needs no escape in a URL, a page or a script, and that no server hides. */
  static String plain(String path) {
    return Arrays.stream(path.split("/", -1))
        .map(name -> name.substring(Math.max(0, name.length() - LONGEST_NAME)))
        .map(name -> name.replaceAll("[^\\w@.-]|^\\.|\\.$|(?<=\\.)\\.|^$", "_"))
        .collect(joining("/"));
  }

  private static String withSuffix(String path, String suffix) {
    int dot = path.lastIndexOf('.');
    int at = dot > path.lastIndexOf('/') ? dot : path.length();
    return path.substring(0, at) + suffix + path.substring(at);
  }

  /** The string literal with which one module names another unit. */
  String literal(PackUnit from, PackUnit to) {
    return new JsonString(relative(keyOf(from), keyOf(to))).toString();
  }

  static String relative(String from, String to) {
    int shared = 0;
    for (int i = 0; i < Math.min(from.length(), to.length()) && from.charAt(i) == to.charAt(i); i++)
      if (from.charAt(i) == '/') shared = i + 1;
    int up = (int) from.chars().skip(shared).filter(c -> c == '/').count();
    return (up == 0 ? "./" : "../".repeat(up)) + to.substring(shared);
  }

  static String shortened(String hash) {
    return hash.substring(0, HASH_LENGTH);
  }

  void setHash(PackUnit unit, String hash) {
    paths.put(unit, withSuffix(keyOf(unit), "-" + shortened(hash)));
  }

  /** The path with the hash, once that has been set. */
  String pathOf(PackUnit unit) {
    return requireNonNull(paths.get(unit));
  }
}
