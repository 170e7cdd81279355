package dev.resolvent.cli.draw;

import dev.resolvent.cli.draw.Diagram.Box;
import dev.resolvent.cli.draw.Diagram.Use;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Writes a diagram as a Mermaid flowchart. */
public final class MermaidFormat {
  // Mermaid's own defaults, which a diagram cannot raise by itself.
  private static final int MOST_ARROWS = 500;
  private static final int MOST_CHARACTERS = 50_000;

  private MermaidFormat() {}

  public static String of(Diagram diagram) {
    StringBuilder out = new StringBuilder("flowchart LR\n");
    Set<Palette> used = EnumSet.noneOf(Palette.class);
    for (Box box : diagram.boxes) {
      used.add(Palette.of(box));
      out.append(
          "  n"
              + box.number
              + "(\""
              + escaped(box.caption())
              + "\"):::"
              + nameOf(Palette.of(box))
              + "\n");
    }
    Map<Palette, StringJoiner> marked = new EnumMap<>(Palette.class);
    int arrows = 0;
    for (Box from : diagram.boxes) {
      for (Map.Entry<Box, Use> arrow : from.arrows.entrySet()) {
        out.append(
            "  n"
                + from.number
                + " "
                + lineOf(arrow.getValue())
                + " n"
                + arrow.getKey().number
                + "\n");
        Palette colours = Palette.ofArrow(from, arrow.getKey());
        if (colours != null)
          marked
              .computeIfAbsent(colours, unused -> new StringJoiner(","))
              .add(Integer.toString(arrows));
        arrows++;
      }
    }
    for (Palette colours : used) {
      out.append(
          "  classDef "
              + nameOf(colours)
              + " fill:"
              + colours.fill
              + ",stroke:"
              + colours.line
              + ",color:"
              + colours.text
              + "\n");
    }
    marked.forEach(
        (colours, numbers) ->
            out.append(
                "  linkStyle " + numbers + " stroke:" + colours.line + ",stroke-width:3px\n"));
    return out.toString();
  }

  /** Why Mermaid will refuse the source of a diagram, if it will. */
  public static List<String> warnings(Diagram diagram, String source) {
    int arrows = diagram.boxes.stream().mapToInt(box -> box.arrows.size()).sum();
    String advice = " Draw less with --by package, --shallow, --why or --cycles.";
    if (arrows > MOST_ARROWS)
      return List.of(
          "The picture has "
              + arrows
              + " arrows, and before version 13 Mermaid refuses more than "
              + MOST_ARROWS
              + " unless its maxEdges is raised."
              + advice);
    if (source.length() <= MOST_CHARACTERS) return List.of();
    return List.of(
        "The picture has "
            + source.length()
            + " characters, and Mermaid refuses more than "
            + MOST_CHARACTERS
            + " unless its maxTextSize is raised."
            + advice);
  }

  private static String nameOf(Palette colours) {
    return colours.name().toLowerCase(Locale.ROOT);
  }

  private static String lineOf(Use use) {
    return switch (use) {
      case STATIC -> "-->";
      case DYNAMIC -> "-.->";
      case REFERENCE -> "-.->|reference|";
      case TYPES -> "-.->|types|";
    };
  }

  /** Mermaid reads HTML, Markdown and icons in a label, so other signs become character codes. */
  private static String escaped(String text) {
    StringBuilder out = new StringBuilder();
    int[] characters = text.codePoints().toArray();
    for (int i = 0; i < characters.length; i++) {
      int c = characters[i];
      boolean isInWord =
          i > 0
              && i + 1 < characters.length
              && Character.isLetterOrDigit(characters[i - 1])
              && Character.isLetterOrDigit(characters[i + 1]);
      boolean isPlain =
          (c < 0x80 && Character.isLetterOrDigit(c))
              || c == '/'
              || c == '.'
              || (isInWord && (c == '-' || c == '_'));
      if (isPlain) out.appendCodePoint(c);
      else out.append('#').append(c).append(';');
    }
    return out.length() == 0 ? "#32;" : out.toString();
  }
}
