package dev.resolvent.scan;

import org.jspecify.annotations.Nullable;

/** A place that may hold an import. It is filled in as the tokens that follow it are read. */
sealed class ImportSite permits ReferenceSite {
  final ScannedImport.Kind kind;

  /** The offset of the specifier, or of the expression in its place. */
  final int start;

  /** The offset after the specifier or expression, or 0 until that is reached. */
  int end;

  boolean isLiteral;
  boolean isTypeOnly;
  boolean isOptional;
  boolean hasOnlyInlineTypes;
  boolean isDeferred;
  boolean isLeftToRuntime;
  @Nullable String typeAttribute;
  @Nullable String importsAttribute;
  @Nullable String fixedStart;

  /** The specifier, unless it is still to be read from between the two offsets. */
  @Nullable String specifier;

  /** This stays false for what only looks like an import, such as a method named "require". */
  boolean isConfirmed;

  ImportSite(ScannedImport.Kind kind, int start) {
    this.kind = kind;
    this.start = start;
  }

  /** Makes this a site whose target the text does not tell, though its specifier is a literal. */
  void makeComputed() {
    isLiteral = false;
    specifier = null;
    fixedStart = null;
  }
}
