package dev.resolvent.pack.browser;

import dev.resolvent.graph.ImportEdge;
import dev.resolvent.pack.output.PackFile;
import dev.resolvent.pack.output.PackFindings;
import java.util.ArrayList;
import java.util.List;

/** What a unit needs, what is wrong with it, and how to make its bytes. */
final class LinkedUnit {
  /**
   * A unit that another one names.
   *
   * @param isStatic whether a browser loads it along with the importer
   * @param isNeeded false if the importer may well run without it
   */
  record Link(PackUnit target, boolean isStatic, boolean isNeeded) {}

  /** An import that cannot be packed. What could not be found out stops the pack at once. */
  record Fault(ImportEdge edge, boolean isNeeded) {
    Fault {
      PackFindings.throwIfUndecided(edge.error().orElseThrow());
    }
  }

  final PackUnit unit;
  final List<Link> links = new ArrayList<>();
  final List<Fault> faults = new ArrayList<>();

  /** Whether its code waits for a call of require, and does not run when it is loaded. */
  boolean isLazy;

  /** It may be called only once the walk is over, and holds no source in the meantime. */
  PackFile.Contents contents = out -> {};

  LinkedUnit(PackUnit unit) {
    this.unit = unit;
  }
}
