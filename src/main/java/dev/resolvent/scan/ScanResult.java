package dev.resolvent.scan;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What {@link ImportScanner} has found in one source text. It is immutable. */
public final class ScanResult {
  private final List<ScannedImport> imports;
  private final List<ScannedImport> computedImports;
  private final List<ScannedReference> references;
  private final List<String> unreadLanguages;
  private final @Nullable ScannedPage page;
  private final boolean hasModuleSyntax;
  private final boolean hasCommonJsSigns;
  private final @Nullable Boolean checksTypes;

  ScanResult(
      List<ScannedImport> imports,
      List<ScannedImport> computedImports,
      List<ScannedReference> references,
      Findings findings) {
    this.imports = List.copyOf(imports);
    this.computedImports = List.copyOf(computedImports);
    this.references = List.copyOf(references);
    this.unreadLanguages = List.copyOf(findings.unreadLanguages);
    this.page = findings.page;
    this.hasModuleSyntax = findings.hasModuleSyntax;
    this.hasCommonJsSigns = findings.hasCommonJsSigns;
    this.checksTypes = findings.checksTypes;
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

  /** The other places that name a file, computed or not, in source order. */
  public List<ScannedReference> references() {
    return references;
  }

  /** The {@code lang} of the blocks for which there is no reader, such as "stylus", each once. */
  public List<String> unreadLanguages() {
    return unreadLanguages;
  }

  /** For an HTML page, what it says about how its scripts are resolved. */
  public Optional<ScannedPage> page() {
    return Optional.ofNullable(page);
  }

  /** True if the script starts with TypeScript's ts-check comment, and false for ts-nocheck. */
  public Optional<Boolean> checksTypes() {
    return Optional.ofNullable(checksTypes);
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
    return imports
        + (computedImports.isEmpty() ? "" : ", computed " + computedImports)
        + (references.isEmpty() ? "" : ", references " + references);
  }
}
