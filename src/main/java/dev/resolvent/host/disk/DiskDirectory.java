package dev.resolvent.host.disk;

import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A real directory, with a table of the names that have been asked for in it. Reading the table
 * takes no lock. A name is looked up on disk and entered under the directory's lock, so an
 * invalidation either finds the entry or comes before the look-up.
 */
public final class DiskDirectory extends DiskNode {
  private static final int MOST_PROBES = 64;

  /** The real URL, with its final slash. */
  final Url url;

  private final Path path;

  /**
   * Open addressing by the loose hash, which puts all spellings of a name into one run of slots.
   */
  private volatile @Nullable DiskNode[] table = new DiskNode[8];

  // The rest is guarded by this directory's lock.
  private int count;

  /**
   * The names for which the table had no free slot near their hash, as when someone makes them
   * collide.
   */
  private @Nullable Map<String, DiskNode> overflow;

  /** The other URLs that have led here, through links. */
  private Set<Url> aliases = Set.of();

  final ListingPolicy listing;

  /** The directory's stamp from before any name was found absent, or null if it is not known. */
  @Nullable DirectoryStamp stamp;

  /** Whether the stamp has been looked for. A native listing finds a directory without it. */
  boolean wasStamped;

  DiskDirectory(
      @Nullable DiskDirectory holder,
      String name,
      int hash,
      Url url,
      Path path,
      @Nullable BasicFileAttributes attributes) {
    super(holder, name, hash);
    this.url = url;
    this.path = path;
    this.listing = new ListingPolicy(attributes == null ? 0 : attributes.size());
    this.wasStamped = attributes != null;
    this.stamp = attributes == null ? null : DirectoryStamp.of(attributes);
  }

  @Override
  EntryKind kind() {
    return EntryKind.DIRECTORY;
  }

  @Override
  public Url realUrl() {
    return FilePaths.asFile(url);
  }

  public Url url() {
    return url;
  }

  @Override
  public Path path() {
    return path;
  }

  /** What has a name here. The disk is asked only the first time. */
  DiskNode child(String childName, Prober prober) throws IOException {
    DiskNode known = known(childName, FileNames.looseHash(childName));
    return known != null ? known : prober.lookUp.run(this, childName);
  }

  /** Like {@link #child}, for a name that a URL uses as a directory. */
  synchronized DiskNode enter(String childName, Prober prober) throws IOException {
    DiskNode node = child(childName, prober);
    node.wasEntered = true;
    return node;
  }

  private @Nullable DiskNode known(String childName, int childHash) {
    DiskNode[] slots = table;
    int slot = FileNames.slotOf(childHash, slots.length);
    for (int probe = 0; probe < MOST_PROBES; probe++) {
      DiskNode node = slots[(slot + probe) & (slots.length - 1)];
      if (node == null || (node.hash == childHash && node.name.equals(childName))) return node;
    }
    return null;
  }

  synchronized DiskNode lookUp(String childName, Prober prober) throws IOException {
    int childHash = FileNames.looseHash(childName);
    DiskNode node = known(childName, childHash);
    if (node == null && overflow != null) node = overflow.get(childName);
    if (node != null) return node;
    node = prober.find(this, childName, childHash);
    if (2 * ++count > table.length) table = tableOf(table, 4 * table.length);
    insert(node, table);
    return node;
  }

  private @Nullable DiskNode[] tableOf(@Nullable DiskNode[] nodes, int length) {
    DiskNode[] slots = new DiskNode[length];
    for (DiskNode node : nodes) {
      if (node != null) insert(node, slots);
    }
    return slots;
  }

  /** A reader sees either no node or a whole one, since all that it reads of a node is final. */
  private void insert(DiskNode node, @Nullable DiskNode[] slots) {
    int first = FileNames.slotOf(node.hash, slots.length);
    for (int probe = 0; probe < MOST_PROBES; probe++) {
      int slot = (first + probe) & (slots.length - 1);
      if (slots[slot] == null) {
        slots[slot] = node;
        return;
      }
    }
    if (overflow == null) overflow = new TreeMap<>();
    overflow.put(node.name, node);
  }

  /** The entries for a name, in any spelling that a file system might take for the same. */
  synchronized List<DiskNode> entriesLike(String childName) {
    List<DiskNode> alike = new ArrayList<>(1);
    int childHash = FileNames.looseHash(childName);
    DiskNode[] slots = table;
    for (int slot = FileNames.slotOf(childHash, slots.length);
        slots[slot] != null;
        slot = (slot + 1) & (slots.length - 1)) {
      alike.add(slots[slot]);
    }
    if (overflow != null) alike.addAll(overflow.values());
    alike.removeIf(node -> node.hash != childHash || !FileNames.areAlike(node.name, childName));
    return alike;
  }

  synchronized List<DiskNode> entries() {
    List<DiskNode> entries = new ArrayList<>(count);
    for (DiskNode node : table) {
      if (node != null) entries.add(node);
    }
    if (overflow != null) entries.addAll(overflow.values());
    return entries;
  }

  /** Removes an entry, and returns false if it had been removed before. */
  synchronized boolean remove(DiskNode node) {
    forgetListing();
    if (overflow != null && overflow.remove(node.name, node)) return true;
    DiskNode[] slots = table;
    int mask = slots.length - 1;
    int slot = FileNames.slotOf(node.hash, slots.length);
    while (slots[slot] != null && slots[slot] != node) slot = (slot + 1) & mask;
    if (slots[slot] == null) return false;
    slots[slot] = null;
    count--;
    // The rest of the run closes the gap. A reader that misses a node meanwhile looks again under
    // the lock.
    for (slot = (slot + 1) & mask; slots[slot] != null; slot = (slot + 1) & mask) {
      DiskNode moved = slots[slot];
      slots[slot] = null;
      insert(moved, slots);
    }
    return true;
  }

  synchronized void forgetListing() {
    listing.forget();
  }

  /** Notes a URL that leads here, and returns whether it is a new one. */
  synchronized boolean addAlias(Url alias) {
    if (aliases.isEmpty()) aliases = new HashSet<>(4);
    return aliases.add(alias);
  }

  /** Every URL by which this directory has been reached. */
  synchronized List<Url> spellings() {
    List<Url> spellings = new ArrayList<>(aliases);
    spellings.add(url);
    return spellings;
  }
}
