package dev.resolvent.project.model;

import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.subpath.match.PackageSpecifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the package.json files above a module say that it may import. A workspace's root counts too,
 * but the project around an installed package does not.
 *
 * @param manifests nearest first
 */
public record Dependencies(List<PackageFile> manifests) {
  private static final List<String> FIELDS =
      List.of("dependencies", "devDependencies", "peerDependencies", "optionalDependencies");

  /** The package that a specifier names, or "" if it is no package's. */
  public static String packageIn(String specifier) {
    boolean isName = !specifier.isEmpty() && !PackageSpecifier.isPath(specifier);
    return isName ? PackageSpecifier.split(specifier).name() : "";
  }

  /** The package that DefinitelyTyped publishes a package's types as. */
  public static String typesOf(String name) {
    return "@types/" + (name.startsWith("@") ? name.substring(1).replace("/", "__") : name);
  }

  public boolean declares(String name) {
    return declarerOf(name, false) != null;
  }

  /** The nearest package.json that lists a package or, if {@code orTypes}, its types; else null. */
  public @Nullable PackageFile declarerOf(String name, boolean orTypes) {
    for (PackageFile file : manifests) {
      for (String field : FIELDS) {
        if (file.manifest().get(field) instanceof JsonObject entries
            && (entries.get(name) != null || (orTypes && entries.get(typesOf(name)) != null)))
          return file;
      }
    }
    return null;
  }

  /** Whether this is the name of the package itself, or of one around it. */
  public boolean isOwnName(String name) {
    return manifests.stream().anyMatch(file -> name.equals(file.manifest().string("name")));
  }

  /** Whether the nearest package.json has a field. */
  public boolean has(String field) {
    return !manifests.isEmpty() && manifests.get(0).manifest().get(field) != null;
  }

  /** Whether one of the "scripts" of the nearest package.json names one of some programs. */
  public boolean hasScriptThatRuns(Set<String> programs) {
    return !manifests.isEmpty()
        && manifests.get(0).manifest().get("scripts") instanceof JsonObject scripts
        && scripts.toMap().values().stream()
            .anyMatch(
                script ->
                    script instanceof JsonString command
                        && Stream.of(command.value().split("[ \"']", -1))
                            .anyMatch(programs::contains));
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

  /** The packages that one package.json lists. */
  static List<String> listedIn(Manifest manifest) {
    List<String> names = new ArrayList<>();
    for (String field : FIELDS) {
      if (manifest.get(field) instanceof JsonObject entries) names.addAll(entries.toMap().keySet());
    }
    return names;
  }

  private @Nullable JsonValue entry(String field, String name) {
    for (PackageFile file : manifests) {
      if (file.manifest().get(field) instanceof JsonObject entries && entries.get(name) != null)
        return entries.get(name);
    }
    return null;
  }
}
