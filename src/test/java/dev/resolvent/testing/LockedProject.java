package dev.resolvent.testing;

import static dev.resolvent.testing.NpmRegistry.json;

import dev.resolvent.url.Url;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** Writes a package.json and its lockfile into a scratch folder, which is also the user's home. */
public final class LockedProject {
  private final Path home;
  private final Map<String, String> entries = new LinkedHashMap<>();
  private final Map<String, String> dependencies = new LinkedHashMap<>();
  private String moreOfManifest = "";

  public LockedProject(Path home) {
    this.home = home;
  }

  public Path directory() {
    return home.resolve("app");
  }

  public Path cache() {
    return home.resolve("cache/resolvent/packages");
  }

  /** Variables under which nothing of the real user's is read or written. */
  public Map<String, String> environment(String... namesAndValues) {
    Map<String, String> variables = new HashMap<>();
    variables.put("HOME", home.toString());
    variables.put("XDG_CACHE_HOME", home.resolve("cache").toString());
    for (int i = 0; i < namesAndValues.length; i += 2)
      variables.put(namesAndValues[i], namesAndValues[i + 1]);
    return variables;
  }

  /** Makes the project depend on a package, which lies at the top of node_modules. */
  public LockedProject needs(NpmRegistry.Published published, String moreOfEntry) {
    return needs(published.name(), "^" + published.version(), published.entry(moreOfEntry));
  }

  public LockedProject needs(NpmRegistry.Published published) {
    return needs(published, "");
  }

  public LockedProject needs(String name, String spec, String entry) {
    dependencies.put(name, "'" + spec + "'");
    return has("node_modules/" + name, entry);
  }

  public LockedProject has(String path, String entry) {
    entries.put(path, entry);
    return this;
  }

  public LockedProject manifest(String more) {
    moreOfManifest = ", " + more;
    return this;
  }

  /** Writes the two files and any others, and returns the project's URL. */
  public Url write(String... pathsAndTexts) {
    String manifest = "{'dependencies': " + object(dependencies) + moreOfManifest + "}";
    has("", manifest);
    String lock = "{'lockfileVersion': 3, 'packages': " + object(entries) + "}";
    Trees.write(directory(), "package.json", json(manifest), "package-lock.json", json(lock));
    return Trees.write(directory(), pathsAndTexts);
  }

  private static String object(Map<String, String> members) {
    StringJoiner text = new StringJoiner(",\n", "{", "}");
    members.forEach((key, value) -> text.add("'" + key + "': " + value));
    return text.toString();
  }
}
