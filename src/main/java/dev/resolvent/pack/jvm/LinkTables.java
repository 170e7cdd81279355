package dev.resolvent.pack.jvm;

import dev.resolvent.graph.GraphPackage;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.pack.adapter.PackLinks;
import dev.resolvent.pack.jvm.SearchLog.Asked;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Turns the searches of a walk into the {@link PackLinks} of its pack. */
final class LinkTables {
  private static final Url ANY_ROOT = Url.parse("file:///pack/");

  private final PackLayout layout;
  private final Set<Url> files;
  private final Map<String, Map<String, String>> imports = new TreeMap<>();
  private final Map<String, Map<String, String>> requires = new TreeMap<>();
  private final Map<String, Map<String, String>> dependencies = new TreeMap<>();

  LinkTables(PackLayout layout, Set<Url> files) {
    this.layout = layout;
    this.files = files;
  }

  void addSearch(Asked asked, Optional<Url> result) {
    String specifier = asked.specifier();
    String importer = layout.referenceTo(asked.parent());
    Url target = result.orElse(null);
    if (target == null) {
      // The pack puts packages side by side that could not see each other in the project.
      boolean namesPackage = !Paths.isPath(specifier) && !specifier.startsWith("node:");
      if (namesPackage) put(asked, importer, PackLinks.NOWHERE);
    } else if (files.contains(target.withoutQueryAndFragment())) {
      String path = layout.referenceTo(target);
      boolean isEvident =
          Paths.isRelative(specifier)
              && ANY_ROOT
                  .resolve("./" + path)
                  .equals(ANY_ROOT.resolve("./" + importer).tryResolve(specifier));
      if (!isEvident) put(asked, importer, path);
    }
  }

  private void put(Asked asked, String importer, String target) {
    (asked.isImport() ? imports : requires)
        .computeIfAbsent(importer, unused -> new TreeMap<>())
        .put(asked.specifier(), target);
  }

  /** Lets the computed imports of one package find the copy of another that it depends on. */
  void addDependency(GraphPackage user, String name, GraphPackage used) {
    String place = layout.referenceTo(used.directory());
    String ending = "node_modules/" + name + "/";
    if (!place.endsWith(ending)) return;
    dependencies
        .computeIfAbsent(layout.referenceTo(user.directory()), unused -> new TreeMap<>())
        .put(name, place.substring(0, place.length() - ending.length()));
  }

  PackLinks toLinks(boolean hasPolyfills) {
    return new PackLinks(json(imports), json(requires), json(dependencies), hasPolyfills);
  }

  private static JsonObject json(Map<String, Map<String, String>> table) {
    return (JsonObject) JsonValue.of(table);
  }
}
