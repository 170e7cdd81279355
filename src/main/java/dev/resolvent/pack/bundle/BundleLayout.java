package dev.resolvent.pack.bundle;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.graph.BareFile;
import dev.resolvent.graph.BareGraph;
import dev.resolvent.graph.bare.AssetFiles;
import dev.resolvent.graph.bare.ConditionalUrl;
import dev.resolvent.graph.bare.DataModule;
import dev.resolvent.graph.bare.ResolutionsMap;
import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.pack.output.PackFile;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Decides which files of a graph lie in a bundle and which beside it, and under what names. */
public final class BundleLayout {
  /**
   * Which files are to lie beside the bundle.
   *
   * @param directory the one that the bundle is written to
   */
  public record Offload(boolean addons, boolean assets, Url directory) {}

  private final Host host;
  private final BundleKeys keys;
  private final BundledPackages packages;
  private final Url main;
  private final Map<Url, JsonObject> files = new LinkedHashMap<>();
  private final Set<Url> addons;
  private final Set<Url> assets;
  private final Set<Url> offloaded = new HashSet<>();

  /** The offloaded files and the directories above them, each without a final slash. */
  private final Set<String> keysBeside = new HashSet<>();

  private final boolean staysInPlace;

  /** Where the assets lie that are named by way of a symbolic link. */
  private final Map<Url, Url> movedAssets = new HashMap<>();

  public BundleLayout(
      BareGraph graph, Host host, BundledPackages packages, Url base, Offload offload) {
    this.host = host;
    this.keys = new BundleKeys(base);
    this.packages = packages;
    this.main = graph.modules().entries().get(0);
    this.addons = new HashSet<>(graph.addons());
    this.assets = new HashSet<>(graph.assets());
    this.staysInPlace = keys.of(offload.directory()).equals("/");
    ImportedManifests manifests = new ImportedManifests(graph);
    for (BareFile file : graph.files()) files.put(file.url(), manifests.resolutionsOf(file));
    addLinkedAssets(graph);
    for (Url file : files.keySet()) {
      if (!(offload.addons() && addons.contains(file))
          && !(offload.assets() && assets.contains(file))) continue;
      offloaded.add(file);
      String key = keys.of(file);
      while (keysBeside.add(key) && key.lastIndexOf('/') >= 0)
        key = key.substring(0, Math.max(1, key.lastIndexOf('/')));
    }
  }

  /**
   * A graph of real paths names an asset as it is written, but lists it where it really is. A
   * bundle has no links, so the name must be the real one, and a directory must have all its files.
   */
  private void addLinkedAssets(BareGraph graph) {
    AssetFiles listing = new AssetFiles(host);
    for (BareFile file : graph.files()) {
      for (ConditionalUrl found : ResolutionsMap.urlsIn(file.resolutions())) {
        Url target = found.url();
        if (!target.isFile() || files.containsKey(target)) continue;
        if (HostFailures.asking(target, () -> files.keySet().containsAll(listing.at(target))))
          continue;
        Url real = HostFailures.asking(target, () -> host.realPath(target));
        movedAssets.put(target, real);
        for (Url asset : HostFailures.asking(real, () -> listing.at(real))) {
          files.putIfAbsent(asset, JsonObject.EMPTY);
          assets.add(asset);
        }
      }
    }
  }

  String main() {
    return keys.of(main);
  }

  /** Bare could not start from an entry that lay only beside the bundle. */
  private boolean isEmbedded(Url file) {
    return !offloaded.contains(file) || file.equals(main);
  }

  /** The files in the bundle, in the order of their keys, which are their paths. */
  List<PackFile> embedded() {
    Map<String, PackFile> byKey = new TreeMap<>();
    for (Url file : files.keySet()) {
      if (isEmbedded(file)) byKey.put(keys.of(file), packed(keys.of(file), file));
    }
    return List.copyOf(byKey.values());
  }

  /** The files to write beside the bundle. */
  public List<PackFile> offloaded() {
    Map<String, Url> byPath = new TreeMap<>();
    for (Url file : offloaded) {
      String key = keys.of(file);
      if (staysInPlace && key.startsWith("/../")) continue;
      String path = PercentEncoding.decode(BundleKeys.withoutWayUp(key).substring(1));
      Url other = byPath.put(path, file);
      if (other != null && !BundleKeys.isSameName(other.path(), file.path()))
        throw new ResolveException(
            INVALID_REQUEST,
            "Both "
                + other
                + " and "
                + file
                + " would be offloaded to one path. Pass a --base that lies above both.");
    }
    return byPath.entrySet().stream().map(each -> packed(each.getKey(), each.getValue())).toList();
  }

  private PackFile packed(String path, Url file) {
    return new PackFile(
        path,
        packages.ownerOf(file),
        DataModule.isOne(file)
            ? out -> out.write(new DataModule(file).contents())
            : PackFile.copyOf(host, file));
  }

  List<String> addons() {
    return embeddedKeys(addons);
  }

  List<String> assets() {
    return embeddedKeys(assets);
  }

  private List<String> embeddedKeys(Collection<Url> urls) {
    return urls.stream().filter(url -> !offloaded.contains(url)).map(keys::of).sorted().toList();
  }

  /** The modules and their specifiers are sorted, but the order of conditions has a meaning. */
  JsonObject resolutions() {
    Map<String, JsonValue> byKey = new TreeMap<>();
    files.forEach(
        (file, map) -> {
          if (isEmbedded(file))
            byKey.put(keys.of(file), JsonObject.of(new TreeMap<>(withKeys(map).toMap())));
        });
    return JsonObject.of(byKey);
  }

  /** Conditions nest no deeper than the manifest that they came from. */
  private JsonObject withKeys(JsonObject map) {
    Map<String, JsonValue> changed = new LinkedHashMap<>();
    for (int i = 0; i < map.size(); i++) {
      changed.put(
          map.key(i),
          map.value(i) instanceof JsonString url
              ? new JsonString(targetKey(Url.parse(url.value())))
              : withKeys((JsonObject) map.value(i)));
    }
    return JsonObject.of(changed);
  }

  /** Bare takes the bundle for a directory, so "/.." is the one that it lies in. */
  private String targetKey(Url target) {
    String key = keys.of(movedAssets.getOrDefault(target, target));
    if (!keysBeside.contains(key) || target.equals(main)) return key;
    return "/.." + (staysInPlace ? key : BundleKeys.withoutWayUp(key));
  }
}
