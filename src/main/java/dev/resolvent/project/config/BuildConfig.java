package dev.resolvent.project.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the configs in one directory say about imports.
 *
 * @param aliases in the order of the configs' names, and then as they are written
 * @param extensions those that may be left out of a specifier
 * @param conditions those that match in {@code exports}
 * @param moduleFolders where a bare specifier is looked for besides node_modules
 * @param loadPaths where Sass and Less also look
 * @param siteRoots the directories that a development server serves as "/"
 * @param externals the names that a build leaves to the page or to another build
 * @param pluginStrings the strings in configs that define a plugin with modules of its own
 * @param leavesUrls whether the build leaves some of the url()s in style sheets as they are
 */
public record BuildConfig(
    List<ConfiguredAlias> aliases,
    List<String> extensions,
    List<String> conditions,
    List<Url> moduleFolders,
    List<Url> loadPaths,
    List<Url> siteRoots,
    List<String> externals,
    List<String> pluginStrings,
    boolean leavesUrls) {
  public static final BuildConfig NONE =
      new BuildConfig(
          List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(),
          false);

  private static final Set<String> OTHER_CONFIGS =
      Set.of(
          ".babelrc",
          ".babelrc.js",
          ".babelrc.json",
          ".umirc.js",
          ".umirc.ts",
          "angular.json",
          "config-overrides.js",
          "project.json");

  /** In these folders beside a package.json, a script that has such a name is a config. */
  private static final Set<String> CONFIG_FOLDERS =
      Set.of(".storybook", ".vitepress", "build", "config", "configs", "webpack");

  private static final Set<String> STEMS_IN_FOLDERS = Set.of("config", "main", "webpack");

  /** Reads the configs in a directory and in its folders for configs, and a manifest's "jest". */
  public static BuildConfig in(ProjectFiles files, Url directory, @Nullable Manifest manifest) {
    ConfigReader reader = new ConfigReader(directory);
    for (String name : files.names(directory)) {
      Url place = ProjectFiles.child(directory, name);
      if (isConfig(name)) reader.read(place, files.read(place));
      if (!CONFIG_FOLDERS.contains(name)) continue;
      for (String inner : files.names(place.asDirectory())) {
        boolean isScript =
            ImportScanner.isScript(inner) && STEMS_IN_FOLDERS.contains(stemOf(inner));
        // A "main.js" in "build" is what the build has made.
        boolean isOutput = stemOf(inner).equals("main") && !name.startsWith(".");
        Url file = ProjectFiles.child(place.asDirectory(), inner);
        if (isConfig(inner) || (isScript && !isOutput)) reader.read(file, files.read(file));
      }
    }
    JsonValue jest = manifest == null ? null : manifest.get("jest");
    if (jest != null) reader.read(PackageFile.urlIn(directory), jest.toString().getBytes(UTF_8));
    return reader.result();
  }

  private static boolean isConfig(String name) {
    if (OTHER_CONFIGS.contains(name) || (name.startsWith("jest") && name.endsWith(".json")))
      return true;
    return ImportScanner.isScript(name)
        && (name.contains(".config.")
            || name.contains(".conf.")
            || name.startsWith("webpack.")
            || name.startsWith("vite."));
  }

  static String stemOf(String name) {
    int dot = name.indexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }
}
