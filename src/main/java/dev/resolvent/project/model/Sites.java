package dev.resolvent.project.model;

import dev.resolvent.project.config.BuildConfig;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScannedPage;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Tells what "/" means to a file, and where a server decides that rather than the project's files.
 */
public final class Sites {
  private static final List<String> PUBLIC_FOLDERS =
      List.of("public/", "static/", "META-INF/resources/");
  private static final Set<String> SERVED_FOLDERS =
      Set.of("public", "resources", "static", "webapp", "www", "wwwroot");
  private static final Set<String> TEMPLATE_FOLDERS =
      Set.of("WEB-INF", "_includes", "_layouts", "layouts", "templates", "views");

  private final ProjectFiles files;
  private final Map<Url, Optional<ScannedPage>> pages = new ConcurrentHashMap<>();

  Sites(ProjectFiles files) {
    this.files = files;
  }

  public static boolean isPage(Url file) {
    String extension = FilePaths.extension(file);
    return extension.equals(".html") || extension.equals(".htm");
  }

  /** Whether a style sheet is compiled to CSS before a browser sees it. */
  public static boolean isCompiledSheet(Url file) {
    return Set.of(".scss", ".sass", ".less").contains(FilePaths.extension(file));
  }

  static Optional<ScannedPage> scan(ProjectFiles files, Url page) {
    byte[] contents = files.read(page);
    return contents == null ? Optional.empty() : ImportScanner.scan(page.name(), contents).page();
  }

  /** What a file says of itself if it is a page. */
  public Optional<ScannedPage> page(Url file) {
    return isPage(file) ? pages.computeIfAbsent(file, page -> scan(files, page)) : Optional.empty();
  }

  /** The directories that may be served as "/" along with a file, most likely first. */
  public List<Url> rootsFor(Url file, PackageModel home) {
    Set<Url> roots = new LinkedHashSet<>();
    for (Url at = file.directory(); at != null && at.isWithin(home.directory()); at = at.parent()) {
      for (String folder : PUBLIC_FOLDERS) roots.add(at.resolve(folder));
      if (isRootOfBuild(at, home)
          || SERVED_FOLDERS.contains(at.name())
          || files.has(at.resolve("index.html"))) roots.add(at);
    }
    for (BuildConfig config : home.configs()) roots.addAll(config.siteRoots());
    return roots.stream().filter(files::has).toList();
  }

  /** Those of the roots that a bundler takes sources from, rather than copies as they are. */
  public List<Url> sourceRootsFor(Url file, PackageModel home) {
    return rootsFor(file, home).stream()
        .filter(root -> isRootOfBuild(root, home) || !SERVED_FOLDERS.contains(root.name()))
        .toList();
  }

  private static boolean isRootOfBuild(Url directory, PackageModel home) {
    return directory.equals(home.directory())
        || home.configs().stream().anyMatch(config -> config.siteRoots().contains(directory));
  }

  /** Whether a server renders this page, and so decides at which URL it appears. */
  public boolean isServerTemplate(Url file, PackageModel home) {
    ScannedPage page = page(file).orElse(null);
    // A bundler's own page may have placeholders too.
    if (page == null
        || (!home.dependencies().manifests().isEmpty() && isRootOfBuild(file.directory(), home)))
      return false;
    return page.isTemplate() || liesIn(TEMPLATE_FOLDERS, file, home);
  }

  /** Whether a server hands the file to browsers as it is. */
  public static boolean isServedAsItIs(Url file, PackageModel home) {
    return liesIn(SERVED_FOLDERS, file, home);
  }

  /**
   * Whether a path that starts with "/" would have to be among the project's files. A server may
   * mount anything anywhere, so that is so only where the project has the folder or builds the
   * site.
   */
  public boolean owns(String path, Url file, PackageModel home) {
    String folder = path.substring(0, path.indexOf('/', 1) + 1);
    for (Url root : folder.isEmpty() ? List.<Url>of() : rootsFor(file, home)) {
      if (files.has(FilePaths.resolve(root, "." + folder))) return true;
    }
    if (isServedAsItIs(file, home) || folder.equals("/webjars/")) return false;
    return ImportScanner.isScript(file.name())
        || files.has(home.directory().resolve("index.html"))
        || files.has(home.directory().resolve("public/"));
  }

  private static boolean liesIn(Set<String> folders, Url file, PackageModel home) {
    for (Url at = file.directory();
        at != null && at.length() > home.directory().length();
        at = at.parent()) {
      if (folders.contains(at.name())) return true;
    }
    return false;
  }
}
