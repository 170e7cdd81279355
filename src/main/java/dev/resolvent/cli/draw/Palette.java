package dev.resolvent.cli.draw;

import org.jspecify.annotations.Nullable;

/** The colours of a box, which DOT and Mermaid share. */
enum Palette {
  ENTRY("#dbeafe", "#1d4ed8", "#111827"),
  OWN("#ffffff", "#475569", "#111827"),
  DEPENDENCY("#f1f5f9", "#94a3b8", "#334155"),
  BUILTIN("#ffffff", "#cbd5e1", "#64748b"),
  CYCLE("#fef3c7", "#d97706", "#111827"),
  BROKEN("#dc2626", "#dc2626", "#ffffff");

  final String fill;
  final String line;
  final String text;

  Palette(String fill, String line, String text) {
    this.fill = fill;
    this.line = line;
    this.text = text;
  }

  static Palette of(Diagram.Box box) {
    if (box.cycle >= 0) return CYCLE;
    return switch (box.role) {
      case ENTRY -> ENTRY;
      case OWN -> OWN;
      case DEPENDENCY -> DEPENDENCY;
      case BUILTIN, ABSENT -> BUILTIN;
      case BROKEN -> BROKEN;
    };
  }

  /** The colours of an arrow that should stand out, or null for an ordinary one. */
  static @Nullable Palette ofArrow(Diagram.Box from, Diagram.Box to) {
    if (to.role == Diagram.Role.BROKEN) return BROKEN;
    return from.closesCycleWith(to) ? CYCLE : null;
  }
}
