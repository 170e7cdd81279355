package dev.resolvent.host.archive;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.archive.Entries.Entry;
import dev.resolvent.url.Url;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Lists a class loader's resources. A loader cannot list them itself, and it cannot find a
 * directory in a jar that has no entry for that directory, which is the case in mvnpm's jars. This
 * class therefore reads the jars and folders that the loader declares, and then those in which the
 * loader finds a well-known resource.
 */
public final class ClassPathListing {
  private static final List<String> LANDMARKS =
      List.of("", JarFile.MANIFEST_NAME, Layouts.IMPORT_MAP);

  private final ClassLoader loader;
  private final List<String> directories;
  private final Set<String> listed = new HashSet<>();
  private final List<Map<String, Entry>> elements = new ArrayList<>();

  /** How many elements hold each file of a package. The loader would open only the first copy. */
  private final Map<String, Integer> copies = new HashMap<>();

  /** Opens a resource in one element of the class path. */
  private interface Opener {
    InputStream open(String name) throws IOException;
  }

  private ClassPathListing(ClassLoader loader, List<String> directories) {
    this.loader = loader;
    this.directories = directories;
  }

  /**
   * For each jar or folder in class path order, its resources beneath some directories, whose names
   * end with a slash, and mvnpm's import map.
   */
  public static List<Map<String, Entry>> of(ClassLoader loader, List<String> directories)
      throws IOException {
    ClassPathListing listing = new ClassPathListing(loader, directories);
    for (Path element : declaredBy(loader)) listing.list(element);
    for (String landmark : LANDMARKS) listing.listAround(landmark);
    for (String directory : directories) listing.listAround(directory);
    return listing.elements;
  }

  private static List<Path> declaredBy(ClassLoader loader) {
    List<Path> all = new ArrayList<>();
    for (ClassLoader each = loader; each != null; each = each.getParent()) {
      List<Path> own = new ArrayList<>();
      if (each instanceof URLClassLoader urls) {
        for (URL url : urls.getURLs()) {
          if (url.getProtocol().equals("file")) own.add(pathOf(url));
        }
      } else if (each.equals(ClassLoader.getSystemClassLoader())) {
        for (String element :
            System.getProperty("java.class.path", "").split(File.pathSeparator, 0)) {
          if (!element.isEmpty()) own.add(Path.of(element));
        }
      }
      all.addAll(0, own);
    }
    return all;
  }

  private static Path pathOf(URL file) {
    return Url.parse(file.toString()).toPath();
  }

  private void listAround(String landmark) throws IOException {
    for (URL url : Collections.list(loader.getResources(landmark))) {
      if (url.getProtocol().equals("file")) {
        Path root = pathOf(url);
        for (int i = 0; !landmark.isEmpty() && i < landmark.split("/", 0).length; i++) {
          root = requireNonNull(root.getParent());
        }
        list(root);
      } else if (url.getProtocol().equals("jar")
          && url.openConnection() instanceof JarURLConnection connection) {
        list(connection, landmark);
      }
    }
  }

  private void list(JarURLConnection connection, String landmark) throws IOException {
    // In a web archive, the class path starts in a directory of the jar.
    String entry = Objects.requireNonNullElse(connection.getEntryName(), "");
    String base = entry.substring(0, Math.max(0, entry.length() - landmark.length()));
    URL file = connection.getJarFileURL();
    Path onDisk = file.getProtocol().equals("file") ? pathOf(file) : null;
    String place = onDisk != null ? onDisk.toString() : file.toString();
    if (!listed.add(place + base)) return;
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      add(
          namesIn(jar, base),
          name -> onDisk != null ? Entries.open(onDisk, base + name) : openNested(file, name));
    }
  }

  /** Opens a resource in a jar that is no file, such as one that lies in another jar. */
  private InputStream openNested(URL jar, String name) throws IOException {
    for (URL url : Collections.list(loader.getResources(name))) {
      if (url.openConnection() instanceof JarURLConnection connection
          && connection.getJarFileURL().toString().equals(jar.toString())) {
        return connection.getInputStream();
      }
    }
    return openByLoader(name);
  }

  private void list(Path element) throws IOException {
    if (!listed.add(element.toAbsolutePath().toString())) return;
    if (Files.isDirectory(element)) {
      List<String> names = new ArrayList<>();
      for (String directory : directories) listFolder(element.resolve(directory), directory, names);
      if (Files.isRegularFile(element.resolve(Layouts.IMPORT_MAP), LinkOption.NOFOLLOW_LINKS))
        names.add(Layouts.IMPORT_MAP);
      add(names, name -> Files.newInputStream(element.resolve(name)));
    } else if (Files.isRegularFile(element)) {
      try (ZipFile jar = new ZipFile(element.toFile())) {
        add(namesIn(jar, ""), name -> Entries.open(element, name));
      } catch (ZipException ignored) {
        // The class loader passes over a file that is no jar, too.
      }
    }
  }

  private List<String> namesIn(ZipFile jar, String base) {
    List<String> names = new ArrayList<>();
    for (ZipEntry entry : Collections.list(jar.entries())) {
      if (entry.isDirectory() || !entry.getName().startsWith(base)) continue;
      String name = entry.getName().substring(base.length());
      if (name.equals(Layouts.IMPORT_MAP) || directories.stream().anyMatch(name::startsWith))
        names.add(name);
    }
    return names;
  }

  private void listFolder(Path folder, String directory, List<String> names) throws IOException {
    if (!Files.isDirectory(folder)) return;
    Path real = folder.toRealPath();
    try (Stream<Path> walk = Files.walk(real)) {
      for (Path file : walk.sorted().toList()) {
        // A link may lead to a file, but not out of the folder.
        if (Files.isRegularFile(file) && file.toRealPath().startsWith(real)) {
          names.add(directory + real.relativize(file).toString().replace(File.separatorChar, '/'));
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void add(List<String> names, Opener inElement) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (String name : names) {
      if (name.equals(Layouts.IMPORT_MAP)
          || Layouts.DIRECTORIES.stream().anyMatch(name::startsWith))
        copies.merge(name, 1, Integer::sum);
      Entries.Source source =
          () -> copies.getOrDefault(name, 0) > 1 ? inElement.open(name) : openByLoader(name);
      entries.put(name, most -> Entries.measureAndRead(source, most));
    }
    elements.add(entries);
  }

  private InputStream openByLoader(String name) throws IOException {
    InputStream in = loader.getResourceAsStream(name);
    if (in == null) throw new NoSuchFileException(name);
    return in;
  }
}
