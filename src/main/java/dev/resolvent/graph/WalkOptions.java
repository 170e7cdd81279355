package dev.resolvent.graph;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a {@link ModuleGraph.Builder} has been told, at the time when a walk starts. */
record WalkOptions(
    @Nullable Linker linker,
    @Nullable Algorithm imports,
    @Nullable Algorithm requires,
    @Nullable Algorithm typeImports,
    @Nullable Function<ImportEdge, Optional<Resolution>> fallback,
    @Nullable Predicate<Url> follows,
    boolean stopsAtPackages,
    int mostModules,
    int mostRemoteModules,
    @Nullable IntConsumer progress) {

  /** Returns null for an import that is left out of the graph. */
  @Nullable Algorithm algorithmFor(ScannedImport source) {
    if (source.isTypeOnly()) return typeImports;
    return source.kind() == ScannedImport.Kind.REQUIRE ? requires : imports;
  }

  ImportEdge failed(Url importer, ScannedImport source, ResolveException error) {
    ImportEdge edge = ImportEdge.broken(importer, source, error);
    try {
      Optional<Resolution> instead = fallback == null ? Optional.empty() : fallback.apply(edge);
      return instead.isPresent() ? ImportEdge.resolved(importer, source, instead.get()) : edge;
    } catch (ResolveException better) {
      return ImportEdge.broken(importer, source, better);
    }
  }
}
