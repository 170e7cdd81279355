package dev.resolvent.host.disk;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Takes what has changed out of a tree, and collects the URLs whose answers that affects. */
public final class Invalidation {
  private final DiskTree tree;
  private final Set<Url> affected = new LinkedHashSet<>();
  private final Set<DiskNode> explored = new HashSet<>();
  private boolean affectsEverything;

  private Invalidation(DiskTree tree) {
    this.tree = tree;
  }

  /** Returns the URLs that may now have other answers, or empty if the whole tree has to go. */
  public static Optional<List<Url>> apply(DiskTree tree, Consumer<Invalidation> changes) {
    Invalidation invalidation = new Invalidation(tree);
    synchronized (tree) {
      changes.accept(invalidation);
    }
    return invalidation.affectsEverything
        ? Optional.empty()
        : Optional.of(List.copyOf(invalidation.affected));
  }

  /** Forgets one entry that the disk no longer agrees with. */
  public void outdated(DiskNode node) {
    forget(node, false);
  }

  /** Forgets a file or a directory with all that is in it, wherever its links lead or have led. */
  public void changed(Url url) {
    if (!url.isFile()) return;
    Url file = FilePaths.canonical(url);
    Url root = DiskTree.rootOf(file);
    List<String> names = new ArrayList<>();
    for (String name : file.toString().substring(root.length()).split("/", -1)) {
      if (!name.isEmpty()) names.add(PercentEncoding.decode(name));
    }
    try {
      if (tree.root(root) instanceof DiskDirectory top && !names.isEmpty()) descend(top, names);
      else affectsEverything |= names.isEmpty();
    } catch (IOException | ResolveException cannotTellWhereItLeads) {
      affectsEverything = true;
    }
  }

  private void descend(DiskDirectory top, List<String> names) throws IOException {
    // Where names ignore case, the tree may know one directory under several spellings.
    Set<DiskDirectory> holders = Set.of(top);
    for (String name : names.subList(0, names.size() - 1)) {
      Set<DiskDirectory> next = new HashSet<>();
      for (DiskDirectory holder : holders) enter(holder, name, next);
      holders = next;
    }
    for (DiskDirectory holder : holders) forgetName(holder, names.get(names.size() - 1));
  }

  /**
   * Goes down one name of a changed path. If the tree takes it for a file or for missing, that is
   * checked.
   */
  private void enter(DiskDirectory holder, String name, Set<DiskDirectory> entered)
      throws IOException {
    for (DiskNode node : holder.entriesLike(name)) {
      if (node instanceof DiskDirectory directory) entered.add(directory);
      else if (!agreesWithDisk(node)) forget(node, false);
      else if (node instanceof DiskNode.Link link && link.target instanceof DiskDirectory target)
        entered.add(target);
    }
    // A name that the tree has not seen may be a link to a directory that it has.
    if (holder.entriesLike(name).isEmpty()) holder.forgetListing();
    DiskNode node = holder.child(name, tree.prober);
    if (node instanceof DiskNode.Link link) node = tree.targetOf(link);
    if (node instanceof DiskDirectory directory) entered.add(directory);
  }

  private void forgetName(DiskDirectory holder, String name) throws IOException {
    holder.forgetListing();
    for (DiskNode node : holder.entriesLike(name)) forget(node, true);
    DiskNode now = tree.prober.examine(holder, name, FileNames.looseHash(name));
    if (now instanceof DiskNode.Link link) forgetTargetOf(link);
    if (now.kind() != EntryKind.ABSENT) return;
    // A file may be gone because its whole directory is.
    for (DiskDirectory above = holder;
        above != null && !tree.prober.confirms(above);
        above = above.holder) {
      forget(above, false);
    }
  }

  private void forgetTargetOf(DiskNode.Link link) throws IOException {
    try {
      forget(tree.targetOf(link), true);
    } catch (FileSystemLoopException leadsNowhere) {
      // There is no target to forget.
    }
  }

  private boolean agreesWithDisk(DiskNode node) throws IOException {
    if (node instanceof DiskNode.Link link
        && link.target instanceof DiskNode.Absent missing
        && !tree.prober.confirms(missing.cause())) {
      forget(missing.cause(), false);
      return false;
    }
    return tree.prober.confirms(node);
  }

  /**
   * Forgets a name and each link that leads through it. If its contents have changed, then so may
   * those of all that it links to, or that anything beneath it links to.
   */
  private void forget(DiskNode first, boolean withContents) {
    Deque<DiskNode> changed = new ArrayDeque<>();
    if (withContents) collectContents(first, changed);
    else changed.add(first);
    while (!changed.isEmpty()) {
      DiskNode node = changed.pop();
      if (node.holder == null) affectsEverything |= node instanceof DiskDirectory;
      else if (node.holder.remove(node)) report(node, node.holder);
      changed.addAll(node.linksInto);
      node.linksInto = List.of();
    }
  }

  private void collectContents(DiskNode first, Deque<DiskNode> changed) {
    Deque<DiskNode> unexplored = new ArrayDeque<>(List.of(first));
    changed.add(first);
    while (!unexplored.isEmpty()) {
      DiskNode node = unexplored.pop();
      if (!explored.add(node)) continue;
      if (node instanceof DiskDirectory directory) unexplored.addAll(directory.entries());
      DiskNode target = node instanceof DiskNode.Link link ? link.target : null;
      if (target == null) continue;
      changed.add(target.cause());
      unexplored.add(target);
    }
  }

  private void report(DiskNode node, DiskDirectory holder) {
    String name = PercentEncoding.FILE_PATH.encode(node.name);
    for (Url directory : holder.spellings()) {
      affected.add(FilePaths.sibling(directory, name));
      if (node.wasEntered) affected.add(FilePaths.sibling(directory, name.concat("/")));
    }
    if (node.wasEntered) tree.dropShortcuts();
  }
}
