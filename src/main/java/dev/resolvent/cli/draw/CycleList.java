package dev.resolvent.cli.draw;

import dev.resolvent.cli.draw.Diagram.Box;
import dev.resolvent.cli.terminal.Output;
import dev.resolvent.cli.terminal.Terminal.Style;
import dev.resolvent.manifest.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Prints each group of a diagram's boxes that import each other, with a shortest cycle in it. */
public final class CycleList {
  private CycleList() {}

  /** {@code noun} is what a box stands for. */
  public static void print(Diagram diagram, String noun, Output out) {
    for (Diagram.Tangle tangle : diagram.tangles) {
      List<Box> ring = tangle.ring();
      out.text(ring.get(0).label).raw("\n");
      for (int i = 1; i <= ring.size(); i++) {
        Box next = ring.get(i % ring.size());
        out.text(Style.CAUTION, "  → ").text(next.label);
        if (ring.get(i - 1).arrows.get(next) == Diagram.Use.DYNAMIC)
          out.text(Style.FAINT, " (by import())");
        out.raw("\n");
      }
      Set<Box> others = new LinkedHashSet<>(tangle.members());
      ring.forEach(others::remove);
      if (!others.isEmpty())
        out.text(
                Style.FAINT,
                "  In cycles with these, " + Text.count(others.size(), "more " + noun) + ":")
            .raw("\n");
      for (Box box : others) out.raw("    ").text(box.label).raw("\n");
      out.raw("\n");
    }
    out.raw(diagram.tangles.isEmpty() ? "No cycles" : Text.count(diagram.tangles.size(), "cycle"))
        .raw(".\n");
  }
}
