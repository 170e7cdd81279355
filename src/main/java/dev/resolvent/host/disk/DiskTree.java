package dev.resolvent.host.disk;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.resolvent.host.cache.HeapShares;
import dev.resolvent.host.cache.ParsedManifests;
import dev.resolvent.machine.cache.BoundedCache;
import dev.resolvent.machine.cache.Budget;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What one host knows of a file system: a tree of the real directories, each with the names that
 * have been asked for in it. A file is one step from its directory, and nothing beneath a missing
 * directory is looked up at all. The tree follows links itself, and notes each link on every name
 * that it passes, so that a change to any of those names reaches the link.
 *
 * <p>The tree's lock is held to follow a link for the first time, and to forget anything.
 */
public final class DiskTree {
  /**
   * As in Linux. It also bounds the recursion of following a link whose destination has links in
   * it.
   */
  private static final int MOST_LINKS = 40;

  /** Up to this length of URL, a walk up through every ancestor is cheap. */
  private static final int LONGEST_TO_WALK_UP = 1_024;

  private final FileSystem fileSystem;
  private final Budget budget = new Budget(HeapShares.onePartIn(6));
  private final Map<Url, DiskDirectory> roots = new ConcurrentHashMap<>();
  final Prober prober;

  /** A shortcut from the URL of a directory to where the walk from the root would end. */
  private volatile BoundedCache<Url, DiskNode> shortcuts = newShortcuts();

  private final OutOfLine<Url, BoundedCache<Url, DiskNode>, DiskNode> walkTo =
      new OutOfLine<>(this::walkTo);
  private final OutOfLine<DiskNode.RegularFile, Budget, Manifest> readManifest =
      new OutOfLine<>(DiskTree::readManifest);

  public DiskTree(FileSystem fileSystem) {
    this.fileSystem = fileSystem;
    this.prober = new Prober(fileSystem, budget);
  }

  private static BoundedCache<Url, DiskNode> newShortcuts() {
    return new BoundedCache<>(HeapShares.onePartIn(64));
  }

  /** Whether the tree has outgrown its budget, so that the host has to start a new one. */
  public boolean isFull() {
    return budget.isSpent();
  }

  /** What a URL names, with links followed. A URL that ends in a slash names only a directory. */
  public DiskNode find(Url url) {
    if (!url.isFile()) return DiskNode.Absent.IMPOSSIBLE;
    try {
      DiskNode above = directoryAt(url.directory());
      if (url.isDirectory() || !(above instanceof DiskDirectory directory)) return above;
      DiskNode node = directory.child(PercentEncoding.decode(url.name()), prober);
      return node instanceof DiskNode.Link link ? targetOf(link) : node;
    } catch (IOException e) {
      throw DiskErrors.of("look up", url, e);
    }
  }

  private DiskNode directoryAt(Url url) throws IOException {
    // An invalidation replaces the shortcuts. A walk that overlaps it writes into the old ones,
    // which nobody reads again.
    BoundedCache<Url, DiskNode> known = shortcuts;
    DiskNode node = known.get(url);
    return node != null ? node : walkTo.run(url, known);
  }

  /** Goes down from the nearest ancestor that has a shortcut, or from the root. */
  private DiskNode walkTo(Url url, BoundedCache<Url, DiskNode> known) throws IOException {
    String text = url.toString();
    Url here = url.length() <= LONGEST_TO_WALK_UP ? url : startOf(text);
    DiskNode node = known.get(here);
    while (node == null) {
      Url parent = isShare(here) ? null : here.parent();
      node = parent == null ? root(here) : known.get(parent);
      if (parent != null) here = parent;
    }
    while (here.length() < text.length() && node instanceof DiskDirectory directory) {
      int end = text.indexOf('/', here.length());
      String name = text.substring(here.length(), end);
      here = end + 1 == text.length() ? url : FilePaths.sibling(here, name.concat("/"));
      node = name.isEmpty() ? directory : enter(directory, PercentEncoding.decode(name));
      if (node instanceof DiskDirectory entered) noteSpelling(entered, here);
      known.put(here, node, 60L + here.length());
    }
    if (here.length() != text.length()) known.put(url, node, 60L + url.length());
    return node;
  }

  private DiskNode enter(DiskDirectory holder, String name) throws IOException {
    DiskNode node = holder.enter(name, prober);
    if (node instanceof DiskNode.Link link) node = targetOf(link);
    return node instanceof DiskDirectory ? node : DiskNode.Absent.beneath(node);
  }

  private void noteSpelling(DiskDirectory directory, Url asked) {
    if (!directory.url.equals(asked) && directory.addAlias(asked))
      budget.spend(100L + asked.length());
  }

