package dev.resolvent.cli.project;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.disk.DiskErrors;
import dev.resolvent.host.disk.FileReading;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Lists the scripts beneath a directory, without node_modules and what .gitignore excludes. */
public final class SourceFiles {
  /** These hold packages or a tool's records, never a project's sources. */
  private static final Set<String> SKIPPED =
      Set.of("node_modules", ".git", ".hg", ".svn", ".yarn", ".pnp.cjs", ".pnp.loader.mjs");

  private record Folder(Path path, Url url, List<String> names, GitIgnore rules) {}

  private SourceFiles() {}

  /** The files are sorted, and links to directories are not followed. */
  public static List<Url> beneath(Url directory) {
    return beneath(directory, Integer.MAX_VALUE);
  }

  /** Looks into no more than a number of folders, and into the shallow ones first. */
  static List<Url> beneath(Url directory, int mostFolders) {
    List<Url> files = new ArrayList<>();
    Deque<Folder> waiting = new ArrayDeque<>();
    Path current = directory.toPath();
    try {
      waiting.add(start(current, directory));
      for (int left = mostFolders; left > 0 && !waiting.isEmpty(); left--) {
        Folder folder = waiting.remove();
        current = folder.path();
        list(folder, files, waiting);
      }
    } catch (IOException e) {
      throw DiskErrors.of("list", Url.of(current), e);
    } catch (DirectoryIteratorException e) {
      throw DiskErrors.of("list", Url.of(current), requireNonNull(e.getCause()));
    }
    Map<String, Url> sorted = new TreeMap<>();
    for (Url file : files) sorted.put(file.toString(), file);
    return List.copyOf(sorted.values());
  }

  /**
   * The rules above a directory count as far up as its repository, or else its package, reaches.
   */
  private static Folder start(Path path, Url url) throws IOException {
    Path top = nearestWith(".git", path);
    if (top == null) top = nearestWith("package.json", path);
    if (top == null) top = path;
    GitIgnore rules = withFile(new GitIgnore(null, 0, ""), 0, top.resolve(".git/info/exclude"));
    List<String> names = new ArrayList<>();
    for (Path above = top; above.getNameCount() < path.getNameCount(); ) {
      rules = withFile(rules, names.size(), above.resolve(".gitignore"));
      Path name = path.getName(above.getNameCount());
      names.add(name.toString());
      above = above.resolve(name);
      // Whoever names a directory that is excluded wants to see what is in it.
      if (rules.excludes(names, true))
        return new Folder(path, url, List.of(), new GitIgnore(null, 0, ""));
    }
    return new Folder(path, url, names, rules);
  }

  private static @Nullable Path nearestWith(String name, Path start) {
    Path directory = start;
    while (directory != null && !Files.exists(directory.resolve(name)))
      directory = directory.getParent();
    return directory;
  }

  private static GitIgnore withFile(GitIgnore outer, int depth, Path file) throws IOException {
    if (!file.toFile().isFile()) return outer;
    return new GitIgnore(
        outer,
        depth,
        Text.decode(
            FileReading.bytes(
                file,
                SizeLimit.SOURCE,
                size -> SizeLimit.check(Url.of(file), size, SizeLimit.SOURCE))));
  }

  private static void list(Folder folder, List<Url> files, Deque<Folder> waiting)
      throws IOException {
    GitIgnore rules =
        withFile(folder.rules(), folder.names().size(), folder.path().resolve(".gitignore"));
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder.path())) {
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName());
        if (SKIPPED.contains(name)) continue;
        boolean isDirectory = Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
        if (!isDirectory && !(ImportScanner.isScript(name) && Files.isRegularFile(entry))) continue;
        List<String> names = new ArrayList<>(folder.names());
        names.add(name);
        if (rules.excludes(names, isDirectory)) continue;
        Url url = FilePaths.resolve(folder.url(), name);
        if (isDirectory) waiting.add(new Folder(entry, url.asDirectory(), names, rules));
        else files.add(url);
      }
    }
  }
}
