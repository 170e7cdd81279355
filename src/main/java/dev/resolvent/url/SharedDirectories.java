package dev.resolvent.url;

import org.jspecify.annotations.Nullable;

/**
 * Lets equal {@code file:} directory URLs be one object, much as boxed integers are. The modules in
 * a directory then share its ancestors, and comparing two of those is comparing references.
 *
 * <p>This is the project's only static state. The table is small, forgets freely, and says nothing
 * about any file. It has no lock: a thread may miss or overwrite another's entry, and then only
 * makes a second, equal URL. It takes no other scheme, since such a URL may hold a password, which
 * must not outlive its user's reference.
 */
final class SharedDirectories {
  private static final int SLOTS = 1 << 14;
  private static final int LONGEST = 256;
  private static final @Nullable Url[] TABLE = new Url[SLOTS];

  private SharedDirectories() {}

  /**
   * Returns a directory with this hash, or null. Hashes can collide, so the caller must still
   * compare the URL.
   */
  static @Nullable Url withHash(int hash) {
    Url first = TABLE[slot(hash)];
    if (first == null || first.hashCode() == hash) return first;
    Url second = TABLE[slot(hash) ^ 1];
    return second != null && second.hashCode() == hash ? second : null;
  }

  static Url share(Url directory) {
    if (directory.isFile() && directory.length() <= LONGEST) {
      int slot = slot(directory.hashCode());
      if (TABLE[slot] != null) TABLE[slot ^ 1] = TABLE[slot];
      TABLE[slot] = directory;
    }
    return directory;
  }

  private static int slot(int hash) {
    return ((hash * 0x9E3779B1) >>> 16) & (SLOTS - 1);
  }
}
