package dev.resolvent.host.cache;

/** Sizes the budgets of caches by the heap. */
public final class HeapShares {
  private static final long LARGEST_HEAP = 4L << 30;

  private HeapShares() {}

  /** One part in {@code parts} of the heap, in bytes. A heap counts for 4 GiB at most. */
  public static long onePartIn(int parts) {
    return Math.min(Runtime.getRuntime().maxMemory(), LARGEST_HEAP) / parts;
  }
}
