package dev.resolvent.project.rules;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.project.config.BuildConfig;
import dev.resolvent.project.model.Dependencies;
import dev.resolvent.project.model.Sites;
import dev.resolvent.scan.ScannedPage;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The routes that look for a specifier as it is: under each set of rules, and from other folders.
 */
final class FileRoutes {
  private static final Set<String> SCRIPTS =
      Set.of(".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx");
  private static final Set<String> TYPED_ASSETS =
      Set.of("css", "scss", "less", "svg", "vue", "svelte");

  private FileRoutes() {}

  static Route usual(ImportPlace place, String specifier) {
    return Route.of("", place.tools().rulesFor(place.purpose()), specifier);
  }

  /** The rules of other platforms, and those of TypeScript. */
  static List<Route> others(ImportPlace place, String specifier) {
    Purpose purpose = place.purpose();
    List<Route> routes = new ArrayList<>();
    if (!purpose.isForCode() && !purpose.isForTypes()) return routes;
    if (purpose.isForTypes())
      routes.add(
          Route.of(
              "as code",
              place.tools().rulesFor(purpose.isRequire() ? Purpose.REQUIRE : Purpose.IMPORT),
              specifier));
    for (Algorithm other : place.tools().otherPlatforms())
      routes.add(Route.of("other platforms", other, specifier));
    boolean hasTsconfig = place.project().tsconfigOf(place.importer()).isPresent();
    if (purpose.isForCode()) {
      if (mayBeErased(place)) routes.add(asTypes(place, specifier, hasTsconfig));
    } else if (hasTsconfig && purpose != Purpose.COMMENT) {
      // With a tsconfig, a script that TypeScript has not found stays an error. The other rules
      // may only find other files, such as components.
      routes.replaceAll(
          route -> route.accepting(found -> !SCRIPTS.contains(FilePaths.extension(found.url()))));
    } else {
      routes.add(0, Route.of("types", place.tools().lenientTypes(), specifier));
    }
    return routes;
  }

  /** TypeScript drops an import whose names are all types, even without the word "type". */
  private static boolean mayBeErased(ImportPlace place) {
    return Erasure.TYPESCRIPT.contains(FilePaths.extension(place.importer()))
        && !place.project().keepsImports(place.importer());
  }

  private static Route asTypes(ImportPlace place, String specifier, boolean hasTsconfig) {
    // Under "node10", TypeScript would look past the "exports" that have refused the import.
    Algorithm types =
        hasTsconfig && !hasExports(place, specifier)
            ? place
                .tools()
                .rulesFor(place.purpose().isRequire() ? Purpose.REQUIRED_TYPES : Purpose.TYPES)
            : place.tools().lenientTypes();
    return Route.of("types", types, specifier)
        .accepting(found -> standsInForCode(place, specifier, found.url()));
  }

  private static boolean hasExports(ImportPlace place, String specifier) {
    String name = Dependencies.packageIn(specifier);
    Url folder = name.isEmpty() ? null : place.project().installedFolder(name, place.importer());
    return folder != null && place.project().packageOf(folder).dependencies().has("exports");
  }

  private static boolean standsInForCode(ImportPlace place, String specifier, Url types) {
    // TypeScript takes "./App.ts" for App.tsx, and no bundler does.
    if (!Extensions.isDeclaration(types.name()))
      return !PackageSpecifier.isPath(specifier)
          && !specifier.endsWith(".ts")
          && !specifier.endsWith(".tsx");
    // The types of a style sheet or of a dependency do not make up for its absence.
    List<String> parts = List.of(types.name().split("\\.", -1));
    boolean isOfAsset =
        !parts.get(parts.size() - 2).equals("d")
            || (parts.size() > 3 && TYPED_ASSETS.contains(parts.get(parts.size() - 3)));
    if (isOfAsset) return false;
    return !types.path().contains("/node_modules/@types/")
        || !place.project().isMissingDependency(specifier, place.importer());
  }

  /** The folders other than the importer's that a specifier may start from. */
  static List<Route> fromOtherFolders(ImportPlace place, String specifier) {
    List<Route> routes = new ArrayList<>();
    if (specifier.startsWith("/")) {
      for (Url root : place.project().sites().rootsFor(place.importer(), place.home())) {
        addFrom(place, root, specifier.substring(1), "site root", routes);
      }
      return routes;
    }
    for (Url base : basesOf(place)) addFrom(place, base, specifier, "base", routes);
    if (PackageSpecifier.isPath(specifier)) return routes;
    for (BuildConfig config : place.project().configsAround(place.importer(), place.home())) {
      for (Url folder : config.moduleFolders())
        addFrom(place, folder, specifier, "module folder", routes);
    }
    boolean isSheet = place.purpose().isForSheets() || place.purpose() == Purpose.STYLE_ASSET;
    // Vite, Angular and the sass command also look in the directory that they are run in.
    if (isSheet) addFrom(place, place.home().directory(), specifier, "package root", routes);
    return routes;
  }

  /**
   * A page's URLs start from its base. Sass and Less leave a url() as it is written, so it starts
   * from the sheet that includes this one, which most often lies in a folder above.
   */
  private static List<Url> basesOf(ImportPlace place) {
    Url importer = place.importer();
    List<Url> bases = new ArrayList<>();
    String base = place.project().sites().page(importer).flatMap(ScannedPage::base).orElse(null);
    if (base != null && base.startsWith("/")) {
      bases.addAll(place.project().sites().rootsFor(importer, place.home()));
    } else if (base != null) {
      bases.add(FilePaths.resolve(importer, base).directory());
    } else if (place.purpose() == Purpose.STYLE_ASSET && Sites.isCompiledSheet(importer)) {
      for (Url at = importer.directory().parent();
          at != null && at.isWithin(place.home().directory());
          at = at.parent()) bases.add(at);
    }
    return bases;
  }

  private static void addFrom(
      ImportPlace place, Url folder, String rest, String label, List<Route> routes) {
    String path = place.pathTo(folder) + rest;
    routes.add(Route.of(label, usual(place, path).algorithm(), path));
    routes.addAll(others(place, path));
  }
}
