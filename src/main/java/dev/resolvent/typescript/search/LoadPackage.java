package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.typescript.options.PathMap;
import dev.resolvent.typescript.options.RuleChange;
import dev.resolvent.typescript.packages.ReadManifest;
import dev.resolvent.typescript.packages.TypesVersions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads a package, or a path within it. */
final class LoadPackage extends Finder<FoundFile> {

  private final Lookup lookup;
  private final Url home;
  private final String subpath;

  /** What the whole specifier names, if no manifest has a say. */
  private final Url path;

  private LoadPackage(Lookup lookup, Url home, String subpath, Url path) {
    this.lookup = lookup;
    this.home = home;
    this.subpath = subpath;
    this.path = path;
  }

  /** Looks in a folder of packages. */
  static LoadPackage in(Lookup lookup, String specifier, Url folder) {
    int slash = endOfName(specifier);
    Url path = Paths.join(folder, specifier);
    if (slash < 0) return new LoadPackage(lookup, path.asDirectory(), "", path);
    Url home = Paths.join(folder, specifier.substring(0, slash)).asDirectory();
    return new LoadPackage(lookup, home, specifier.substring(slash + 1), path);
  }

  /** Looks in the package's own directory, which need not have the package's name. */
  static LoadPackage located(Lookup lookup, String specifier, Url home) {
    int slash = endOfName(specifier);
    String subpath = slash < 0 ? "" : specifier.substring(slash + 1);
    return new LoadPackage(lookup, home, subpath, Paths.join(home, "./" + subpath));
  }

  private static int endOfName(String specifier) {
    return specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
  }

  @Override
  protected Move start() {
    return call(
        new ReadManifest(home, lookup.version()), root -> byRootManifest(root.orElse(null)));
  }

  private Move byRootManifest(@Nullable PackageFile owner) {
    if (owner != null && lookup.rules().readsExports()) {
      JsonValue exports = owner.manifest().get("exports");
      if (exports != null && exports.isTruthy()) {
        Finder<FoundFile> exported = new PackageExports(lookup, owner, exports, exportsKey());
        return become(
            lookup.has(RuleChange.EVERY_NULL_ENDS_SEARCH)
                ? exported
                : new ConfineDeadEnd(exported));
      }
      // With any "exports", even null, tsc reads no package.json in the package's subdirectories.
      if (exports != null && !subpath.isEmpty()) return become(byTypesVersions(owner));
    }
    if (subpath.isEmpty()) return become(load(path, owner));
    return call(
        new ReadManifest(path.asDirectory(), lookup.version()),
        nested ->
            become(
                nested.isEmpty()
                    ? byTypesVersions(owner)
                    : lookup.orElse(load(path, nested.get()), () -> byTypesVersions(owner))));
  }

  private String exportsKey() {
    if (subpath.isEmpty()) return ".";
    return Paths.withSlashes(Paths.isRooted(subpath) ? subpath : "./" + subpath);
  }

  private Finder<FoundFile> byTypesVersions(@Nullable PackageFile owner) {
    PathMap versions = TypesVersions.of(owner, home, lookup.version());
    if (versions != null) {
      KeyMatch match = versions.match(subpath);
      if (match != null) {
        return lookup.orElse(
            new Substitutions(lookup, versions, match, target -> load(target, owner)),
            () -> load(path, owner));
      }
    }
    return load(path, owner);
  }

  private Finder<FoundFile> load(Url place, @Nullable PackageFile owner) {
    Url directory = place.asDirectory();
    Finder<FoundFile> asDirectory = LoadDirectory.within(lookup, directory, owner);
    if (owner == null || (!subpath.isEmpty() && !mayMapMissingDirectory(owner)))
      asDirectory = new IfDirectory(lookup, directory, asDirectory);
    if (!subpath.isEmpty() || !lookup.needsFullPaths()) {
      Url file =
          lookup.has(RuleChange.PACKAGE_PATH_LOSES_FINAL_SLASH) ? FilePaths.asFile(place) : place;
      return FirstOf.searches(List.of(TryExtensions.file(lookup, file), asDirectory));
    }
    // Even for an import, Node.js falls back on the index.js of a package without exports.
    if (owner == null) return asDirectory;
    JsonValue exports = owner.manifest().get("exports");
    if (exports != null && exports != JsonLiteral.NULL) return asDirectory;
    return FirstOf.searches(
        List.of(
            asDirectory,
            new NamedRule<>("index", TryExtensions.file(lookup, directory.resolve("index.js")))));
  }

  /** Whether {@code typesVersions} may lead from a directory that is missing to a file. */
  private boolean mayMapMissingDirectory(PackageFile owner) {
    return lookup.has(RuleChange.MISS_FALLS_THROUGH)
        && owner.manifest().get("typesVersions") != null;
  }
}
