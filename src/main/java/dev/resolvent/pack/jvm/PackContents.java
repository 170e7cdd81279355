package dev.resolvent.pack.jvm;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;

import dev.resolvent.graph.GraphPackage;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.pack.adapter.Located;
import dev.resolvent.pack.adapter.ModuleFinder;
import dev.resolvent.pack.adapter.PackLinks;
import dev.resolvent.pack.jvm.PackLayout.Mount;
import dev.resolvent.pack.jvm.SearchLog.Asked;
import dev.resolvent.pack.output.PackFile;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Completes the files of a finished walk with manifests, licences and the pack's links. */
record PackContents(
    Url directory,
    PackageFolders folders,
    ModuleFinder finder,
    PackWalk walk,
    SearchLog searches,
    WholePackages wholePackages) {
  List<PackFile> list(PackedScripts scripts) {
    Set<Url> reached = walk.files();
    List<Url> inOrderOfRank = new ArrayList<>(walk.polyfills());
    inOrderOfRank.addAll(importsOfTheDirectory());
    inOrderOfRank.addAll(reached);
    PackLayout layout = new PackLayout(directory, folders, inOrderOfRank);

    Map<String, PackFile> byPath = new TreeMap<>();
    Set<Url> all = new LinkedHashSet<>(reached);
    Set<GraphPackage> owners = new HashSet<>();
    for (Url file : reached) {
      Mount mount = layout.mountOf(file);
      Url scope = folders.scopeOf(file);
      if (scope != null && scope.isWithin(mount.directory())) all.add(PackageFile.urlIn(scope));
      else if (scope != null || !(mount.path().isEmpty() || Paths.isInNodeModules(file)))
        byPath.computeIfAbsent(mount.path() + "package.json", path -> typeOnly(path, scope));
      GraphPackage owner = folders.ownerOf(file);
      if (owner == null || !owner.directory().isWithin(mount.directory()) || !owners.add(owner))
        continue;
      Url manifest = PackageFile.urlIn(owner.directory());
      if (folders.isFile(manifest)) all.add(manifest);
      all.addAll(folders.licencesOf(owner));
    }
    List<PackFile> files = new ArrayList<>(byPath.values());
    for (Url file : all)
      files.add(new PackFile(layout.pathOf(file), folders.ownerOf(file), scripts.contentsOf(file)));
    files.add(new PackFile(PackLinks.NAME, null, PackFile.text(linksOf(layout, owners).toJson())));
    return files;
  }

  /** Stands for a package.json that lies above what is packed, and gives it its type. */
  private PackFile typeOnly(String path, @Nullable Url scope) {
    Manifest manifest = scope == null ? null : folders.manifestIn(scope);
    String type = manifest == null ? null : manifest.string("type");
    Map<String, String> fields = type == null ? Map.of() : Map.of("type", type);
    return new PackFile(path, null, PackFile.text(JsonValue.of(fields) + "\n"));
  }

  /**
   * Java imports from the project's directory. It may well ask for a name that the project's files
   * import, so each of those is searched for from there too.
   */
  private List<Url> importsOfTheDirectory() {
    List<Url> targets = new ArrayList<>();
    for (Asked asked : List.copyOf(searches.results().keySet())) {
      if (Paths.isInNodeModules(asked.parent()) || Paths.isPath(asked.specifier())) continue;
      for (boolean isImport : List.of(true, false)) {
        Url target = tryFind(asked.specifier(), directory, isImport);
        if (target != null && walk.files().contains(target)) targets.add(target);
      }
    }
    return targets;
  }

  private PackLinks linksOf(PackLayout layout, Set<GraphPackage> packed) {
    LinkTables tables = new LinkTables(layout, walk.files());
    searches.results().forEach(tables::addSearch);
    wholePackages
        .taken()
        .forEach(
            (user, dependencies) -> {
              for (String name : dependencies) {
                Url parent = PackageFile.urlIn(user.directory());
                Url file = tryFind(name, parent, false);
                if (file == null) file = tryFind(name + "/package.json", parent, false);
                GraphPackage used = file == null ? null : folders.ownerOf(file);
                if (used != null && packed.contains(used)) tables.addDependency(user, name, used);
              }
            });
    return tables.toLinks(!walk.usesClassPath() && finder.hasPolyfills());
  }

  private @Nullable Url tryFind(String specifier, Url parent, boolean isImport) {
    try {
      Located found = finder.find(specifier, parent, isImport);
      return found.url().isFile() ? found.url().withoutQueryAndFragment() : null;
    } catch (ResolveException e) {
      if (e.code() == IO_FAILURE) throw e;
      return null;
    }
  }
}
