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
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Notes the URLs that one run of a machine asks about. If the run succeeds, they tell when its
 * cached result becomes stale. If it fails, they tell the host what to look for again.
 *
 * <p>The machine also reaches the resolver's cache of routines through this class. Each such
 * routine gets a list of inputs of its own, because later runs use its result without asking its
 * questions.
 */
final class Ledger implements Memo {
  /** A caller's inputs, which are set aside while it waits for a routine that will be cached. */
  private record Caller(
      @Nullable CacheInput lastInput, int inputCount, long urlBits, @Nullable Caller outer) {}

  private final ResultCache cache;
  private final long generation;

  // The inputs of the run, or of the innermost routine in it that will be cached.
  private @Nullable CacheInput lastInput;
  private int inputCount;
  private long urlBits;

  private @Nullable Caller caller;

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
    Url url = Questions.urlOf(question);
    if (url == null || inputCount >= CacheEntry.MOST_INPUTS) return;
    // A file that exists is next asked for its real path, and one input is enough for both.
    if (!reply.isAbsence()
        && lastInput instanceof CacheInput.HostAnswer last
        && last.url().equals(url)) return;
    lastInput = new CacheInput.HostAnswer(url, reply.isAbsence(), lastInput);
    inputCount++;
    urlBits |= ChangeLog.bitOf(url);
  }

  private void use(CacheEntry<?> routine) {
    lastInput = new CacheInput.RoutineResult(routine, lastInput);
    inputCount++;
    urlBits |= routine.urlBits;
  }

  /** All that the host has called absent, in this run or in a remembered routine that it used. */
  List<Url> missing() {
    Deque<Url> missing = new ArrayDeque<>();
    addMissing(lastInput, missing);
    for (Caller open = caller; open != null; open = open.outer())
      addMissing(open.lastInput(), missing);
    return List.copyOf(new LinkedHashSet<>(missing));
  }

  /** This recursion is safe, because cached routines call each other only a few levels deep. */
  private static void addMissing(@Nullable CacheInput last, Deque<Url> missing) {
    for (CacheInput input = last; input != null; input = input.earlier()) {
      if (input instanceof CacheInput.HostAnswer asked && asked.wasAbsent())
        missing.addFirst(asked.url());
      if (input instanceof CacheInput.RoutineResult used)
        addMissing(used.routine().lastInput, missing);
    }
  }

  void keepResult(String specifier, Url parent, Resolution result) {
    if (generation != Host.UNCACHEABLE) cache.put(specifier, parent, entryOf(result));
  }

  @Override
  public <T> @Nullable T recall(Routine<T> routine, Url subject) {
    CacheEntry<T> entry = cache.recall(routine, subject);
    if (entry == null) return null;
    use(entry);
    return entry.value;
  }

  @Override
  public void begin() {
    caller = new Caller(lastInput, inputCount, urlBits, caller);
    lastInput = null;
    inputCount = 0;
    urlBits = 0;
  }

  @Override
  public <T> void keep(Routine<T> routine, Url subject, T result) {
    CacheEntry<T> entry = entryOf(result);
    Caller resumed = requireNonNull(caller);
    lastInput = resumed.lastInput();
    inputCount = resumed.inputCount();
    urlBits = resumed.urlBits();
    caller = resumed.outer();
    use(entry);
    cache.remember(routine, subject, entry);
  }

  private <T> CacheEntry<T> entryOf(T value) {
    return new CacheEntry<>(value, lastInput, inputCount, urlBits, generation);
  }
}
