package dev.resolvent.graph;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static java.util.Objects.requireNonNullElse;

import dev.resolvent.bare.BareType;
import dev.resolvent.bare.runtime.BareCondition;
import dev.resolvent.bare.runtime.WalkRules;
import dev.resolvent.graph.Arrival.Role;
import dev.resolvent.graph.bare.AssetFiles;
import dev.resolvent.graph.bare.BareSearch;
import dev.resolvent.graph.bare.BareTypes;
import dev.resolvent.graph.bare.ConditionalUrl;
import dev.resolvent.graph.bare.DataModule;
import dev.resolvent.graph.bare.ResolutionsMap;
import dev.resolvent.graph.bare.ScanConditions;
import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.LazyException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.scan.ScannedReference.Kind;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the edges that leave one file under Bare's rules, and the files to visit next. */
final class BareLinks {
  static final String PACKAGE_KEY = "#package";

  /** An import or a reference that Bare follows. */
  private record Use(
      ScannedImport source, @Nullable ScannedReference reference, BareCondition condition) {
    static Use implied(Kind kind, String specifier, BareCondition condition) {
      return of(ScannedReference.implied(kind, specifier, 1, 1), condition);
    }

    static Use of(ScannedReference reference, BareCondition condition) {
      return new Use(reference.asImport(), reference, condition);
    }
  }

  private record Result(Use use, List<String> conditions, Url url) {}

  final List<ImportEdge> edges = new ArrayList<>();
  final List<Arrival> arrivals = new ArrayList<>();
  final List<Url> addons = new ArrayList<>();
  final ResolutionsMap resolutions = new ResolutionsMap();

  private final Set<Result> seen = new HashSet<>();
  private final WalkRules runtime;
  private final Host host;
  private final AssetFiles assets;
  private final Url module;
  private final BareType type;
  private final BareSearch search;
  private final JsonObject preresolved;

  BareLinks(WalkRules runtime, Host host, AssetFiles assets, Arrival arrival, BareType type) {
    this.runtime = runtime;
    this.host = host;
    this.assets = assets;
    this.module = arrival.url();
    this.type = type;
    this.search = arrival.search();
    this.preresolved = requireNonNullElse(runtime.preresolved(module), JsonObject.EMPTY);
  }

  /** Adds the module's manifest. It gets an edge only if that explains its assets or its error. */
  void addManifest(Url manifest, boolean hasEdge) {
    resolutions.add(PACKAGE_KEY, new ConditionalUrl(List.of(), manifest));
    arrivals.add(new Arrival(manifest, Role.MANIFEST, null, search));
    if (hasEdge)
      addEdge(
          Use.implied(Kind.MANIFEST, PACKAGE_KEY, BareCondition.DEFAULT),
          List.of(),
          manifest,
          true);
  }

  /** A manifest that the {@code resolutions} option names stays there, though it does not exist. */
  void keepMissingManifest() {
    for (ConditionalUrl named : ResolutionsMap.urlsIn(preresolved.get(PACKAGE_KEY)))
      resolutions.add(PACKAGE_KEY, named);
  }

  /** Follows a source's imports, and the references that Bare knows, in source order. */
  void addImports(ScanResult scan) {
    List<Use> uses = new ArrayList<>();
    for (ScannedImport source : scan.imports()) {
      BareCondition condition = ScanConditions.of(source);
      if (condition != null) uses.add(new Use(source, null, condition));
    }
    for (ScannedReference reference : scan.references()) {
      BareCondition condition = ScanConditions.of(reference);
      if (condition != null) uses.add(Use.of(reference, condition));
    }
    uses.sort(
        Comparator.comparingInt((Use use) -> use.source().line())
            .thenComparingInt(use -> use.source().column()));
    for (Use use : uses) follow(use, searchBelow(use.source()));
  }

  /** Follows the entries of the {@code resolutions} option that no import has asked for. */
  void addPreresolved() {
    if (preresolved.size() == 0) return;
    Set<String> asked = new HashSet<>(Set.of(PACKAGE_KEY));
    for (ImportEdge edge : edges) asked.add(edge.source().specifier());
    for (int i = 0; i < preresolved.size(); i++) {
      if (!asked.contains(preresolved.key(i))
          && !ResolutionsMap.urlsIn(preresolved.value(i)).isEmpty())
        follow(Use.implied(Kind.PRERESOLVED, preresolved.key(i), BareCondition.DEFAULT), search);
    }
  }

  /** The libraries that "zip.bare" needs lie in the directory "zip" beside it. */
  void addFilesBesideAddon() {
    if (BareTypes.ofFile(module, null) != BareType.ADDON) return;
    String folder = module.name().substring(0, module.name().lastIndexOf('.')) + "/";
    Use use = Use.implied(Kind.ADDON, "./" + folder, BareCondition.ADDON);
    for (Url file : assets.at(FilePaths.sibling(module, folder))) {
      Url library = identityOf(file);
      addons.add(library);
      reach(use, List.of(), new Arrival(library, Role.FILE, null, search));
    }
  }

  /** Follows the {@code assets} of the manifest that this file is. */
  void addAssets(JsonValue patterns) {
    assets
        .matching(patterns, module, runtime.under(BareCondition.ASSET).keysOfHosts())
        .forEach(
            (file, pattern) ->
                reachAsset(Use.implied(Kind.ASSET, pattern, BareCondition.ASSET), List.of(), file));
  }

