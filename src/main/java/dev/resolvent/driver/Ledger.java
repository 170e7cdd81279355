package dev.resolvent.driver;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.stack.Memo;
import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Notes what one run of a machine has asked about. That decides when its result becomes stale, and
 * what has to be checked again before it may fail. It is also the run's view of its resolver's
 * memo.
 */
final class Ledger implements Memo {
  /** What a run, or one remembered routine within it, has asked so far. */
  private static final class Page {
    final @Nullable Page outer;
    Url[] asked = new Url[8];
    int count;
    long bits;
    List<Url> missing = List.of();
    List<Kept<?>> used = List.of();

    Page(@Nullable Page outer) {
      this.outer = outer;
    }

    void use(Kept<?> kept) {
      if (used.isEmpty()) used = new ArrayList<>(4);
      used.add(kept);
    }
  }

  /** A run that asks more than this is not worth the memory, and is stale after any change. */
  private static final int MOST_NOTED = 4_096;

  private final ResultCache cache;
  private final long generation;
  private Page page = new Page(null);

  /** {@code generation} is the host's from before the first question. */
  Ledger(ResultCache cache, long generation) {
    this.cache = cache;
    this.generation = generation;
  }

  Machine start(Algorithm algorithm, String specifier, Url parent) {
    Machine machine = algorithm.start(specifier, parent);
    if (generation != Host.UNCACHEABLE && machine instanceof Memo.User user) user.use(this);
    return machine;
  }

  void note(Step question, HostReply reply) {
    Url url = Topic.urlOf(question);
    Page current = page;
    if (url == null || current.count == MOST_NOTED) return;
    if (current.count == current.asked.length)
      current.asked = Arrays.copyOf(current.asked, 2 * current.count);
    current.asked[current.count++] = url;
    current.bits |= ChangeLog.bitOf(url);
    if (!reply.isAbsence()) return;
    if (current.missing.isEmpty()) current.missing = new ArrayList<>(4);
    current.missing.add(url);
  }

  /** All that the host has called absent, in this run or in a remembered routine that it used. */
  List<Url> missing() {
    Set<Url> missing = new LinkedHashSet<>();
    Deque<Kept<?>> used = new ArrayDeque<>();
    for (Page open = page; open != null; open = open.outer) {
      missing.addAll(open.missing);
      used.addAll(open.used);
    }
    while (!used.isEmpty()) {
      Kept<?> routine = used.pop();
      missing.addAll(routine.missing);
      used.addAll(routine.used);
    }
    return List.copyOf(missing);
  }

  void keepResult(String specifier, Url parent, Resolution result) {
    if (generation != Host.UNCACHEABLE) cache.put(specifier, parent, kept(result, List.of()));
  }

  @Override
  public <T> @Nullable T recall(Routine<T> routine, Url subject) {
    Kept<T> kept = cache.recall(routine, subject);
    if (kept == null) return null;
    page.use(kept);
    return kept.value;
  }

  @Override
  public void begin() {
    page = new Page(page);
  }

  @Override
  public <T> void keep(Routine<T> routine, Url subject, T result) {
    Kept<T> kept = kept(result, page.missing);
    page = requireNonNull(page.outer);
    page.use(kept);
    cache.remember(routine, subject, kept);
  }

  private <T> Kept<T> kept(T value, List<Url> missing) {
    Url[] asked = page.count == MOST_NOTED ? null : Arrays.copyOf(page.asked, page.count);
    return new Kept<>(value, asked, page.bits, missing, page.used, generation);
  }
}
