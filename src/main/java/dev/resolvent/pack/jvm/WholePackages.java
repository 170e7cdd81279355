package dev.resolvent.pack.jvm;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.graph.GraphPackage;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.pack.compile.Compilation;
import dev.resolvent.pack.jvm.PackWalk.Computed;
import dev.resolvent.project.model.Dependencies;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Adds all of each package that has a computed import, since that could name any of its files. */
final class WholePackages {
  private static final List<String> NEEDED_TO_RUN =
      List.of("dependencies", "optionalDependencies", "peerDependencies");

  private final PackWalk walk;
  private final PackageFolders folders;
  private final PackedScripts scripts;
  private final Url directory;
  private final List<Url> entries;
  private final Map<GraphPackage, Set<String>> taken = new LinkedHashMap<>();

  /** A package that holds the directory or an entry is the project itself, and is never taken. */
  WholePackages(
      PackWalk walk,
      PackageFolders folders,
      PackedScripts scripts,
      Url directory,
      List<Url> entries) {
    this.walk = walk;
    this.folders = folders;
    this.scripts = scripts;
    this.directory = directory;
    this.entries = entries;
  }

  /** The packages that were taken, each with the names of those that it depends on. */
  Map<GraphPackage, Set<String>> taken() {
    return taken;
  }

  /** The package to take for a computed import in a file, or null if the file is the project's. */
  @Nullable GraphPackage packageFor(Url importer) {
    GraphPackage owner = folders.ownerOf(importer);
    if (owner == null || Paths.isInNodeModules(importer)) return owner;
    boolean isOwn =
        directory.isWithin(owner.directory())
            || entries.stream().anyMatch(entry -> entry.isWithin(owner.directory()));
    return isOwn ? null : owner;
  }

  void addAll(Predicate<Url> isOutput) {
    // What a package brings with it can have computed imports too.
    for (int i = 0; i < walk.computed().size(); i++) {
      Computed computed = walk.computed().get(i);
      GraphPackage owner = packageFor(computed.importer());
      if (owner == null || taken.containsKey(owner)) continue;
      taken.put(owner, dependenciesOf(owner));
      // Beside JavaScript that has been built, TypeScript is only the source of that.
      boolean compiles = Compilation.isNeededFor(computed.importer());
      for (Url file :
          folders.filesIn(owner.directory(), name -> !PackageFolders.isHiddenOrInstalled(name))) {
        if (isOutput.test(file) || !folders.realPath(file).isWithin(owner.directory())) continue;
        walk.addFile(file);
        if (ScriptNames.isRunnable(file)
            && !walk.isModule(file)
            && (compiles || !Compilation.isNeededFor(file))) follow(file, owner);
      }
      walk.finish();
    }
  }

  /**
   * Follows the imports of built-ins and of dependencies. Tests and build scripts are among these
   * files, and their tools must not come along.
   */
  private void follow(Url file, GraphPackage owner) {
    Set<String> dependencies = taken.getOrDefault(owner, Set.of());
    PackedScripts.Script script;
    try {
      script = scripts.read(file);
    } catch (ResolveException e) {
      // A file that cannot be compiled is packed as it is, and fails only if it is imported.
      if (e.code() == INVALID_MODULE_SPECIFIER || e.code() == LIMIT_EXCEEDED) return;
      throw e;
    }
    walk.follow(
        file,
        script,
        (specifier, target) ->
            target.builtin() != null
                || dependencies.contains(Dependencies.packageIn(specifier))
                || Builtins.OF_NODE.find(specifier) != null);
  }

  private Set<String> dependenciesOf(GraphPackage owner) {
    Set<String> names = new TreeSet<>();
    Manifest manifest = folders.manifestIn(owner.directory());
    for (String field : NEEDED_TO_RUN) {
      if (manifest != null && manifest.get(field) instanceof JsonObject listed)
        names.addAll(listed.toMap().keySet());
    }
    return names;
  }
}