  private static Url startOf(String longUrl) {
    int end =
        Math.max(
            longUrl.lastIndexOf('/', LONGEST_TO_WALK_UP - 1),
            longUrl.indexOf('/', "file://".length()));
    return Url.parse(longUrl.substring(0, end + 1));
  }

  /** On Windows, "//server/share/" is a root. */
  private static boolean isShare(Url directory) {
    if (directory.toString().charAt("file://".length()) == '/') return false;
    return directory.path().indexOf('/', 1) == directory.path().length() - 1;
  }

  /** The URL of the root that a URL lies under. */
  static Url rootOf(Url url) {
    Url here =
        url.length() <= LONGEST_TO_WALK_UP ? url.directory() : startOf(url.directory().toString());
    for (Url parent = here.parent(); parent != null && !isShare(here); parent = here.parent())
      here = parent;
    return here;
  }

  DiskNode root(Url url) throws IOException {
    DiskDirectory known = roots.get(url);
    if (known != null) return known;
    try {
      Path path = url.toPath(fileSystem);
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return roots.computeIfAbsent(
          url, unused -> new DiskDirectory(null, "", 0, url, path, attributes));
    } catch (IllegalArgumentException | NoSuchFileException noSuchRoot) {
      return DiskNode.Absent.IMPOSSIBLE;
    }
  }

  DiskNode targetOf(DiskNode.Link link) throws IOException {
    DiskNode known = link.target;
    if (known != null) return known;
    synchronized (this) {
      return follow(link, new HashSet<>());
    }
  }

  /** {@code open} has the links that are being followed. Meeting one of them again is a loop. */
  private DiskNode follow(DiskNode.Link link, Set<DiskNode.Link> open) throws IOException {
    DiskNode known = link.target;
    if (known != null) return known;
    if (!open.add(link) || open.size() > MOST_LINKS)
      throw new FileSystemLoopException(link.path().toString());

    DiskDirectory holder = requireNonNull(link.holder);
    Path root = link.destination.getRoot();
    DiskNode node = root == null ? holder : root(Url.of(holder.path().resolve(root)).asDirectory());
    for (Path part : link.destination) {
      if (!(node instanceof DiskDirectory directory)) {
        node = DiskNode.Absent.beneath(node);
        break;
      }
      node = pass(directory, part.toString().replace("/", ""), link, open);
    }
    open.remove(link);
    link.target = node;
    return node;
  }

  private DiskNode pass(
      DiskDirectory directory, String name, DiskNode.Link link, Set<DiskNode.Link> open)
      throws IOException {
    if (name.isEmpty() || name.equals(".")) return directory;
    if (name.equals("..")) return requireNonNullElse(directory.holder, directory);
    DiskNode node = directory.child(name, prober);
    if (node.linksInto.isEmpty()) node.linksInto = new ArrayList<>(2);
    node.linksInto.add(link);
    budget.spend(40);
    return node instanceof DiskNode.Link next ? follow(next, open) : node;
  }

  /** The entries that keep some URLs from existing, and that the disk no longer agrees with. */
  public List<DiskNode> outdatedAmong(List<Url> missing) {
    Set<DiskNode> checked = new HashSet<>();
    Map<DiskDirectory, Boolean> unchanged = new HashMap<>();
    List<DiskNode> outdated = new ArrayList<>();
    for (Url url : missing) {
      DiskNode cause = find(url).cause();
      if (!checked.add(cause)) continue;
      DiskDirectory holder = cause instanceof DiskNode.Absent ? cause.holder : null;
      if (holder != null && unchanged.computeIfAbsent(holder, prober::isUnchanged)) continue;
      try {
        if (!prober.confirms(cause)) outdated.add(cause);
      } catch (IOException e) {
        throw DiskErrors.of("look up", url, e);
      }
    }
    return outdated;
  }

  /** Called once a directory, a link or a name on the way to one has been forgotten. */
  void dropShortcuts() {
    shortcuts = newShortcuts();
  }

  public Manifest manifestOf(DiskNode.RegularFile file) throws IOException {
    Manifest manifest = file.manifest;
    return manifest != null ? manifest : readManifest.run(file, budget);
  }

  private static Manifest readManifest(DiskNode.RegularFile file, Budget budget)
      throws IOException {
    byte[] bytes = FileReading.json(file.path());
    Manifest manifest = Manifest.parse(bytes);
    file.manifest = manifest;
    budget.spend(ParsedManifests.weightOf(bytes.length));
    return manifest;
  }

  public String textOf(DiskNode.RegularFile file) throws IOException {
    String text = file.text;
    if (text == null) {
      text = Text.decode(FileReading.json(file.path()));
      file.text = text;
      budget.spend(2L * text.length());
    }
    return text;
  }
}
