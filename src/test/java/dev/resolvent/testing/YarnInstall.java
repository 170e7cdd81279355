package dev.resolvent.testing;

import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Writes a project as Yarn would install it, with the cache beside it. Its root is called "app".
 */
public final class YarnInstall {
  private final Path folder;
  private final List<String> entries = new ArrayList<>();

  public YarnInstall(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder).toRealPath();
  }

  public Url root() {
    return Url.of(folder.resolve("app")).asDirectory();
  }

  public Path zipOf(String name) {
    return folder.resolve("cache/" + name + ".zip");
  }

  /** Writes a package's zip file from a text block of files. */
  public YarnInstall zip(String name, String block) throws IOException {
    return zip(
        name,
        Trees.files(block).entrySet().stream()
            .flatMap(file -> Stream.of(file.getKey(), file.getValue()))
            .toArray(String[]::new));
  }

  /** Writes a package's zip file from pairs of a path and its text. */
  public YarnInstall zip(String name, String... pathsAndTexts) throws IOException {
    Map<String, String> files = new HashMap<>();
    for (int i = 0; i < pathsAndTexts.length; i += 2)
      files.put("node_modules/" + name + "/" + pathsAndTexts[i], pathsAndTexts[i + 1]);
    Files.createDirectories(folder.resolve("cache"));
    Zips.write(zipOf(name), files);
    return this;
  }

  /**
   * Lists a package in the cache. A dependency that ends in "?" is a peer that nothing provides.
   */
  public YarnInstall cached(String name, String... dependencies) {
    return list(name, "../cache/" + name + ".zip/node_modules/" + name + "/", dependencies);
  }

  public YarnInstall virtual(String name, String... dependencies) {
    String zip = "./.yarn/__virtual__/" + name + "-virtual-1f/2/cache/" + name + ".zip";
    return list(name, zip + "/node_modules/" + name + "/", dependencies);
  }

  public YarnInstall list(String name, String location, String... dependencies) {
    entries.add(entry(name, location, dependencies));
    return this;
  }

  private static String entry(String name, String location, String... dependencies) {
    StringJoiner pairs = new StringJoiner(", ");
    for (String other : dependencies) {
      pairs.add(
          other.endsWith("?")
              ? "[\"" + other.replace("?", "") + "\", null]"
              : "[\"" + other + "\", \"npm:1\"]");
    }
    return "[\"%s\", [[\"npm:1\", {\"packageLocation\": \"%s\", \"packageDependencies\": [%s]}]]]"
        .formatted(name, location, pairs);
  }

  /** Writes the .pnp.cjs of a root with these dependencies, and returns the URL of that file. */
  public Url write(String... dependencies) {
    List<String> all = new ArrayList<>(entries);
    all.add(entry("app", "./", dependencies));
    String json =
        "{\n\"dependencyTreeRoots\": [{\"name\": \"app\", \"reference\": \"npm:1\"}],\n"
            + "\"packageRegistryData\": [\n"
            + String.join(",\n", all)
            + "\n]}";
    String script =
        "const RAW_RUNTIME_STATE =\n'" + json.replace("'", "\\'").replace("\n", "\\\n") + "';\n";
    return Trees.write(folder.resolve("app"), ".pnp.cjs", script).resolve(".pnp.cjs");
  }
}