  /** The search for the module that an import loads, to which its attribute may add a map. */
  private BareSearch searchBelow(ScannedImport source) {
    String map = source.importsAttribute().orElse("");
    if (map.isEmpty()) return search;
    Use use =
        Use.of(
            ScannedReference.implied(Kind.IMPORTS_MAP, map, source.line(), source.column()),
            BareCondition.DEFAULT);
    try {
      BareSearch below = search.withImportsIn(identityOf(find(use).get(0).url()));
      follow(use, search);
      return below;
    } catch (Exception e) {
      addBroken(use, e);
      return search;
    }
  }

  private void follow(Use use, BareSearch below) {
    try {
      for (ConditionalUrl found : find(use)) take(use, found, below);
    } catch (Exception e) {
      addBroken(use, e);
    }
  }

  /** What was resolved ahead of time is followed for every host and condition that it names. */
  private List<ConditionalUrl> find(Use use) {
    String specifier = specifierOf(use);
    List<ConditionalUrl> given = ResolutionsMap.urlsIn(preresolved.get(specifier));
    if (given.isEmpty()) return search.find(specifier, use.condition(), module);
    for (ConditionalUrl found : given) {
      if (!search.exists(found.url(), conditionOf(use, found)))
        throw LazyException.about(
            MODULE_NOT_FOUND,
            "Cannot find " + Text.quoted(specifier),
            module,
            ": the resolutions lead to " + found.url() + ", which does not exist.");
    }
    return given;
  }

  private static String specifierOf(Use use) {
    String written = use.source().specifier();
    return written.isEmpty() && use.condition() == BareCondition.ADDON ? "." : written;
  }

  /** An entry of the resolutions may hold a module, an addon and an asset for one specifier. */
  private static BareCondition conditionOf(Use use, ConditionalUrl found) {
    for (BareCondition condition : BareCondition.values()) {
      boolean isNamed =
          !found.conditions().isEmpty() && found.conditions().get(0).equals(condition.key());
      if (isNamed && condition != BareCondition.DEFAULT) return condition;
    }
    return use.condition();
  }

  private void take(Use use, ConditionalUrl found, BareSearch below) {
    BareCondition condition = conditionOf(use, found);
    Url url = found.url();
    if (runtime.supplies(url)) {
      addEdge(use, found.conditions(), url, false);
    } else if (condition == BareCondition.ASSET) {
      // The asset's own URL stays as it is written, since it may be a directory.
      url = ModuleUrls.identity(url);
      List<Url> files = assets.at(url);
      for (Url file : files) reachAsset(use, found.conditions(), file);
      if (!files.contains(url)) url = url.asDirectory();
    } else {
      url = identityOf(url);
      reach(use, found.conditions(), arrivalAt(url, use, condition, below));
    }
    if (condition == BareCondition.ADDON) addons.add(url);
    resolutions.add(specifierOf(use), new ConditionalUrl(found.conditions(), url));
  }

  private Arrival arrivalAt(Url url, Use use, BareCondition condition, BareSearch below) {
    BareType asked = use.source().typeAttribute().map(BareTypes::ofAttribute).orElse(null);
    if (DataModule.isOne(url))
      return new Arrival(
          url,
          Role.MODULE,
          new DataModule(url).type(asked, BareTypes.isCode(type) ? type : BareType.SCRIPT),
          below);
    if (condition == BareCondition.ADDON) return new Arrival(url, Role.FILE, null, search);
    return new Arrival(url, Role.MODULE, asked, below);
  }

  private void reachAsset(Use use, List<String> conditions, Url file) {
    reach(use, conditions, new Arrival(identityOf(file), Role.ASSET, null, search));
  }

  private void reach(Use use, List<String> conditions, Arrival arrival) {
    addEdge(use, conditions, arrival.url(), true);
    // A file is queued again for each host, even without a new edge. The walk takes the latest
    // arrival first, so leaving one out would change the order from Bare's.
    arrivals.add(arrival);
  }

  private Url identityOf(Url file) {
    Url plain = ModuleUrls.identity(file);
    return runtime.followsSymlinks() && plain.hasRootedPath() && !runtime.supplies(plain)
        ? host.realPath(plain)
        : plain;
  }

  /** Two hosts that have the same result share one edge. */
  private void addEdge(Use use, List<String> conditions, Url url, boolean isFile) {
    if (!seen.add(new Result(use, conditions, url))) return;
    Format format =
        isFile || use.condition() == BareCondition.ADDON ? Formats.of(url) : Format.BUILTIN;
    add(
        use,
        ImportEdge.matched(
            module, use.source(), Resolution.of(url, format, null), conditions, isFile));
  }

  private void addBroken(Use use, Exception thrown) {
    HostFailures.keepingInterrupt(thrown);
    ResolveException error =
        thrown instanceof ResolveException coded
            ? coded
            : new ResolveException(
                ErrorCode.IO_FAILURE,
                "Cannot follow "
                    + Text.quoted(use.source().specifier())
                    + " from "
                    + module
                    + ": "
                    + Text.printable(thrown.toString()),
                thrown);
    add(use, ImportEdge.broken(module, use.source(), error));
  }

  private void add(Use use, ImportEdge edge) {
    ScannedReference reference = use.reference();
    edges.add(reference == null ? edge : edge.withReference(reference));
  }
}
