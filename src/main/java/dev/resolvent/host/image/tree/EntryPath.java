package dev.resolvent.host.image.tree;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Where an archive puts an entry.
 *
 * @param directory a path from the root
 * @param name empty for the root itself
 */
record EntryPath(String directory, String name) {
  /** Drops ".", and applies ".." without ever rising above the root. */
  static EntryPath of(String path) {
    Deque<String> names = new ArrayDeque<>();
    for (String name : path.split("/", -1)) {
      if (name.equals("..")) names.pollLast();
      else if (!name.isEmpty() && !name.equals(".")) names.addLast(name);
    }
    String name = names.isEmpty() ? "" : names.removeLast();
    return new EntryPath(String.join("/", names), name);
  }
}
