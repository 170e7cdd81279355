package dev.resolvent.host.disk;

import org.jspecify.annotations.Nullable;

/**
 * Decides when a directory is worth listing, and keeps the listing. Its directory's lock guards it.
 *
 * <p>A native listing answers every name, and a small one costs about as much as three look-ups. So
 * it is tried at once, but given up if the directory is large. It is tried again, with eight times
 * the room, whenever the number of names that were asked for has grown eightfold.
 *
 * <p>Java's listing only proves names absent. A missing name costs twice what a present one does,
 * since Java reports it with an exception. So the directory is listed once enough misses have paid
 * for that.
 */
final class ListingPolicy {
  private static final int FIRST_NATIVE_BYTES = 4_096;
  private static final int MOST_NATIVE_BYTES = 2 << 20;
  private static final int FEWEST_MISSES = 3;
  private static final int LISTED_BYTES_PER_MISS = 2_048;

  private final int missesToList;
  private int asked;
  private int nextNativeAttempt = 1;
  private int misses;
  private @Nullable DirectoryListing listing;

  /** {@code size} is the directory's own in bytes, or 0 if that is not known. */
  ListingPolicy(long size) {
    missesToList =
        (int) Math.max(FEWEST_MISSES, Math.min(size / LISTED_BYTES_PER_MISS, Integer.MAX_VALUE));
  }

  @Nullable DirectoryListing current() {
    return listing;
  }

  void set(@Nullable DirectoryListing read) {
    listing = read;
  }

  /** Counts a name, and returns the bytes that a native listing may take now, or 0 for none. */
  int nativeAllowance() {
    if (++asked != nextNativeAttempt || asked > MOST_NATIVE_BYTES / FIRST_NATIVE_BYTES) return 0;
    nextNativeAttempt *= 8;
    return asked * FIRST_NATIVE_BYTES;
  }

  /** Counts a miss, and returns whether it is time for Java's listing. */
  boolean isMissWorthListing() {
    return ++misses == missesToList;
  }

  /** A directory that changes is listed again only after it has been asked for some more names. */
  void forget() {
    listing = null;
    asked = 0;
    nextNativeAttempt = 8;
    misses = 0;
  }
}
