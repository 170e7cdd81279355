package dev.resolvent.compose;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Done;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.stack.FailedSearch;
import dev.resolvent.machine.stack.ForwardingMachine;
import dev.resolvent.machine.stack.NotFoundException;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs one algorithm, and then a second if the first finds nothing. */
final class FallbackMachine extends ForwardingMachine {
  private final String specifier;
  private final Url parent;
  private final Machine first;
  private final Algorithm fallback;
  private Machine current;
  private Done firstDone = new Done(Done.Status.UNRESOLVED, false);

  /** Set if the first algorithm has thrown MODULE_NOT_FOUND instead of ending without a result. */
  private @Nullable ResolveException firstError;

  FallbackMachine(String specifier, Url parent, Algorithm first, Algorithm fallback) {
    this.specifier = specifier;
    this.parent = parent;
    this.first = first.start(specifier, parent);
    this.fallback = fallback;
    this.current = this.first;
  }

  @Override
  protected Machine current() {
    return current;
  }

  private boolean hasFallenBack() {
    return current != first;
  }

  @Override
  protected Step advance(Function<Machine, Step> call) {
    Step step = onCurrent(call);
    if (step instanceof Done done && !hasFallenBack() && first.found() == null) {
      firstDone = done;
      current = fallback.start(specifier, parent);
      shareWith(current);
      step = onCurrent(Machine::step);
    }
    // If only the first algorithm had candidates, the whole has still had some.
    boolean addsNothing =
        hasFallenBack() && step instanceof Done done && done.status() == Done.Status.UNRESOLVED;
    return addsNothing ? firstDone : step;
  }

  private Step onCurrent(Function<Machine, Step> call) {
    try {
      return call.apply(current);
    } catch (ResolveException e) {
      if (e.code() != MODULE_NOT_FOUND) throw e;
      if (hasFallenBack()) throw togetherWithFirst(e);
      firstError = e;
      return new Done(Done.Status.YIELDED, false);
    }
  }

  @Override
  public ResolveException notFound() {
    return hasFallenBack() ? togetherWithFirst(current.notFound()) : first.notFound();
  }

  private ResolveException togetherWithFirst(ResolveException later) {
    ResolveException earlier = firstError != null ? firstError : first.notFound();
    return new NotFoundException(
        () ->
            FailedSearch.of(earlier, specifier, parent)
                .and(FailedSearch.of(later, specifier, parent)));
  }

  @Override
  public String reason() {
    if (!hasFallenBack()) return first.reason();
    return current.reason().isEmpty() ? "fallback" : "fallback > " + current.reason();
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(first.warnings().stream(), current.warnings().stream())
        .distinct()
        .toList();
  }

  @Override
  public List<String> notes() {
    return Stream.concat(first.notes().stream(), current.notes().stream()).distinct().toList();
  }
}
