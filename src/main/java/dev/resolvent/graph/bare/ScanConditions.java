package dev.resolvent.graph.bare;

import dev.resolvent.bare.runtime.BareCondition;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.ScannedReference;
import org.jspecify.annotations.Nullable;

/** Tells under which condition Bare resolves what a scan has found. */
public final class ScanConditions {
  private ScanConditions() {}

  /** The condition of an import; null for one that Bare strips together with the types. */
  public static @Nullable BareCondition of(ScannedImport source) {
    if (source.isTypeOnly()) return null;
    return source.kind() == ScannedImport.Kind.REQUIRE
        ? BareCondition.REQUIRE
        : BareCondition.IMPORT;
  }

  /** The condition of a reference; null for one that Bare does not follow. */
  public static @Nullable BareCondition of(ScannedReference reference) {
    if (reference.isComputed()) return null;
    return switch (reference.kind()) {
      case ADDON -> BareCondition.ADDON;
      case ASSET -> BareCondition.ASSET;
      case MODULE_REQUIRE, REQUIRE_RESOLVE, META_RESOLVE -> of(reference.asImport());
      default -> null;
    };
  }
}
