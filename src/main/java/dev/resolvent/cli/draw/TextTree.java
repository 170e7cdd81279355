package dev.resolvent.cli.draw;

import static java.util.Objects.requireNonNull;

import dev.resolvent.cli.draw.Diagram.Box;
import dev.resolvent.cli.draw.Diagram.Role;
import dev.resolvent.cli.draw.Diagram.Use;
import dev.resolvent.cli.terminal.Output;
import dev.resolvent.cli.terminal.Terminal.Style;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;

/** Prints a diagram as a tree, in which each box lists its imports once. */
public final class TextTree {
  /** A deeper branch starts again at the margin, so that a long chain takes linear space. */
  private static final int DEEPEST = 24;

  private record Branch(Box box, Iterator<Box> rest, String indent) {}

  private final Diagram diagram;
  private final Output out;
  private final Set<Box> listed = new HashSet<>();
  private final Deque<Box> continued = new ArrayDeque<>();
  private final Set<Box> postponed = new HashSet<>();

  public TextTree(Diagram diagram, Output out) {
    this.diagram = diagram;
    this.out = out;
  }

  /** The entries that nothing imports come first, since the others show up beneath them. */
  public void print() {
    Set<Box> imported = new HashSet<>();
    for (Box box : diagram.boxes) imported.addAll(box.arrows.keySet());
    for (Box box : diagram.boxes) {
      if (!imported.contains(box)) printRoot(box);
    }
    for (Box box : diagram.boxes) printRoot(box);
  }

  private void printRoot(Box root) {
    if (!listed.add(root)) return;
    printLabel(root);
    out.raw("\n");
    printBeneath(root);
    while (!continued.isEmpty()) {
      Box next = continued.remove();
      postponed.remove(next);
      out.text(next.label).text(Style.FAINT, " (continued)").raw("\n");
      printBeneath(next);
    }
  }

  private void printBeneath(Box root) {
    Deque<Branch> path = new ArrayDeque<>();
    path.push(new Branch(root, root.arrows.keySet().iterator(), ""));
    while (!path.isEmpty()) {
      Branch branch = path.element();
      if (!branch.rest().hasNext()) {
        path.pop();
        continue;
      }
      Box box = branch.rest().next();
      boolean isLast = !branch.rest().hasNext();
      out.text(Style.FAINT, branch.indent() + (isLast ? "└── " : "├── "));
      printLabel(box);
      Use use = branch.box().arrows.get(box);
      if (use != Use.STATIC) out.text(Style.FAINT, " (" + Output.word(requireNonNull(use)) + ")");
      boolean isNew = listed.add(box);
      if (!isNew && branch.box().closesCycleWith(box)) {
        out.text(Style.CAUTION, " (cycle)");
      } else if (!box.arrows.isEmpty()) {
        if (isNew && path.size() == DEEPEST) {
          continued.add(box);
          postponed.add(box);
        }
        if (postponed.contains(box)) out.text(Style.FAINT, " (see below)");
        else if (!isNew) out.text(Style.FAINT, " (see above)");
        else
          path.push(
              new Branch(
                  box,
                  box.arrows.keySet().iterator(),
                  branch.indent() + (isLast ? "    " : "│   ")));
      }
      out.raw("\n");
    }
  }

  private void printLabel(Box box) {
    if (box.role == Role.BROKEN) out.text(Style.BAD, "✗ " + box.label + " (" + box.error + ")");
    else if (box.role == Role.ABSENT) out.text(Style.FAINT, box.label + " (optional, not found)");
    else out.text(box.role == Role.BUILTIN ? Style.FAINT : Style.PLAIN, box.label);
  }
}
