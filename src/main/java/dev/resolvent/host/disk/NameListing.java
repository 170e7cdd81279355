package dev.resolvent.host.disk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A listing without types, which is all that Java offers. It can only prove a name absent. */
final class NameListing implements DirectoryListing {
  private final int[] hashes;

  private NameListing(int[] hashes) {
    this.hashes = hashes;
  }

  /** Returns null if the directory cannot be read to its end. */
  static @Nullable NameListing of(Path directory) {
    List<String> names;
    try {
      names = FileReading.names(directory);
    } catch (IOException provesNothing) {
      return null;
    }
    int[] hashes = new int[names.size()];
    for (int i = 0; i < hashes.length; i++) hashes[i] = FileNames.looseHash(names.get(i));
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
