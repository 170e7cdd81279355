package dev.resolvent.project.files;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;

import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The sources beneath a directory, without node_modules and what Git ignores. */
public final class SourceFiles {
  /** These hold packages or a tool's records, never a project's sources. */
  private static final Set<String> SKIPPED =
      Set.of("node_modules", ".git", ".hg", ".svn", ".yarn", ".pnp.cjs", ".pnp.loader.mjs");

  /** The languages that can import modules, and that the scanner does not read. */
  private static final Set<String> UNREAD_EXTENSIONS =
      Set.of(
          ".civet",
          ".cjsx",
          ".coffee",
          ".elm",
          ".gjs",
          ".gts",
          ".imba",
          ".litcoffee",
          ".marko",
          ".mdsvex",
          ".res",
          ".riot",
          ".sss",
          ".styl",
          ".stylus",
          ".svx");

  private final ProjectFiles files;
  private final Url root;
  private final Map<String, Url> sources = new TreeMap<>();
  private final Map<Url, String> passedOver = new LinkedHashMap<>();
  private final Deque<GitFolder> waiting = new ArrayDeque<>();

  /** Looks into no more than a number of folders, and into the shallow ones first. */
  public SourceFiles(ProjectFiles files, Url directory, int mostFolders) {
    this.files = files;
    this.root = files.realPath(directory);
    waiting.add(start(directory));
    for (int left = mostFolders; left > 0 && !waiting.isEmpty(); left--) list(waiting.remove());
  }

  /** The files that the scanner reads, sorted. */
  public List<Url> sources() {
    return List.copyOf(sources.values());
  }

  /** What may hold imports and is not among the sources, each with the reason. */
  public Map<Url, String> passedOver() {
    return passedOver;
  }

  /** Why a file's imports go unseen, or null if it is read or is of a kind that has none. */
  public static @Nullable String whyUnread(Url file) {
    String extension = FilePaths.extension(file);
    return UNREAD_EXTENSIONS.contains(extension)
        ? "There is no reader for " + extension + " files."
        : null;
  }

  /**
   * The outermost folder above a place, or else the place, that Git ignores; null if there is none.
   */
  public static @Nullable Url ignoredPartOf(ProjectFiles files, Url place) {
    GitFolder folder = GitFolder.topAbove(files, place.directory());
    List<String> names = folder.namesTo(place);
    for (int i = 0; i < names.size(); i++) {
      Url part = ProjectFiles.child(folder.url(), names.get(i));
      if (folder.ignores(names.get(i), true))
        return i + 1 < names.size() ? part.asDirectory() : part;
      folder = folder.enter(files, names.get(i));
    }
    return null;
  }

  private GitFolder start(Url directory) {
    GitFolder folder = GitFolder.topAbove(files, directory);
    for (String name : folder.namesTo(directory)) folder = folder.enter(files, name);
    // Whoever names a directory that is excluded wants to see what is in it.
    return folder.isExcluded() ? GitFolder.top(files, directory, null) : folder;
  }

  private void list(GitFolder folder) {
    List<String> names;
    try {
      names = files.host().list(folder.url()).orElseThrow(() -> unlisted(folder.url()));
    } catch (Exception e) {
      files.addFault(folder.url(), e);
      return;
    }
    for (String name : names) {
      if (SKIPPED.contains(name)) continue;
      Url url = ProjectFiles.child(folder.url(), name);
      try {
        if (files.host().isDirectory(url, false)) addFolder(folder, name, url.asDirectory());
        else addFile(folder, name, url);
      } catch (Exception e) {
        if (folder.ignores(name, true)) continue;
        if (mayHaveImports(url) || FilePaths.extension(url).isEmpty()) files.addFault(url, e);
        // Such a name is most often a picture's, which should not fail a check.
        else
          passedOver.put(
              url, "It may be a directory. " + HostFailures.unreadable(url, e).getMessage());
      }
    }
  }

  private static ResolveException unlisted(Url directory) {
    return new ResolveException(
        IO_FAILURE, "Cannot list " + directory + ": it has gone, or the host lists no directories");
  }

  private void addFolder(GitFolder parent, String name, Url url) {
    if (parent.ignores(name, true)) return;
    Url real = files.host().realPath(url);
    if (real.equals(ProjectFiles.child(files.host().realPath(parent.url()), name).asDirectory())) {
      waiting.add(parent.enter(files, name));
    } else if (!real.isWithin(root)) {
      passedOver.put(url, "It is a link to a directory elsewhere; name it to have it read.");
    }
  }

  private void addFile(GitFolder parent, String name, Url url) {
    if (!mayHaveImports(url) || !files.host().exists(url) || parent.ignores(name, false)) return;
    String whyUnread = whyUnread(url);
    if (whyUnread == null) sources.put(url.toString(), url);
    else passedOver.put(url, whyUnread);
  }

  private static boolean mayHaveImports(Url file) {
    return ImportScanner.canScan(file.name()) || whyUnread(file) != null;
  }
}
