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

  /** The specifier, if it is not written as a string of JavaScript. */
  @Nullable String specifier;

  /** This stays false for what only looks like an import, such as a method named "require". */
  boolean isConfirmed;

  /** For a call, how many brackets are open among its arguments. */
  int depth;

  /** For a call, the unfinished call whose arguments it stands in. */
  @Nullable ImportSite enclosingCall;

  ImportSite(ScannedImport.Kind kind, int start) {
    this.kind = kind;
    this.start = start;
  }
}
