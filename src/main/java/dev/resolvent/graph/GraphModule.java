package dev.resolvent.graph;

import dev.resolvent.bare.BareType;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;

/** One file in a {@link ModuleGraph}. Its host's {@code read(module.url())} gives its bytes. */
public final class GraphModule {
  private final Visit visit;
  private final Format format;
  private final List<ImportEdge> imports;

  /** {@code declared} is the format that the module's name and package give it. */
  GraphModule(Visit visit, Format declared) {
    this.visit = visit;
    ScanResult scan = visit.scan();
    boolean hasReferences = false;
    for (ImportEdge edge : visit.edges()) hasReferences |= edge.reference().isPresent();
    imports =
        hasReferences
            ? visit.edges().stream().filter(edge -> edge.reference().isEmpty()).toList()
            : visit.edges();
    BareType type = visit.type();
    if (type != null) format = formatOf(type);
    else if (declared != Format.UNDETERMINED || scan == null) format = declared;
    else if (scan.hasModuleSyntax()) format = Format.MODULE;
    else format = scan.hasCommonJsSigns() ? Format.COMMONJS : Format.UNDETERMINED;
  }

  private Format formatOf(BareType type) {
    return switch (type) {
      case MODULE -> Format.MODULE;
      case JSON -> Format.JSON;
      case ADDON -> Format.ADDON;
      // Bare calls whatever it does not know a script, a picture too.
      case SCRIPT -> isScanned() && !isSheetOrPage() ? Format.COMMONJS : Format.UNDETERMINED;
      case BUNDLE, BINARY, TEXT, UNKNOWN -> Format.UNDETERMINED;
    };
  }

  private boolean isSheetOrPage() {
    return ImportScanner.canScan(url().name()) && !ImportScanner.isScript(url().name());
  }

  /** The module's URL, which has no fragment, and has a query only if a server answers for it. */
  public Url url() {
    return visit.url();
  }

  /** Its imports, in source order; none if it was not {@link #isScanned scanned}. */
  public List<ImportEdge> imports() {
    return imports;
  }

  /**
   * The other ways in which it names files. A graph has them only with a {@link Linker}, or for
   * Bare.
   */
  public List<ImportEdge> references() {
    if (imports.size() == edges().size()) return List.of();
    return edges().stream().filter(edge -> edge.reference().isPresent()).toList();
  }

  /** Its {@link #imports} and its {@link #references}. */
  public List<ImportEdge> edges() {
    return visit.edges();
  }

  /** All that its source says, if it was {@link #isScanned scanned}. */
  public Optional<ScanResult> scan() {
    return Optional.ofNullable(visit.scan());
  }

  /** Its calls of {@code import()} and {@code require()} that no graph can follow. */
  public List<ScannedImport> computedImports() {
    ScanResult scan = visit.scan();
    return scan == null ? List.of() : scan.computedImports();
  }

  /** False for a file that is no script, lies beyond a boundary, or has an {@link #error}. */
  public boolean isScanned() {
    return visit.scan() != null;
  }

  /** Why the file could not be read or scanned. */
  public Optional<ResolveException> error() {
    return Optional.ofNullable(visit.error());
  }

  /** The format that the rules give it or, where they leave that open, that its source shows. */
  public Format format() {
    return format;
  }

  /**
   * Whether its source is written as CommonJS: it uses {@code require} or {@code exports}, and has
   * no {@code import} or {@code export} declaration.
   */
  public boolean isCommonJs() {
    ScanResult scan = visit.scan();
    return scan != null && scan.hasCommonJsSigns() && !scan.hasModuleSyntax();
  }

  /** The package that it belongs to. */
  public Optional<GraphPackage> owner() {
    return Optional.ofNullable(visit.owner());
  }

  @Override
  public String toString() {
    return url().toString();
  }
}
