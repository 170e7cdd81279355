package dev.resolvent.scan;

import java.util.List;

/** What {@link ImportScanner} has found in one source text. It is immutable. */
public final class ScanResult {
  private final List<ScannedImport> imports;
  private final List<ScannedImport> computedImports;
  private final boolean hasModuleSyntax;
  private final boolean hasCommonJsSigns;

  ScanResult(
      List<ScannedImport> imports,
      List<ScannedImport> computedImports,
      boolean hasModuleSyntax,
      boolean hasCommonJsSigns) {
    this.imports = List.copyOf(imports);
    this.computedImports = List.copyOf(computedImports);
    this.hasModuleSyntax = hasModuleSyntax;
    this.hasCommonJsSigns = hasCommonJsSigns;
  }

  /** The imports whose specifier is a literal, in source order. */
  public List<ScannedImport> imports() {
    return imports;
  }

  /**
   * The calls of {@code import()} and {@code require()} with any other argument, in source order.
   */
  public List<ScannedImport> computedImports() {
    return computedImports;
  }

  /**
   * Whether the source has an {@code import} or {@code export} declaration, or {@code import.meta}.
   */
  public boolean hasModuleSyntax() {
    return hasModuleSyntax;
  }

  /**
   * Whether the source calls {@code require}, or uses {@code module.exports} or a member of {@code
   * exports}. Scopes are not followed, so a bundle that defines these names for itself has the
   * signs too.
   */
  public boolean hasCommonJsSigns() {
    return hasCommonJsSigns;
  }

  @Override
  public String toString() {
    return computedImports.isEmpty()
        ? imports.toString()
        : imports + ", computed " + computedImports;
  }
}
