package dev.resolvent.cli.draw;

import dev.resolvent.cli.draw.Diagram.Box;
import dev.resolvent.cli.draw.Diagram.Use;
import java.util.StringJoiner;

/** Writes a diagram in the language of Graphviz. */
public final class DotFormat {
  private static final String HEAD =
      """
      digraph modules {
        graph [rankdir=LR, nodesep=0.2, ranksep=0.5, pad=0.2];
        node [shape=box, style="rounded,filled", fontname="Helvetica", fontsize=11, height=0.3, margin="0.15,0.05"];
        edge [color="#64748b", arrowsize=0.7];
      """;

  private DotFormat() {}

  public static String of(Diagram diagram) {
    StringBuilder out = new StringBuilder(HEAD);
    for (Box box : diagram.boxes) {
      Palette colours = Palette.of(box);
      out.append(
          "  n"
              + box.number
              + " [label=\""
              + escaped(box.caption())
              + "\", fillcolor=\""
              + colours.fill);
      out.append("\", color=\"" + colours.line + "\", fontcolor=\"" + colours.text + "\"];\n");
    }
    for (Box from : diagram.boxes) {
      from.arrows.forEach(
          (to, use) -> {
            StringJoiner looks = new StringJoiner(", ", " [", "]").setEmptyValue("");
            Palette colours = Palette.ofArrow(from, to);
            if (colours != null) looks.add("color=\"" + colours.line + "\", penwidth=2");
            if (use == Use.REFERENCE) looks.add("arrowhead=empty");
            if (use != Use.STATIC) looks.add(use == Use.TYPES ? "style=dotted" : "style=dashed");
            out.append("  n" + from.number + " -> n" + to.number + looks + ";\n");
          });
    }
    return out.append("}\n").toString();
  }

  /** Graphviz reads both backslash escapes and HTML entities in a label. */
  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
  }
}
