package dev.resolvent.project.rules;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.Linker;
import dev.resolvent.graph.bare.ScanConditions;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.LazyException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/** Turns a module's imports and references into edges, under a project's rules. */
final class ProjectLinker implements Linker {
  private final ProjectRules rules;
  private final ProjectFiles files;
  private final Erasure erasure;
  private final boolean hasTypes;

  /** Bare's own walk follows all that Bare loads, and leaves only the rest to this linker. */
  private final boolean isForBare;

  ProjectLinker(ProjectRules rules, boolean hasTypes) {
    this.rules = rules;
    this.files = rules.project().files();
    this.erasure = new Erasure(rules.project(), rules.choices().isRuntime());
    this.hasTypes = hasTypes;
    this.isForBare = rules.choices().bare() != null;
  }

  @Override
  public List<ImportEdge> link(Url module, ScanResult scan) {
    List<ImportEdge> edges = new ArrayList<>(scan.imports().size());
    for (ScannedImport source : scan.imports()) {
      if (isForBare && ScanConditions.of(source) != null) continue;
      boolean isErased = erasure.isMarked(module, source);
      if (hasTypes || !isErased) edges.add(edge(Purpose.of(source, isErased), module, source));
    }
    for (ScannedReference reference : scan.references()) {
      if (isForBare && ScanConditions.of(reference) != null) continue;
      if (ProjectRules.meansNothing(reference, module)) continue;
      if (reference.isComputed() || (!hasTypes && reference.asImport().isTypeOnly())) continue;
      for (ImportEdge edge : edgesOf(module, reference)) edges.add(edge.withReference(reference));
    }
    return edges;
  }

  @Override
  public boolean isErased(ImportEdge edge) {
    return erasure.isErased(edge.importer(), edge.source());
  }

  /** What a module uses a specifier for, or most likely would. Code comes before types. */
  Purpose purposeOf(String specifier, Url module) {
    byte[] contents = module.isDirectory() ? null : files.read(module);
    ScanResult scan = ImportScanner.scan(module.name(), contents == null ? new byte[0] : contents);
    Purpose asTypes = null;
    for (ScannedImport source : scan.imports()) {
      if (!source.specifier().equals(specifier)) continue;
      if (!erasure.isMarked(module, source)) return Purpose.of(source, false);
      if (asTypes == null) asTypes = Purpose.of(source, true);
    }
    if (asTypes != null) return asTypes;
    for (ScannedReference reference : scan.references()) {
      if (reference.specifier().equals(specifier)) return Purpose.of(reference);
    }
    return switch (FilePaths.extension(module)) {
      case ".cjs", ".cts" -> Purpose.REQUIRE;
      case ".css" -> Purpose.CSS_IMPORT;
      case ".scss", ".sass" -> Purpose.SASS_USE;
      case ".less" -> Purpose.LESS_IMPORT;
      default -> Purpose.IMPORT;
    };
  }

  private ImportEdge edge(Purpose purpose, Url module, ScannedImport source) {
    ImportEdge edge = rules.edge(purpose, module, source);
    boolean isLeftAlone =
        source.isLeftToRuntime() && edge.error().isPresent() && rules.choices().exact() == null;
    return isLeftAlone ? unverified(module, source, "A comment leaves it to the runtime.") : edge;
  }

  private List<ImportEdge> edgesOf(Url module, ScannedReference reference) {
    ScannedImport source = reference.asImport();
    Purpose purpose = Purpose.of(reference);
    switch (reference.kind()) {
      case GLOB, REQUIRE_CONTEXT -> {
        return edgesOfPattern(module, reference);
      }
      case ADDON -> {
        return List.of(unverified(module, source, "Only Bare's rules find an addon."));
      }
      case URL, ASSET, META_RESOLVE -> {
        // A directory is no module, but it is what the reference names.
        if (module.isFile()
            && files.has(FilePaths.resolve(module, source.specifier()).asDirectory()))
          return List.of();
      }
      default -> {}
    }
    ImportEdge edge = edge(purpose, module, source);
    return reference.isVirtual() && edge.error().isPresent() ? List.of() : List.of(edge);
  }

  private List<ImportEdge> edgesOfPattern(Url module, ScannedReference reference) {
    ScannedImport source = reference.asImport();
    ScannedReference.Glob glob = reference.glob().orElse(null);
    // To webpack, a context that does not start with "./" lies in a package.
    Purpose purpose = glob == null ? Purpose.REQUIRE : Purpose.FILE;
    FilePatterns patterns = new FilePatterns(rules.project(), rules.resolverFor(purpose), module);
    try {
      if (glob != null && !FilePatterns.canMatch(glob))
        return List.of(unverified(module, source, "Its glob has a syntax that is not read."));
      List<Url> matches =
          glob != null
              ? patterns.matching(glob)
              : patterns.inContext(source.specifier(), reference.context().orElseThrow());
      List<ImportEdge> edges = new ArrayList<>();
      // One of several patterns may well match nothing, but its folder should exist.
      String unmatched =
          glob == null
              ? null
              : matches.isEmpty() ? source.specifier() : patterns.patternWithoutFolder(glob);
      if (unmatched != null)
        edges.add(
            ImportEdge.broken(
                module,
                source,
                LazyException.about(
                    MODULE_NOT_FOUND, "No file matches " + Text.quoted(unmatched), module, ".")));
      for (Url match : matches) {
        Url file = rules.choices().followsLinks() ? files.realPath(match) : match;
        edges.add(ImportEdge.resolved(module, source, Resolution.of(file, Formats.of(file), null)));
      }
      return edges;
    } catch (PatternSyntaxException e) {
      return List.of(
          unverified(module, source, "Its regular expression has a syntax that is not read."));
    } catch (ResolveException e) {
      return List.of(ImportEdge.broken(module, source, e));
    }
  }

  private static ImportEdge unverified(Url module, ScannedImport source, String why) {
    return ImportEdge.unverified(
        module, source, Supplied.virtual(source.specifier(), why).resolution(), why);
  }
}
