package dev.resolvent.host.disk;

import org.jspecify.annotations.Nullable;

/** What one reading of a directory tells about the names in it. */
interface DirectoryListing {
  /** What an ASCII name is, or null if only the disk can tell. */
  @Nullable EntryKind kindOf(String name, int looseHash);

  /** About how many bytes it takes. */
  long weight();
}
