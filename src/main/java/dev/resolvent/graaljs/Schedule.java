package dev.resolvent.graaljs;

import static java.lang.System.Logger.Level.WARNING;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;

/** The timers and immediates of one context that have not yet run. */
final class Schedule {
  /**
   * Timers that one callback sets within this span are ordered as if they were set at one moment.
   * Code that takes microseconds in Node.js can take milliseconds in a cold interpreter, and that
   * must not put a timer of 5 ms behind one of 10 ms.
   */
  private static final long MOMENT = MILLISECONDS.toNanos(100);

  /**
   * A callback that has yet to run.
   *
   * @param rank its place in the order of timers
   * @param due the earliest time at which it may run
   * @param owner the number of the pool's call that set it, directly or through other callbacks
   */
  private record Entry(long id, Value callback, long rank, long due, long owner) {}

  private final Map<Long, Entry> pending = new HashMap<>();
  private final NavigableSet<Entry> timers =
      new TreeSet<>(Comparator.comparingLong(Entry::rank).thenComparingLong(Entry::id));
  private final Set<Long> immediates = new LinkedHashSet<>();

  /** The ids of the entries that are neither intervals nor unreferenced. */
  private final Set<Long> foreground = new LinkedHashSet<>();

  private final long origin = System.nanoTime();
  private long momentStart = -MOMENT;
  private long runStart;
  private long lastId;
  private long currentCall;

  /** The owner of the entries that are added now. */
  private long owner;

  /** Adds a timer, or an immediate if the delay is 0, and returns its id. */
  long add(Value callback, long delayMillis, boolean isBackground) {
    long now = now();
    if (now - momentStart >= MOMENT) momentStart = now;
    long delay = MILLISECONDS.toNanos(delayMillis);
    Entry entry = register(callback, momentStart + delay, now + delay);
    if (delay == 0) immediates.add(entry.id());
    else timers.add(entry);
    setBackground(entry.id(), isBackground);
    return entry.id();
  }

  /**
   * Adds the next run of the interval that is running, and returns its id. As in Node.js, the
   * period counts from the start of this run, so the callback's own time does not lengthen it.
   */
  long repeat(Value callback, long periodMillis) {
    long due = runStart + MILLISECONDS.toNanos(periodMillis);
    Entry entry = register(callback, due, due);
    timers.add(entry);
    return entry.id();
  }

  private Entry register(Value callback, long rank, long due) {
    callback.pin();
    Entry entry = new Entry(++lastId, callback, rank, due, owner);
    pending.put(entry.id(), entry);
    return entry;
  }

  void setBackground(long id, boolean isBackground) {
    if (isBackground) foreground.remove(id);
    else if (pending.containsKey(id)) foreground.add(id);
  }

  void cancel(long id) {
    Entry entry = pending.remove(id);
    if (entry != null) timers.remove(entry);
    immediates.remove(id);
    foreground.remove(id);
  }

  void disownPending() {
    owner = ++currentCall;
  }

  boolean isEmpty() {
    return pending.isEmpty();
  }

  boolean hasForeground() {
    return !foreground.isEmpty();
  }

  long nanosUntilNext() {
    if (!immediates.isEmpty()) return 0;
    return timers.isEmpty() ? Long.MAX_VALUE : timers.first().due() - now();
  }

  void moveDueTimersTo(Queue<Runnable> ready) {
    long now = now();
    while (!timers.isEmpty() && timers.first().due() <= now) {
      Entry timer = timers.first();
      timers.remove(timer);
      ready.add(() -> run(timer.id()));
    }
  }

  void moveImmediatesTo(Queue<Runnable> ready) {
    for (long id : immediates) ready.add(() -> run(id));
    immediates.clear();
  }

  /** An earlier callback of the same phase may have cancelled this one. */
  private void run(long id) {
    Entry entry = pending.remove(id);
    if (entry == null) return;
    foreground.remove(id);
    momentStart = -MOMENT;
    runStart = now();
    owner = entry.owner();
    try {
      entry.callback().executeVoid();
    } catch (PolyglotException e) {
      if (entry.owner() == currentCall || e.isCancelled() || e.isInterrupted()) throw e;
      System.getLogger(GraalJsPool.class.getName())
          .log(WARNING, "A callback that a call left behind has failed", e);
    } finally {
      owner = currentCall;
    }
  }

  private long now() {
    return System.nanoTime() - origin;
  }
}
