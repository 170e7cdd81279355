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
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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
      List.of("", JarFile.MANIFEST_NAME, "META-INF/importmap.json");

  private final ClassLoader loader;
  private final List<String> directories;
  private final Set<String> listed = new HashSet<>();
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  private ClassPathListing(ClassLoader loader, List<String> directories) {
    this.loader = loader;
    this.directories = directories;
  }

  /** The resources beneath some directories, whose names end with a slash, in class path order. */
  public static Map<String, Entry> of(ClassLoader loader, List<String> directories)
      throws IOException {
    ClassPathListing listing = new ClassPathListing(loader, directories);
    for (Path element : declaredBy(loader)) listing.list(element);
    for (String landmark : LANDMARKS) listing.listAround(landmark);
    for (String directory : directories) listing.listAround(directory);
    return listing.entries;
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
    String place = file.getProtocol().equals("file") ? pathOf(file).toString() : file.toString();
    if (!listed.add(place + base)) return;
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      list(jar, base);
    }
  }

  private void list(Path element) throws IOException {
    if (!listed.add(element.toAbsolutePath().toString())) return;
    if (Files.isDirectory(element)) {
      for (String directory : directories) listFolder(element.resolve(directory), directory);
    } else if (Files.isRegularFile(element)) {
      try (ZipFile jar = new ZipFile(element.toFile())) {
        list(jar, "");
      } catch (ZipException ignored) {
        // The class loader passes over a file that is no jar, too.
      }
    }
  }

  private void list(ZipFile jar, String base) {
    for (ZipEntry entry : Collections.list(jar.entries())) {
      if (entry.isDirectory() || !entry.getName().startsWith(base)) continue;
      String name = entry.getName().substring(base.length());
      if (directories.stream().anyMatch(name::startsWith)) add(name);
    }
  }

  private void listFolder(Path folder, String directory) throws IOException {
    if (!Files.isDirectory(folder)) return;
    Path real = folder.toRealPath();
    try (Stream<Path> walk = Files.walk(real)) {
      for (Path file : walk.sorted().toList()) {
        // A link may lead to a file, but not out of the folder.
        if (Files.isRegularFile(file) && file.toRealPath().startsWith(real)) {
          add(directory + real.relativize(file).toString().replace(File.separatorChar, '/'));
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void add(String name) {
    entries.putIfAbsent(name, () -> open(loader, name));
  }

  private static InputStream open(ClassLoader loader, String name) throws IOException {
    InputStream in = loader.getResourceAsStream(name);
    if (in == null) throw new NoSuchFileException(name);
    return in;
  }
}
