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
import dev.resolvent.typescript.packages.ReadManifest;
import dev.resolvent.typescript.packages.TypesVersions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads a package, or a path within it, from one folder of packages. */
final class LoadPackage extends Finder<FoundFile> {

  private final Lookup lookup;
  private final String specifier;
  private final Url folder;
  private final String subpath;
  private final Url home;

  LoadPackage(Lookup lookup, String specifier, Url folder) {
    this.lookup = lookup;
    this.specifier = specifier;
    this.folder = folder;
    int slash = specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
    subpath = slash < 0 ? "" : specifier.substring(slash + 1);
    home = Paths.join(folder, slash < 0 ? specifier : specifier.substring(0, slash)).asDirectory();
  }

  @Override
  protected Move start() {
    return call(new ReadManifest(home), root -> byRootManifest(root.orElse(null)));
  }

  private Move byRootManifest(@Nullable PackageFile owner) {
    if (owner != null && lookup.rules().readsExports()) {
      JsonValue exports = owner.manifest().get("exports");
      if (exports != null && exports.isTruthy()) {
        return become(new Contained(new PackageExports(lookup, owner, exports, exportsKey())));
      }
      // Even exports that offer nothing hide the manifests of the package's directories.
      if (exports != null && !subpath.isEmpty()) return become(byTypesVersions(owner));
    }
    if (subpath.isEmpty()) return become(load(path(), owner));
    return call(
        new ReadManifest(path().asDirectory()),
        nested -> become(nested.isPresent() ? load(path(), nested.get()) : byTypesVersions(owner)));
  }

  private String exportsKey() {
    if (subpath.isEmpty()) return ".";
    return Paths.withSlashes(Paths.isRooted(subpath) ? subpath : "./" + subpath);
  }

  private Url path() {
    return Paths.join(folder, specifier);
  }

  private Finder<FoundFile> byTypesVersions(@Nullable PackageFile owner) {
    PathMap versions = TypesVersions.of(owner, home, lookup.settings().version());
    if (versions != null) {
      KeyMatch match = versions.match(subpath);
      if (match != null) {
        return new Substitutions(lookup, versions, match, path -> load(path, owner));
      }
    }
    return load(path(), owner);
  }

  private Finder<FoundFile> load(Url path, @Nullable PackageFile owner) {
    Url directory = path.asDirectory();
    Finder<FoundFile> asDirectory = LoadDirectory.within(lookup, directory, owner);
    if (owner == null || !subpath.isEmpty())
      asDirectory = new IfDirectory(lookup, directory, asDirectory);
    if (!subpath.isEmpty() || !lookup.needsFullPaths()) {
      return FirstOf.searches(List.of(Probe.file(lookup, path), asDirectory));
    }
    // Even for an import, Node.js falls back on the index.js of a package without exports.
    if (owner == null) return asDirectory;
    JsonValue exports = owner.manifest().get("exports");
    if (exports != null && exports != JsonLiteral.NULL) return asDirectory;
    return FirstOf.searches(
        List.of(
            asDirectory,
            new NamedRule<>("index", Probe.file(lookup, directory.resolve("index.js")))));
  }
}
