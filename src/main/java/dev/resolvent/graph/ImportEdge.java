package dev.resolvent.graph;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One import or reference in a {@link ModuleGraph}, with the place that it leads to or its error.
 */
public final class ImportEdge {
  private final Url importer;
  private final ScannedImport source;
  private final @Nullable Resolution resolution;
  private final @Nullable ResolveException error;
  private final @Nullable ScannedReference reference;
  private final @Nullable String whyUnverified;
  private final List<String> conditions;
  final @Nullable Url target;

  private ImportEdge(
      Url importer,
      ScannedImport source,
      @Nullable Resolution resolution,
      @Nullable ResolveException error,
      @Nullable ScannedReference reference,
      @Nullable String whyUnverified,
      List<String> conditions,
      boolean hasFile) {
    this.importer = requireNonNull(importer, "importer");
    this.source = requireNonNull(source, "source");
    this.resolution = resolution;
    this.error = error;
    this.reference = reference;
    this.whyUnverified = whyUnverified;
    this.conditions = conditions;
    this.target = hasFile ? ModuleUrls.identity(requireNonNull(resolution).url()) : null;
  }

  /** An import that resolves, for a {@link Linker} to return. */
  public static ImportEdge resolved(Url importer, ScannedImport source, Resolution resolution) {
    return matched(importer, source, resolution, List.of(), resolution.url().hasRootedPath());
  }

  /** An import that is taken to lead somewhere, with a sentence on why that cannot be checked. */
  public static ImportEdge unverified(
      Url importer, ScannedImport source, Resolution assumed, String why) {
    boolean hasFile = assumed.url().hasRootedPath();
    return new ImportEdge(
        importer, source, assumed, null, null, requireNonNull(why), List.of(), hasFile);
  }

  /** An import that fails, for a {@link Linker} to return. */
  public static ImportEdge broken(Url importer, ScannedImport source, ResolveException error) {
    return new ImportEdge(
        importer, source, null, requireNonNull(error), null, null, List.of(), false);
  }

  /**
   * An import that resolves under some conditions. The graph lists its target only if it {@code
   * hasFile}, which for Bare a data URL has too.
   */
  static ImportEdge matched(
      Url importer,
      ScannedImport source,
      Resolution resolution,
      List<String> conditions,
      boolean hasFile) {
    return new ImportEdge(importer, source, resolution, null, null, null, conditions, hasFile);
  }

  /** This edge, as that of a reference which is no import. */
  public ImportEdge withReference(ScannedReference written) {
    return new ImportEdge(
        importer,
        source,
        resolution,
        error,
        requireNonNull(written),
        whyUnverified,
        conditions,
        target != null);
  }

  /** The module in which the import stands. */
  public Url importer() {
    return importer;
  }

  /** The import as it is written: its specifier, kind and position. */
  public ScannedImport source() {
    return source;
  }

  /** The worker, mock or other reference that this edge stands for; empty for an import. */
  public Optional<ScannedReference> reference() {
    return Optional.ofNullable(reference);
  }

  /** Whether the module is loaded as by an import: it is one, or a require under another name. */
  public boolean isImport() {
    return reference == null
        || reference.kind() == ScannedReference.Kind.CREATED_REQUIRE
        || reference.kind() == ScannedReference.Kind.MODULE_REQUIRE;
  }

  /**
   * Why nothing has shown that the {@link #resolution} exists; empty if something has, or the
   * import fails.
   */
  public Optional<String> whyUnverified() {
    return Optional.ofNullable(whyUnverified);
  }

  /** What the import resolves to, with any query; empty if it fails. */
  public Optional<Resolution> resolution() {
    return Optional.ofNullable(resolution);
  }

  /**
   * In a graph for Bare, the conditions under which the import leads here, outermost first, such as
   * {@code [addon, linux, x64]}. It is empty in any other graph.
   */
  public List<String> conditions() {
    return conditions;
  }

  /** Why the import fails; empty if it resolves. */
  public Optional<ResolveException> error() {
    return Optional.ofNullable(error);
  }

  /**
   * The URL under which the graph lists the imported module. It is empty if the import fails, or
   * leads to something with no file, such as {@code node:fs}.
   */
  public Optional<Url> target() {
    return Optional.ofNullable(target);
  }

  @Override
  public String toString() {
    String outcome =
        resolution != null ? resolution.url().toString() : requireNonNull(error).code().name();
    return importer + ":" + source + " -> " + outcome;
  }
}
