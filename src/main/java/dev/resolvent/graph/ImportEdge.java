package dev.resolvent.graph;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One import in a {@link ModuleGraph}, with the place that it leads to or its error. */
public final class ImportEdge {
  private final Url importer;
  private final ScannedImport source;
  private final @Nullable Resolution resolution;
  private final @Nullable ResolveException error;
  final @Nullable Url target;

  ImportEdge(Url importer, ScannedImport source, Resolution resolution) {
    this.importer = importer;
    this.source = source;
    this.resolution = resolution;
    this.error = null;
    this.target = resolution.url().hasRootedPath() ? ModuleUrls.identity(resolution.url()) : null;
  }

  ImportEdge(Url importer, ScannedImport source, ResolveException error) {
    this.importer = importer;
    this.source = source;
    this.resolution = null;
    this.error = error;
    this.target = null;
  }

  /** The module in which the import stands. */
  public Url importer() {
    return importer;
  }

  /** The import as it is written: its specifier, kind and position. */
  public ScannedImport source() {
    return source;
  }

  /** What the import resolves to, with any query; empty if it fails. */
  public Optional<Resolution> resolution() {
    return Optional.ofNullable(resolution);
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
