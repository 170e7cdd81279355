package dev.resolvent.host.disk;

import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * The recent invalidations of one host, for resolvers that ask what has changed. Threads may share
 * it.
 */
public final class ChangeHistory {
  private static final int MOST_URLS = 16_384;

  private record Change(long generation, Url url) {}

  private final Deque<Change> changes = new ArrayDeque<>();

  /** The oldest generation since which every change is still listed. */
  private long oldestKnown;

  private volatile long generation;

  public long generation() {
    return generation;
  }

  /** Starts the next generation. Empty stands for a change to anything. */
  public synchronized void add(Optional<List<Url>> affected) {
    long next = generation + 1;
    if (affected.isEmpty()) {
      changes.clear();
      oldestKnown = next;
    }
    for (Url url : affected.orElse(List.of())) {
      changes.add(new Change(next, url));
      if (changes.size() > MOST_URLS) oldestKnown = changes.remove().generation();
    }
    generation = next;
  }

  public synchronized Optional<List<Url>> since(long earlier) {
    if (earlier < oldestKnown) return Optional.empty();
    List<Url> urls = new ArrayList<>();
    for (Iterator<Change> newestFirst = changes.descendingIterator(); newestFirst.hasNext(); ) {
      Change change = newestFirst.next();
      if (change.generation() <= earlier) break;
      urls.add(change.url());
    }
    return Optional.of(urls);
  }
}
