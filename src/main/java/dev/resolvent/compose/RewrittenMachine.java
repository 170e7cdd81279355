package dev.resolvent.compose;

import dev.resolvent.machine.Machine;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.stack.FailedSearch;
import dev.resolvent.machine.stack.ForwardingMachine;
import dev.resolvent.machine.stack.NotFoundException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.function.Function;

/** Resolves a rewritten specifier, and puts the written one back into traces and errors. */
final class RewrittenMachine extends ForwardingMachine {
  private final String written;
  private final String rewritten;
  private final Url parent;
  private final Machine machine;

  RewrittenMachine(String written, String rewritten, Url parent, Machine machine) {
    this.written = written;
    this.rewritten = rewritten;
    this.parent = parent;
    this.machine = machine;
  }

  @Override
  protected Machine current() {
    return machine;
  }

  @Override
  protected Step advance(Function<Machine, Step> call) {
    try {
      return call.apply(machine);
    } catch (ResolveException e) {
      String context = "Cannot resolve " + Text.quoted(written) + ", which is rewritten as ";
      ResolveException named =
          new ResolveException(
              e.code(), context + Text.quoted(rewritten) + ". " + e.getMessage(), e.tried());
      named.initCause(e);
      throw named;
    }
  }

  @Override
  public ResolveException notFound() {
    ResolveException inner = machine.notFound();
    String note = "It is rewritten as " + Text.quoted(rewritten) + ".";
    FailedSearch asWritten = new FailedSearch(written, parent, note, List.of());
    return new NotFoundException(() -> asWritten.and(FailedSearch.of(inner, rewritten, parent)));
  }

  @Override
  public String reason() {
    String rule = Text.quoted(written) + " rewritten as " + Text.quoted(rewritten);
    return machine.reason().isEmpty() ? rule : rule + " > " + machine.reason();
  }
}
