package dev.resolvent.scan;

import org.jspecify.annotations.Nullable;

/** A place that may hold a reference. */
final class ReferenceSite extends ImportSite {
  final ScannedReference.Kind referenceKind;
  boolean isVirtual;
  ScannedReference.@Nullable Glob glob;
  ScannedReference.@Nullable Context context;

  ReferenceSite(ScannedReference.Kind referenceKind, ScannedImport.Kind kind, int start) {
    super(kind, start);
    this.referenceKind = referenceKind;
  }
}
