package dev.resolvent.project.rules;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Done;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.stack.ForwardingMachine;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs an import's routes in turn, until one of them finds something that counts. */
final class RouteMachine extends ForwardingMachine {
  private final Routes routes;
  private final String specifier;
  private final Url importer;
  private Route route;
  private Machine machine;

  /** The failure that the import reports if no route succeeds. */
  private @Nullable Supplier<ResolveException> failure;

  private Route.Blame blame = Route.Blame.NONE;
  private boolean wasFailureThrown;
  private List<String> earlierNotes = List.of();
  private List<String> earlierWarnings = List.of();

  RouteMachine(Routes routes, String specifier, Url importer) {
    this.routes = routes;
    this.specifier = specifier;
    this.importer = importer;
    this.route = requireNonNull(routes.next(false));
    this.machine = route.start(specifier, importer);
  }

  @Override
  protected Machine current() {
    return machine;
  }

  @Override
  protected Step advance(Function<Machine, Step> call) {
    for (Function<Machine, Step> next = call; ; next = Machine::step) {
      Step step = attempt(next);
      if (step != null) return step;
      Route later = routes.next(blame == Route.Blame.CERTAIN);
      if (later == null && wasFailureThrown) throw notFound();
      if (later == null) return new Done(Done.Status.YIELDED, false);
      earlierNotes = notes();
      earlierWarnings = warnings();
      route = later;
      machine = later.start(specifier, importer);
      shareWith(machine);
    }
  }

  /** Returns null once the current route has failed. */
  private @Nullable Step attempt(Function<Machine, Step> call) {
    try {
      Step step = call.apply(machine);
      if (!(step instanceof Done) || found() != null) return step;
      if (machine.found() == null) fail(machine::notFound, false);
    } catch (ResolveException e) {
      // A broken file on the usual route is the real fault, and no later route may explain it away.
      boolean isBrokenFile = route.blame() != Route.Blame.NONE && !ProjectRules.isAboutTheImport(e);
      if (isBrokenFile || e.code() == IO_FAILURE || e.code() == LIMIT_EXCEEDED) throw e;
      fail(() -> e, true);
    }
    return null;
  }

  private void fail(Supplier<ResolveException> error, boolean wasThrown) {
    if (failure != null && route.blame().compareTo(blame) <= 0) return;
    failure = error;
    blame = route.blame();
    wasFailureThrown = wasThrown;
  }

  @Override
  public @Nullable Resolution found() {
    Resolution found = machine.found();
    return found == null || route.accepts() == null || route.accepts().test(found) ? found : null;
  }

  @Override
  public ResolveException notFound() {
    return failure == null ? machine.notFound() : failure.get();
  }

  @Override
  public String reason() {
    String inner = machine.reason();
    return route.label().isEmpty() || inner.isEmpty()
        ? route.label() + inner
        : route.label() + " > " + inner;
  }

  @Override
  public List<String> notes() {
    String doubt = found() == null ? null : routes.doubt();
    return union(
        earlierNotes, doubt == null ? machine.notes() : List.of("It is unverified. " + doubt));
  }

  @Override
  public List<String> warnings() {
    return union(earlierWarnings, machine.warnings());
  }

  private static List<String> union(List<String> earlier, List<String> later) {
    if (earlier.isEmpty()) return later;
    return Stream.concat(earlier.stream(), later.stream()).distinct().toList();
  }
}
