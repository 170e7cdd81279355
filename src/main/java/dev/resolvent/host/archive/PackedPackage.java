package dev.resolvent.host.archive;

import dev.resolvent.host.archive.Entries.Entry;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.file.JsonFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A package in the layout of WebJars or mvnpm.
 *
 * @param directory where it lies in its archive
 * @param wrapper the folder in that directory that holds all its files, or ""
 * @param name its name on npm
 * @param files its entries under their names within the package
 */
record PackedPackage(String directory, String wrapper, String name, Map<String, Entry> files) {
  private static final String MANIFEST = "package.json";

  /**
   * Each matches a package's directory, which is its name as the layout spells it and a version.
   */
  private static final List<Pattern> DIRECTORIES =
      List.of(
          Pattern.compile(Layouts.WEBJARS + "([^/]+)/[^/]+/"),
          Pattern.compile(Layouts.MVNPM + "(.+?)/\\d+\\.\\d+\\.[^/]+/"));

  /** The packages of one archive, in the order of their entries. */
  static List<PackedPackage> allIn(Map<String, Entry> archive) throws IOException {
    Map<String, PackedPackage> asSpelled = new LinkedHashMap<>();
    for (Map.Entry<String, Entry> entry : archive.entrySet()) {
      for (Pattern layout : DIRECTORIES) {
        Matcher found = layout.matcher(entry.getKey());
        if (!found.lookingAt()) continue;
        asSpelled
            .computeIfAbsent(
                found.group(),
                directory ->
                    new PackedPackage(
                        directory, "", npmName(found.group(1)), new LinkedHashMap<>()))
            .files()
            .put(entry.getKey().substring(found.end()), entry.getValue());
      }
    }
    List<PackedPackage> packages = new ArrayList<>();
    for (PackedPackage each : asSpelled.values()) packages.add(each.unwrapped().named(archive));
    return packages;
  }

  private static String npmName(String spelled) {
    if (spelled.startsWith("at/")) return "@" + spelled.substring("at/".length());
    return spelled.indexOf("__") > 0 ? "@" + spelled.replaceFirst("__", "/") : spelled;
  }

  /**
   * Removes a directory that wraps the whole package. mvnpm keeps the top directory of a tarball
   * unless it is called "package", and those of the {@code @types} packages never are.
   */
  private PackedPackage unwrapped() {
    String first = files.keySet().iterator().next();
    String folder = first.substring(0, first.indexOf('/') + 1);
    if (!directory.startsWith(Layouts.MVNPM)
        || !files.containsKey(folder + MANIFEST)
        || !files.keySet().stream().allMatch(file -> file.startsWith(folder))) {
      return this;
    }
    Map<String, Entry> inner = new LinkedHashMap<>();
    files.forEach((file, entry) -> inner.put(file.substring(folder.length()), entry));
    return new PackedPackage(directory, folder, name, inner);
  }

  /** Takes the name from the metadata, because the directory may lack the scope or respell it. */
  private PackedPackage named(Map<String, Entry> archive) throws IOException {
    String declared = read(files.get(MANIFEST)).string("name");
    if (!isName(declared))
      declared = nameIn(read(archive.get(Layouts.IMPORT_MAP)).object("imports"));
    return declared != null && isName(declared)
        ? new PackedPackage(directory, wrapper, declared, files)
        : this;
  }

  /** mvnpm's import map has an entry such as {@code "@scope/a/": "/_static/a/1.0.0/"}. */
  private @Nullable String nameIn(@Nullable JsonObject imports) {
    for (int i = 0; imports != null && i < imports.size(); i++) {
      String key = imports.key(i);
      if (key.endsWith("/") && directory.equals("META-INF/resources" + imports.string(key))) {
        return key.substring(0, key.length() - 1);
      }
    }
    return null;
  }

  private static boolean isName(@Nullable String text) {
    return text != null && text.matches("(@[^/]+/)?[^/@.][^/]*");
  }

  private static JsonObject read(@Nullable Entry json) throws IOException {
    byte[] bytes = json == null ? null : json.read(JsonFiles.MOST_BYTES);
    if (bytes == null) return JsonObject.EMPTY;
    try {
      return Manifest.parse(bytes).json() instanceof JsonObject object ? object : JsonObject.EMPTY;
    } catch (JsonException reportedWhenThePackageIsImported) {
      return JsonObject.EMPTY;
    }
  }
}
