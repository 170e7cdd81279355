package dev.resolvent.cli.project;

import dev.resolvent.host.Host;
import dev.resolvent.host.PnpHost;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the package.json files above a module say that it may import. */
public final class Dependencies {
  private static final List<String> FIELDS =
      List.of("dependencies", "devDependencies", "peerDependencies", "optionalDependencies");

  private final Host host;
  private final List<PackageFile> manifests = new ArrayList<>();
  private final Url directory;

  /** A workspace's root counts too, but the project around an installed package does not. */
  public Dependencies(Host host, Url importer) {
    this.host = host;
    this.directory = importer.directory();
    for (Url at = importer.isFile() ? directory : null;
        at != null && !FilePaths.isNodeModules(at);
        at = at.parent()) {
      Url url = PackageFile.urlIn(at);
      try {
        Manifest manifest = host.manifest(url);
        if (manifest != null) manifests.add(new PackageFile(url, manifest));
      } catch (ResolveException unreadable) {
        // The imports that depend on this manifest report it.
      }
    }
  }

  /** The package that a specifier names, or "" if it is no package's. */
  public static String packageIn(String specifier) {
    boolean isName = !specifier.isEmpty() && !PackageSpecifier.isPath(specifier);
    return isName ? PackageSpecifier.split(specifier).name() : "";
  }

  /** The directories that have a package.json, nearest first, or else the module's own. */
  List<Url> roots() {
    return manifests.isEmpty()
        ? List.of(directory)
        : manifests.stream().map(PackageFile::directory).toList();
  }

  public boolean declares(String name) {
    return FIELDS.stream().anyMatch(field -> entry(field, name) != null);
  }

  boolean runsOn(String engine) {
    return entry("engines", engine) != null;
  }

  /** Whether an installer may leave the package out. */
  public boolean isOptional(String name) {
    return entry("optionalDependencies", name) != null
        || (entry("peerDependenciesMeta", name) instanceof JsonObject meta
            && meta.get("optional") == JsonLiteral.TRUE);
  }

  public boolean isInstalled(String name) {
    // Plug'n'Play has no node_modules, and its install covers whatever is required.
    if (host instanceof PnpHost) return declares(name) && !isOptional(name);
    for (Url at = directory.isFile() ? directory : null; at != null; at = at.parent()) {
      if (host.isDirectory(FilePaths.resolve(at, "node_modules/" + name + "/"), false)) return true;
    }
    return false;
  }

  private @Nullable JsonValue entry(String field, String name) {
    for (PackageFile file : manifests) {
      if (file.manifest().get(field) instanceof JsonObject entries && entries.get(name) != null)
        return entries.get(name);
    }
    return null;
  }
}
