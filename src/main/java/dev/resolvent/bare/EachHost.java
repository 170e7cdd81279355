package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.text.Text;
import java.util.List;

/** Searches once for each host, and takes those for which it finds something off the list. */
abstract class EachHost extends InTurn<AddonHost> {
  private final List<AddonHost> unserved;

  EachHost(List<AddonHost> unserved) {
    super(List.copyOf(unserved), Stop.NEVER);
    this.unserved = unserved;
  }

  abstract Routine searchFor(AddonHost host);

  /** The conditions that the candidates for a host carry. */
  abstract List<String> conditionsOf(AddonHost host);

  @Override
  final Routine routineFor(AddonHost host) {
    return new Routine() {
      @Override
      protected Move start() {
        matchedConditions().addAll(conditionsOf(host));
        return call(searchFor(host), this::leave);
      }

      private Move leave(Status status) {
        List<String> matched = matchedConditions();
        matched.subList(matched.size() - conditionsOf(host).size(), matched.size()).clear();
        if (status == Status.RESOLVED) unserved.remove(host);
        return finish(status);
      }

      @Override
      protected String rule() {
        return "host " + Text.quoted(host.name());
      }
    };
  }
}
