package dev.resolvent.project.rules;

import dev.resolvent.project.model.ProjectModel;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Tells which imports are gone by the time that a module runs. Threads may share it. */
final class Erasure {
  /** The extensions of the files that may hold TypeScript. */
  static final Set<String> TYPESCRIPT =
      Set.of(".ts", ".mts", ".cts", ".tsx", ".vue", ".svelte", ".astro");

  private final ProjectModel project;
  private final boolean onlyStripsTypes;
  private final Map<Url, Set<ScannedImport>> unused = new ConcurrentHashMap<>();

  /** A runtime that {@code onlyStripsTypes} keeps every import that is not marked as a whole. */
  Erasure(ProjectModel project, boolean onlyStripsTypes) {
    this.project = project;
    this.onlyStripsTypes = onlyStripsTypes;
  }

  /** Whether the import is erased because it is written with "type". */
  boolean isMarked(Url importer, ScannedImport source) {
    if (!source.isTypeOnly()) return false;
    return !source.hasOnlyInlineTypes()
        || Extensions.isDeclaration(importer.name())
        || !keepsImports(importer);
  }

  /** Whether it is marked, or none of its names is used as a value. That takes a second reading. */
  boolean isErased(Url importer, ScannedImport source) {
    if (source.isTypeOnly()) return isMarked(importer, source);
    if (!TYPESCRIPT.contains(FilePaths.extension(importer)) || keepsImports(importer)) return false;
    return unused.computeIfAbsent(importer, this::readUnused).contains(source);
  }

  private boolean keepsImports(Url importer) {
    return onlyStripsTypes || project.keepsImports(importer);
  }

  private Set<ScannedImport> readUnused(Url file) {
    byte[] contents = project.files().read(file);
    return contents == null
        ? Set.of()
        : Set.copyOf(ImportScanner.erasedImports(file.name(), contents));
  }
}
