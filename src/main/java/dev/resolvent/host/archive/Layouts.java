package dev.resolvent.host.archive;

import dev.resolvent.host.archive.Entries.Entry;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.file.JsonFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Moves the packages of WebJars and mvnpm to where npm would have put them. */
public final class Layouts {
  /** The directories that hold packages. */
  public static final List<String> DIRECTORIES =
      List.of("META-INF/resources/webjars/", "META-INF/resources/_static/");

  /**
   * Each matches a package's directory, which is its name as the layout spells it and a version.
   */
  private static final List<Pattern> PACKAGE_DIRECTORIES =
      List.of(
          Pattern.compile(DIRECTORIES.get(0) + "([^/]+)/[^/]+/"),
          Pattern.compile(DIRECTORIES.get(1) + "(.+?)/\\d+\\.\\d+\\.[^/]+/"));

  private Layouts() {}

  /**
   * The entries beneath {@code directory} under their relative names, and each package under
   * "node_modules/". The first copy of a package hides all others, so that versions never mix.
   */
  public static NavigableMap<String, Entry> arrange(
      Map<String, Entry> entries, @Nullable String directory) throws IOException {
    NavigableMap<String, Entry> files = new TreeMap<>();
    for (Map.Entry<String, Entry> entry : entries.entrySet()) {
      if (directory != null && entry.getKey().startsWith(directory)) {
        files.put(entry.getKey().substring(directory.length()), entry.getValue());
      }
    }
    Map<String, Optional<String>> places = new HashMap<>();
    for (Map.Entry<String, Entry> entry : entries.entrySet()) {
      Matcher found = packageDirectory(entry.getKey());
      if (found == null) continue;
      Optional<String> place = places.get(found.group());
      if (place == null) {
        String wanted = "node_modules/" + name(found, entries) + "/";
        place = holds(files, wanted) ? Optional.empty() : Optional.of(wanted);
        places.put(found.group(), place);
      }
      if (place.isPresent()) {
        files.put(place.get() + entry.getKey().substring(found.end()), entry.getValue());
      }
    }
    return files;
  }

  /** Whether a file lies beneath the directory. */
  public static boolean holds(NavigableMap<String, Entry> files, String directory) {
    String first = files.ceilingKey(directory);
    return first != null && first.startsWith(directory);
  }

  private static @Nullable Matcher packageDirectory(String entry) {
    for (Pattern layout : PACKAGE_DIRECTORIES) {
      Matcher matcher = layout.matcher(entry);
      if (matcher.lookingAt()) return matcher;
    }
    return null;
  }

  /**
   * Returns a package's name. The name in its package.json is preferred, because a layout's
   * directory may not spell the name exactly.
   */
  private static String name(Matcher directory, Map<String, Entry> entries) throws IOException {
    String declared = declaredName(entries.get(directory.group() + "package.json"));
    if (declared != null && declared.matches("(@[^/]+/)?[^/@.][^/]*")) return declared;
    String spelled = directory.group(1);
    if (spelled.startsWith("at/")) return "@" + spelled.substring("at/".length());
    return spelled.indexOf("__") > 0 ? "@" + spelled.replaceFirst("__", "/") : spelled;
  }

  private static @Nullable String declaredName(@Nullable Entry manifest) throws IOException {
    if (manifest == null) return null;
    try (InputStream in = manifest.open()) {
      return Manifest.parse(in.readNBytes(JsonFiles.MOST_BYTES + 1)).string("name");
    } catch (JsonException reportedWhenThePackageIsImported) {
      return null;
    }
  }
}
