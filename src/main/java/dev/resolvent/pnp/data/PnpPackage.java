package dev.resolvent.pnp.data;

import dev.resolvent.manifest.text.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One instance of a package. Only the reader changes it, and only until the table is complete. */
final class PnpPackage {
  /** What a peer dependency leads to if no package provides it. */
  static final PnpPackage UNMET_PEER = new PnpPackage("", "");

  /** The name and the reference are the locator. The top level has null for both. */
  final @Nullable String name;

  final @Nullable String reference;

  /**
   * The path from the project, such as "./packages/a/"; null unless the table has listed the
   * package.
   */
  @Nullable String location;

  /** The packages by the names that they are imported under, which differ for an alias. */
  Map<String, PnpPackage> dependencies = Map.of();

  boolean isExcludedFromFallback;
  boolean isWorkspace;

  PnpPackage(@Nullable String name, @Nullable String reference) {
    this.name = name;
    this.reference = reference;
  }

  /** The locator in quotes, without the hash that tells the instances of a package apart. */
  String label() {
    if (name == null || reference == null) return "the top level";
    int hash = reference.startsWith("virtual:") ? reference.indexOf('#') : -1;
    return Text.quoted(name + "@" + reference.substring(hash + 1));
  }
}
