package dev.resolvent.machine.cache;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The memory that one cache may take. Every cache keeps within its budget in the same way: once the
 * budget is spent, the cache forgets all that it holds and starts again. Nothing has to be noted
 * when an entry is used, so threads that only read never slow each other.
 */
public final class Budget {
  private final long bytes;
  private final AtomicLong spent = new AtomicLong();

  public Budget(long bytes) {
    this.bytes = bytes;
  }

  /**
   * Counts a new entry, and returns false if the cache has to start again to make room for it. An
   * entry counts for half of the budget at most, so that a huge one does not push out every other.
   */
  public boolean spend(long weight) {
    return spent.addAndGet(Math.min(weight, bytes / 2)) <= bytes;
  }

  public boolean isSpent() {
    return spent.get() > bytes;
  }

  public void reset() {
    spent.set(0);
  }
}
