package dev.resolvent.pack.browser;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.pack.browser.LinkedUnit.Link;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/** Every unit that some entries reach, linked. */
final class UnitGraph {
  private static final int MOST_UNITS = 200_000;

  private record Visit(PackUnit unit, boolean runs) {}

  private record OpenUnit(PackUnit unit, Iterator<Link> links) {}

  private final Map<PackUnit, LinkedUnit> units = new LinkedHashMap<>();

  UnitGraph(PackContext context, List<PackUnit> entries) {
    for (Deque<PackUnit> waiting = new ArrayDeque<>(entries); !waiting.isEmpty(); ) {
      PackUnit unit = waiting.remove();
      if (units.containsKey(unit)) continue;
      if (units.size() == MOST_UNITS)
        throw new ResolveException(
            LIMIT_EXCEEDED, "The pack passes the limit of 200,000 files at " + unit.source());
      context.layout.keyOf(unit);
      LinkedUnit linked = UnitLinker.link(context, unit);
      units.put(unit, linked);
      for (Link link : linked.links) waiting.add(link.target());
    }
  }

  Collection<LinkedUnit> all() {
    return units.values();
  }

  LinkedUnit get(PackUnit unit) {
    return requireNonNull(units.get(unit));
  }

  /**
   * The units without which the entries cannot run. An ES module runs as soon as it is loaded, even
   * if all that names it is a require that is never called.
   */
  Set<PackUnit> neededBy(List<PackUnit> entries) {
    Set<PackUnit> needed = new HashSet<>();
    Set<Visit> seen = new HashSet<>();
    Deque<Visit> waiting = new ArrayDeque<>();
    for (PackUnit entry : entries) waiting.add(new Visit(entry, true));
    while (!waiting.isEmpty()) {
      Visit visit = waiting.remove();
      if (!seen.add(visit)) continue;
      if (visit.runs()) needed.add(visit.unit());
      for (Link link : get(visit.unit()).links) {
        if (visit.runs() && link.isNeeded()) waiting.add(new Visit(link.target(), true));
        else if (link.isStatic()) waiting.add(new Visit(link.target(), !get(link.target()).isLazy));
      }
    }
    return needed;
  }

  /** What some units reach by the links that pass a test, each after all that it names. */
  List<PackUnit> reach(Collection<PackUnit> starts, BiPredicate<PackUnit, Link> follows) {
    List<PackUnit> finished = new ArrayList<>();
    Set<PackUnit> seen = new HashSet<>();
    Deque<OpenUnit> open = new ArrayDeque<>();
    for (PackUnit start : starts) {
      if (seen.add(start)) open.push(new OpenUnit(start, get(start).links.iterator()));
      while (!open.isEmpty()) {
        OpenUnit top = open.element();
        if (!top.links().hasNext()) {
          finished.add(open.pop().unit());
          continue;
        }
        Link link = top.links().next();
        if (follows.test(top.unit(), link) && seen.add(link.target()))
          open.push(new OpenUnit(link.target(), get(link.target()).links.iterator()));
      }
    }
    return finished;
  }
}
