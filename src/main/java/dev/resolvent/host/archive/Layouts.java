package dev.resolvent.host.archive;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.archive.Entries.Entry;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Moves the packages of WebJars and mvnpm to where npm would have put them. */
public final class Layouts {
  static final String WEBJARS = "META-INF/resources/webjars/";
  static final String MVNPM = "META-INF/resources/_static/";
  static final String IMPORT_MAP = "META-INF/importmap.json";

  /** The directories that hold packages. */
  public static final List<String> DIRECTORIES = List.of(WEBJARS, MVNPM);

  private static final String SERVED = "META-INF/resources/";

  /**
   * The files of some archives, in their new places.
   *
   * @param files the entries under their new names
   * @param packagePaths for the new directory of each package, its path in META-INF/resources
   */
  public record Arrangement(NavigableMap<String, Entry> files, Map<String, String> packagePaths)
      implements ArchiveContents {
    /** Makes the files appear beneath a URL. */
    public ArchiveFiles at(Url root) {
      return new ArchiveFiles(root, this, ArchiveFiles.newManifestCache());
    }

    /** {@link #packagePaths} as URLs, once the files appear beneath {@code root}. */
    public Map<Url, String> packagePathsAt(Url root) {
      Map<Url, String> paths = new HashMap<>();
      packagePaths.forEach(
          (place, path) ->
              paths.put(FilePaths.resolve(root, place), PercentEncoding.FILE_PATH.encode(path)));
      return Map.copyOf(paths);
    }

    @Override
    public List<String> names() {
      return List.copyOf(files.keySet());
    }

    @Override
    public byte @Nullable [] read(String name, int most) throws IOException {
      return requireNonNull(files.get(name)).read(most);
    }

    /** The host keeps it alive anyway. */
    @Override
    public long weight() {
      return 0;
    }
  }

  private Layouts() {}

  /**
   * The entries beneath {@code directory} under their relative names, and each package under
   * "node_modules/". The first copy of a package hides all others, so that versions never mix. The
   * archives are read apart, because two of them may use one directory for different packages.
   */
  public static Arrangement arrange(List<Map<String, Entry>> archives, @Nullable String directory)
      throws IOException {
    NavigableMap<String, Entry> files = new TreeMap<>();
    for (Map<String, Entry> archive : archives) {
      for (Map.Entry<String, Entry> entry : archive.entrySet()) {
        if (directory != null && entry.getKey().startsWith(directory)) {
          files.putIfAbsent(entry.getKey().substring(directory.length()), entry.getValue());
        }
      }
    }
    Map<String, String> sources = new HashMap<>();
    Map<String, String> packagePaths = new HashMap<>();
    for (Map<String, Entry> archive : archives) {
      for (PackedPackage found : PackedPackage.allIn(archive)) {
        String place = "node_modules/" + found.name() + "/";
        if (!holds(files, place)) {
          sources.put(place, found.directory());
          packagePaths.put(place, found.directory().substring(SERVED.length()) + found.wrapper());
        }
        // A later archive may add files to the same version of the same package.
        if (found.directory().equals(sources.get(place))) {
          found.files().forEach((name, entry) -> files.putIfAbsent(place + name, entry));
        }
      }
    }
    return new Arrangement(files, packagePaths);
  }

  /** Whether a file lies beneath the directory. */
  private static boolean holds(NavigableMap<String, Entry> files, String directory) {
    String first = files.ceilingKey(directory);
    return first != null && first.startsWith(directory);
  }
}
