package dev.resolvent.bundler;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.typescript.options.PathMap;
import dev.resolvent.typescript.options.Settings;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.typescript.search.RootDirs;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a tsconfig adds to a bundler: {@code paths}, {@code baseUrl} and {@code rootDirs}, for any
 * file.
 */
final class TsconfigPaths {
  private TsconfigPaths() {}

  /**
   * The search through the places that the tsconfig gives for a request, or null if it gives none.
   */
  static @Nullable Finder<SearchResult> searchFor(ModuleRequest request) {
    Settings tsconfig = request.context().tsconfig();
    if (tsconfig == null || Paths.isInNodeModules(request.directory())) return null;
    PathMap paths = tsconfig.paths();
    KeyMatch match =
        paths == null || Paths.isRelative(request.path()) ? null : paths.match(request.path());
    Finder<SearchResult> mapped =
        paths == null || match == null ? null : substitutions(request, paths, match);
    if (request.isPath())
      return mapped != null ? mapped : inOtherRoots(request, tsconfig.rootDirs());
    Url baseUrl = tsconfig.baseUrl();
    if (baseUrl == null) return mapped;
    Finder<SearchResult> inBase =
        new NamedRule<>("baseUrl", load(request, Paths.join(baseUrl, request.path())));
    // Unlike tsc, bundlers go on to baseUrl when a pattern has matched and missed.
    return mapped == null ? inBase : FirstOf.searches(List.of(mapped, inBase));
  }

  private static Finder<SearchResult> substitutions(
      ModuleRequest request, PathMap paths, KeyMatch match) {
    List<Finder<SearchResult>> searches = new ArrayList<>();
    for (JsonValue item :
        match.target() instanceof JsonArray list ? list.items() : List.<JsonValue>of()) {
      // A path to declarations is there for the compiler alone.
      if (!(item instanceof JsonString path) || Extensions.isDeclaration(path.value())) continue;
      searches.add(
          new NamedRule<>(
              "substitution",
              path.value(),
              load(request, paths.locate(path.value(), match.captured()))));
    }
    return new NamedRule<>("paths pattern", match.key(), FirstOf.searches(searches));
  }

  private static @Nullable Finder<SearchResult> inOtherRoots(
      ModuleRequest request, List<Url> roots) {
    if (roots.isEmpty()) return null;
    Url path = ModuleRequest.join(request.directory(), request.path());
    List<Url> ordered = RootDirs.inSearchOrder(roots, path);
    List<Finder<SearchResult>> searches = new ArrayList<>();
    for (Url root : ordered) {
      searches.add(
          new NamedRule<>(
              "rootDirs",
              root.toString(),
              load(request, Paths.join(root, Paths.between(ordered.get(0), path)))));
    }
    return searches.isEmpty() ? null : FirstOf.searches(searches);
  }

  private static Finder<SearchResult> load(ModuleRequest request, Url place) {
    Url file = FilePaths.asFile(place);
    String name = file.isDirectory() ? "." : "./" + PercentEncoding.decode(file.name());
    return new ApplyFields(request.withPath(file.directory(), name, false));
  }
}
