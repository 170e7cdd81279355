package dev.resolvent.project.files;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a working tree's own records say about which of its files count. */
final class GitRepository {
  private static final String POINTER = "gitdir:";
  private static final int MOST_INDEX_BYTES = 128 << 20;

  private final ProjectFiles files;

  /** The directory with this working tree's index. */
  private final Url own;

  /** The directory that all the linked worktrees of a repository share. */
  private final Url common;

  private @Nullable NavigableSet<String> tracked;

  /** In a linked worktree or a submodule, ".git" is a file that names the real directory. */
  GitRepository(ProjectFiles files, Url top) {
    this.files = files;
    String pointer = files.text(top.resolve(".git")).strip();
    own =
        FilePaths.resolve(
                top,
                pointer.startsWith(POINTER) ? pointer.substring(POINTER.length()).strip() : ".git")
            .asDirectory();
    common = FilePaths.resolve(own, files.text(own.resolve("commondir")).strip()).asDirectory();
  }

  static boolean isAt(ProjectFiles files, Url directory) {
    return files.has(directory.resolve(".git/")) || files.has(directory.resolve(".git"));
  }

  GitIgnore excludes() {
    return new GitIgnore(null, 0, files.text(common.resolve("info/exclude")));
  }

  /** Whether the index has a file, or anything beneath a directory. */
  boolean tracks(List<String> names) {
    if (tracked == null) tracked = readTracked();
    String path = String.join("/", names);
    String beneath = tracked.ceiling(path + "/");
    return tracked.contains(path) || (beneath != null && beneath.startsWith(path + "/"));
  }

  private NavigableSet<String> readTracked() {
    String config = files.text(common.resolve("config")).toLowerCase(Locale.ROOT).replace(" ", "");
    int hashBytes = config.contains("objectformat=sha256") ? 32 : 20;
    GitIndex index = readIndex("index", hashBytes);
    NavigableSet<String> paths = new TreeSet<>(index.paths());
    // A file that has left a split index since it was split is still read, which does no harm.
    if (index.sharedIndex() != null)
      paths.addAll(readIndex("sharedindex." + index.sharedIndex(), hashBytes).paths());
    return paths;
  }

  private GitIndex readIndex(String name, int hashBytes) {
    Url file = own.resolve(name);
    byte[] bytes = files.read(file, MOST_INDEX_BYTES);
    try {
      if (bytes != null) return GitIndex.parse(bytes, hashBytes);
    } catch (IllegalArgumentException e) {
      files.addFault(
          file, new ResolveException(IO_FAILURE, "Cannot read " + file + ": " + e.getMessage(), e));
    }
    return new GitIndex(List.of(), null);
  }
}
