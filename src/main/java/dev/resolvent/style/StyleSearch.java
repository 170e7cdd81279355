package dev.resolvent.style;

import dev.resolvent.machine.Done;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.stack.Advice;
import dev.resolvent.machine.stack.FailedSearch;
import dev.resolvent.machine.stack.ForwardingMachine;
import dev.resolvent.machine.stack.NotFoundException;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs machines in turn until one finds a file. Each tries another spelling of one import, so a
 * package that does not export one of them ends the search only if no other is found.
 */
final class StyleSearch extends ForwardingMachine {
  /** A package does not offer a name, or maps it to a file that is missing. */
  private static final Set<ErrorCode> REFUSALS =
      Set.of(
          ErrorCode.PACKAGE_PATH_NOT_EXPORTED,
          ErrorCode.PACKAGE_IMPORT_NOT_DEFINED,
          ErrorCode.MODULE_NOT_FOUND);

  private final String specifier;
  private final Url parent;
  private final List<Supplier<Machine>> attempts;

  /**
   * An error reports only the search beside the file and the first request to a bundler. The later
   * requests are other spellings of that one.
   */
  private final Machine first;

  private @Nullable Machine second;
  private Machine current;
  private int next = 1;
  private @Nullable ResolveException refusal;

  StyleSearch(String specifier, Url parent, List<Supplier<Machine>> attempts) {
    this.specifier = specifier;
    this.parent = parent;
    this.attempts = attempts;
    this.first = attempts.get(0).get();
    this.current = first;
  }

  @Override
  protected Machine current() {
    return current;
  }

  @Override
  protected Step advance(Function<Machine, Step> call) {
    Step step = passingOverRefusal(call);
    while (step instanceof Done && current.found() == null) {
      if (next == attempts.size()) {
        if (refusal != null) throw refusal;
        return new Done(Done.Status.YIELDED, false);
      }
      current = attempts.get(next++).get();
      if (second == null) second = current;
      shareWith(current);
      step = passingOverRefusal(Machine::step);
    }
    return step;
  }

  private Step passingOverRefusal(Function<Machine, Step> call) {
    try {
      return call.apply(current);
    } catch (ResolveException e) {
      if (!REFUSALS.contains(e.code())) throw e;
      // Only the refusal of the name as it is written means something to its author.
      if (current == second) refusal = e;
      return new Done(Done.Status.UNRESOLVED, false);
    }
  }

  @Override
  public ResolveException notFound() {
    FailedSearch written =
        new FailedSearch(specifier, parent, Advice.NONE, List.of(), 0, List.of(), List.of());
    ResolveException earlier = first.notFound();
    ResolveException later = second == null ? earlier : second.notFound();
    return new NotFoundException(
        () ->
            written
                .and(FailedSearch.of(earlier, specifier, parent))
                .and(FailedSearch.of(later, specifier, parent)));
  }
}
