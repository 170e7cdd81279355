package dev.resolvent.host.image.tree;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Follows a path as a process confined to the image would: "/" and ".." end at its root. */
public final class Walk {
  /** As many as Linux follows. */
  private static final int MOST_LINKS = 40;

  /**
   * Where a path has led.
   *
   * @param inode what is there, which is no link
   * @param path the way there from the root, without links or a leading slash
   */
  public record Found(Inode inode, String path) {}

  interface Descent {
    @Nullable Inode into(Inode.Directory directory, String name) throws IOException;
  }

  private Walk() {}

  /** Returns null if nothing is there. A path that ends in a slash finds only a directory. */
  public static @Nullable Found find(Inode.Directory root, String path) throws IOException {
    return find(root, path, Inode.Directory::child);
  }

  static @Nullable Found find(Inode.Directory root, String path, Descent descent)
      throws IOException {
    Deque<String> ahead = new ArrayDeque<>();
    Deque<String> behind = new ArrayDeque<>();
    Deque<Inode> above = new ArrayDeque<>();
    Inode here = root;
    int links = 0;
    prepend(path, ahead);
    while (!ahead.isEmpty()) {
      String name = ahead.pop();
      if (!(here instanceof Inode.Directory directory)) return null;
      if (name.isEmpty() || name.equals(".")) continue;
      if (name.equals("..")) {
        if (behind.pollLast() != null) here = above.pop();
        continue;
      }
      Inode child = descent.into(directory, name);
      if (child == null) return null;
      if (child instanceof Inode.Link link) {
        if (++links > MOST_LINKS) throw new FileSystemLoopException(path);
        if (link.target().isEmpty()) return null;
        if (link.target().startsWith("/")) {
          here = root;
          behind.clear();
          above.clear();
        }
        prepend(link.target(), ahead);
      } else {
        above.push(here);
        behind.addLast(name);
        here = child;
      }
    }
    return new Found(here, String.join("/", behind));
  }

  private static void prepend(String path, Deque<String> ahead) {
    String[] names = path.split("/", -1);
    for (int i = names.length - 1; i >= 0; i--) ahead.push(names[i]);
  }
}
