package dev.resolvent.host.disk;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A listing without types, which is all that Java offers. It can only prove a name absent. */
final class NameListing implements DirectoryListing {
  private final int[] hashes;

  private NameListing(int[] hashes) {
    this.hashes = hashes;
  }

  /** Returns null if the directory cannot be read. */
  static @Nullable NameListing of(Path directory) {
    String[] names = directory.toFile().list();
    if (names == null) return null;
    int[] hashes = new int[names.length];
    for (int i = 0; i < names.length; i++) hashes[i] = FileNames.looseHash(names[i]);
    Arrays.sort(hashes);
    return new NameListing(hashes);
  }

  @Override
  public @Nullable EntryKind kindOf(String name, int looseHash) {
    return Arrays.binarySearch(hashes, looseHash) < 0 ? EntryKind.ABSENT : null;
  }

  @Override
  public long weight() {
    return 40 + 4L * hashes.length;
  }
}
