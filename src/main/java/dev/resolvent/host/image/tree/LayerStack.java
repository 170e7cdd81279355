package dev.resolvent.host.image.tree;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.cache.HeapShares;
import dev.resolvent.host.failure.LimitException;
import dev.resolvent.manifest.text.Text;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Applies layers, lowest first, to a tree in memory.
 *
 * <p>A whiteout hides only what lower layers hold, wherever it stands in its own layer. So each
 * directory knows which of its names the current layer has written or passed through.
 */
public final class LayerStack {
  private static final String WHITEOUT = ".wh.";
  private static final String OPAQUE = ".wh..wh..opq";
  private static final int LARGEST_KEPT_FILE = 1 << 20;

  private record Slot(Inode inode, int layer) {}

  private static final class Folder implements Inode.Directory {
    final Map<String, Slot> slots = new HashMap<>(2);

    /**
     * The last layer that has hidden all that lower ones had here, so that it does so only once.
     */
    int lastHiddenBy;

    @Override
    public @Nullable Inode child(String name) {
      Slot slot = slots.get(name);
      return slot == null ? null : slot.inode();
    }

    @Override
    public List<String> names() {
      return List.copyOf(slots.keySet());
    }
  }

  private final ImageLimits limits;
  private final String keptDirectory;
  private final Folder root = new Folder();
  private int layer;
  private int entries;
  private long pathCharacters;
  private long roomToKeep = HeapShares.onePartIn(32);

  /** Small files beneath {@code keptDirectory} stay in memory, while there is room. */
  public LayerStack(ImageLimits limits, String keptDirectory) {
    this.limits = limits;
    this.keptDirectory = keptDirectory;
  }

  /** Throws, and says what to add, if layers cannot be read. */
  public static void checkDependency() throws IOException {
    try {
      Class.forName("org.apache.commons.compress.archivers.tar.TarArchiveInputStream");
    } catch (ClassNotFoundException | LinkageError e) {
      throw new IOException(
          "reading layers needs the dependency org.apache.commons:commons-compress, 1.28.0 or later"
              + " (on the module path, also --add-modules org.apache.commons.compress)",
          e);
    }
  }

  /** Puts a layer on top, and feeds its unpacked bytes to {@code hash}. */
  public void push(Blob archive, @Nullable MessageDigest hash) throws IOException {
    checkDependency();
    layer++;
    LayerIndexer.index(archive, limits.layerBytes(), hash, this);
  }

  /** The tree, which threads may share once the last layer is on. */
  public Inode.Directory root() {
    return root;
  }

  boolean keeps(String path, long size) {
    if (size > Math.min(LARGEST_KEPT_FILE, roomToKeep) || !path.contains(keptDirectory)) {
      return false;
    }
    roomToKeep -= size;
    return true;
  }

  void addDirectory(String path) throws IOException {
    add(path, new Folder());
  }

  /**
   * Adds a name for the file that is at the target now. If the image has no file there, the name is
   * left absent.
   */
  void addHardLink(String path, String target) throws IOException {
    EntryPath place = EntryPath.of(counted(target));
    Walk.Found parent =
        Walk.find(root, place.directory(), (directory, name) -> counted(directory.child(name)));
    Inode linked =
        parent != null && parent.inode() instanceof Folder folder
            ? folder.child(place.name())
            : null;
    add(path, linked instanceof Folder ? null : linked);
  }

  void add(String path, @Nullable Inode inode) throws IOException {
    countEntry();
    EntryPath place = EntryPath.of(counted(path));
    String name = place.name();
    if (name.isEmpty()) return;
    Walk.Found parent = Walk.find(root, place.directory(), this::enter);
    if (parent == null || !(parent.inode() instanceof Folder folder)) return;
    if (name.equals(OPAQUE)) {
      hideLowerLayers(folder);
    } else if (name.startsWith(WHITEOUT)) {
      whiteOut(folder, name.substring(WHITEOUT.length()));
    } else if (inode == null) {
      folder.slots.remove(name);
    } else {
      boolean merges = inode instanceof Folder && folder.child(name) instanceof Folder;
      folder.slots.put(
          name, new Slot(requireNonNull(merges ? folder.child(name) : counted(inode)), layer));
    }
  }

  /** Goes down on the way to an entry, and makes each directory that the layer leaves implied. */
  private Inode enter(Inode.Directory directory, String name) throws IOException {
    Folder folder = (Folder) directory;
    Inode child = counted(folder.child(name));
    if (child instanceof Inode.Link) return child;
    if (!(child instanceof Folder)) {
      countEntry();
      child = new Folder();
    }
    folder.slots.put(name, new Slot(child, layer));
    return child;
  }

  private void whiteOut(Folder folder, String name) {
    Slot slot = folder.slots.get(name);
    if (slot == null) return;
    if (slot.layer() < layer) folder.slots.remove(name);
    else if (slot.inode() instanceof Folder written) hideLowerLayers(written);
  }

  private void hideLowerLayers(Folder top) {
    Deque<Folder> pending = new ArrayDeque<>(List.of(top));
    while (!pending.isEmpty()) {
      Folder folder = pending.pop();
      if (folder.lastHiddenBy == layer) continue;
      folder.lastHiddenBy = layer;
      folder.slots.values().removeIf(slot -> slot.layer() < layer);
      for (Slot slot : folder.slots.values()) {
        if (slot.inode() instanceof Folder below) pending.push(below);
      }
    }
  }

  private void countEntry() throws LimitException {
    if (++entries > limits.entries()) {
      throw new LimitException("it brings more entries than", limits.entries(), "for an image");
    }
  }

  private @Nullable Inode counted(@Nullable Inode inode) throws LimitException {
    if (inode instanceof Inode.Link link) counted(link.target());
    return inode;
  }

  /** Counts a path against the limits, and returns it. */
  private String counted(String path) throws LimitException {
    if (path.length() > ImageLimits.PATH_CHARACTERS) {
      throw new LimitException(
          "the path " + Text.quoted(path) + " is longer than",
          ImageLimits.PATH_CHARACTERS,
          "characters");
    }
    pathCharacters += path.length();
    if (pathCharacters > limits.allPathCharacters()) {
      throw new LimitException(
          "the paths together are longer than", limits.allPathCharacters(), "characters");
    }
    return path;
  }
}
