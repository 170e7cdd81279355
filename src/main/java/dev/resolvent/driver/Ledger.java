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
 * Notes what one run of a machine has asked about. That decides when its result becomes stale, and
 * what has to be checked again before it may fail. It is also the run's view of its resolver's
 * memo.
 */
final class Ledger implements Memo {
  /** The notes of a caller, which are set aside while a routine that is to be remembered runs. */
  private record Caller(@Nullable Basis basis, int noted, long bits, @Nullable Caller outer) {}

  private final ResultCache cache;
  private final long generation;

  // The notes of the run, or of the innermost routine that is to be remembered.
  private @Nullable Basis basis;
  private int noted;
  private long bits;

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
    Url url = Topic.urlOf(question);
    if (url == null || noted >= Kept.MOST_NOTED) return;
    // A file that has been found is next asked for its real path.
    if (!reply.isAbsence() && basis instanceof Basis.Asked last && last.url().equals(url)) return;
    basis = new Basis.Asked(url, reply.isAbsence(), basis);
    noted++;
    bits |= ChangeLog.bitOf(url);
  }

  private void use(Kept<?> routine) {
    basis = new Basis.Used(routine, basis);
    noted++;
    bits |= routine.bits;
  }

  /** All that the host has called absent, in this run or in a remembered routine that it used. */
  List<Url> missing() {
    Deque<Url> missing = new ArrayDeque<>();
    addMissing(basis, missing);
    for (Caller open = caller; open != null; open = open.outer()) addMissing(open.basis(), missing);
    return List.copyOf(new LinkedHashSet<>(missing));
  }

  /** Remembered routines nest only a few deep. */
  private static void addMissing(@Nullable Basis last, Deque<Url> missing) {
    for (Basis part = last; part != null; part = part.earlier()) {
      if (part instanceof Basis.Asked asked && asked.wasAbsent()) missing.addFirst(asked.url());
      if (part instanceof Basis.Used used) addMissing(used.routine().basis, missing);
    }
  }

  void keepResult(String specifier, Url parent, Resolution result) {
    if (generation != Host.UNCACHEABLE) cache.put(specifier, parent, kept(result));
  }

  @Override
  public <T> @Nullable T recall(Routine<T> routine, Url subject) {
    Kept<T> kept = cache.recall(routine, subject);
    if (kept == null) return null;
    use(kept);
    return kept.value;
  }

  @Override
  public void begin() {
    caller = new Caller(basis, noted, bits, caller);
    basis = null;
    noted = 0;
    bits = 0;
  }

  @Override
  public <T> void keep(Routine<T> routine, Url subject, T result) {
    Kept<T> kept = kept(result);
    Caller resumed = requireNonNull(caller);
    basis = resumed.basis();
    noted = resumed.noted();
    bits = resumed.bits();
    caller = resumed.outer();
    use(kept);
    cache.remember(routine, subject, kept);
  }

  private <T> Kept<T> kept(T value) {
    return new Kept<>(value, basis, noted, bits, generation);
  }
}
