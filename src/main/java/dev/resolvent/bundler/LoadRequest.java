package dev.resolvent.bundler;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.Known;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.node.map.PackageMap;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a request that no option rewrites any further: as a path, a package or a "#" import.
 */
final class LoadRequest extends FirstOf<LoadRequest.Way, SearchResult> {
  enum Way {
    AS_PATH,
    IN_ROOTS,
    BUILTIN_OR_URL,
    OWN_IMPORTS,
    OWN_PACKAGE,
    MODULES,
    PACKAGE_MAP
  }

  private static final List<Way> FOR_PATH = List.of(Way.IN_ROOTS, Way.AS_PATH);
  private static final List<Way> FOR_PREFERRED_PATH = List.of(Way.AS_PATH, Way.IN_ROOTS);
  private static final List<Way> FOR_IMPORT = List.of(Way.AS_PATH, Way.OWN_IMPORTS);
  private static final List<Way> FOR_NAME =
      List.of(Way.BUILTIN_OR_URL, Way.AS_PATH, Way.OWN_PACKAGE, Way.MODULES);

  private static final List<Way> FOR_MAPPED_NAME =
      List.of(Way.BUILTIN_OR_URL, Way.AS_PATH, Way.PACKAGE_MAP);

  private final ModuleRequest request;
  private final @Nullable PackageFile scope;

  /**
   * {@code scope} is the nearest manifest above the request's directory. A path does not need it.
   */
  LoadRequest(ModuleRequest request, @Nullable PackageFile scope) {
    super(waysFor(request));
    this.request = request;
    this.scope = scope;
  }

  private static List<Way> waysFor(ModuleRequest request) {
    BundlerSettings options = request.options();
    if (request.isPath())
      return options.preferAbsolute() || options.preferRelative() ? FOR_PREFERRED_PATH : FOR_PATH;
    // A target of "imports" that starts with "#" is not looked up in "imports" again.
    boolean isImport = request.path().startsWith("#") && !request.isTargetOfImports();
    if (isImport) return FOR_IMPORT;
    return options.packageMap() == null || request.path().startsWith("node:")
        ? FOR_NAME
        : FOR_MAPPED_NAME;
  }

  @Override
  protected @Nullable Finder<SearchResult> searchFor(Way way) {
    return switch (way) {
      case AS_PATH ->
          request.isPath() || request.options().preferRelative() ? LoadPlace.of(request) : null;
      case IN_ROOTS -> request.path().startsWith("/") ? inRoots() : null;
      case BUILTIN_OR_URL -> builtinOrUrl();
      case OWN_IMPORTS -> scope == null ? null : FollowSubpaths.imports(request, scope);
      case OWN_PACKAGE -> scope == null ? null : ownPackage(scope);
      case MODULES -> new SearchModules(request);
      case PACKAGE_MAP -> inPackageMap(Objects.requireNonNull(request.options().packageMap()));
    };
  }

  private Finder<SearchResult> inPackageMap(PackageMap map) {
    PackageSpecifier wanted = PackageSpecifier.split(request.path());
    return map.search(
        request.directory(), wanted.name(), home -> EnterPackage.mapped(request, home, wanted));
  }

  private Finder<SearchResult> inRoots() {
    return new FirstOf<>(request.options().roots()) {
      @Override
      protected Finder<SearchResult> searchFor(Url root) {
        return new NamedRule<>(
            "roots", new LoadPlace(request, ModuleRequest.join(root, "." + request.path())));
      }
    };
  }

  private @Nullable Finder<SearchResult> builtinOrUrl() {
    Url url = request.isDirectory() ? null : request.options().builtins().find(request.path());
    if (url == null && request.options().keepsExternalUrls() && isExternal(request.path())) {
      url = Url.tryParse(request.path() + (request.isDirectory() ? "/" : "") + request.suffix());
    }
    return url == null ? null : new Known<>(new SearchResult.WithoutFile(Formats.describe(url)));
  }

  private static boolean isExternal(String specifier) {
    return specifier.startsWith("https://")
        || specifier.startsWith("http://")
        || specifier.startsWith("data:");
  }

  private @Nullable Finder<SearchResult> ownPackage(PackageFile own) {
    String name = own.manifest().string("name");
    String path = request.path();
    if (name == null
        || !path.startsWith(name)
        || !(path.length() == name.length() || path.startsWith("/", name.length()))) return null;
    Finder<SearchResult> exports =
        FollowSubpaths.exports(request, own, "." + path.substring(name.length()));
    if (exports == null) return null;
    return new NamedRule<>(
        "own package", path.equals(name) ? ReplacePackage.before(exports, request, own) : exports);
  }
}
