package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.typescript.options.Outputs;
import dev.resolvent.typescript.options.RuleChange;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Finds the source of a file in {@code outDir} or {@code declarationDir}, so that a project's own
 * {@code imports} and {@code exports} work before it has been built.
 */
final class SourceOfOutput extends Finder<FoundFile> {

  private final Lookup lookup;
  private final List<Url> roots;
  private final List<String> paths;
  private int next;

  SourceOfOutput(Lookup lookup, Url output, Url packageDirectory) {
    this.lookup =
        lookup.has(RuleChange.ANY_SOURCE_IN_EACH_PASS)
            ? lookup.wanting(lookup.search().wanted())
            : lookup;

    Outputs outputs = lookup.settings().outputs();
    roots =
        outputs.sourceRoot() == null ? guessRoots(packageDirectory) : List.of(outputs.sourceRoot());
    paths = sourcePaths(output, outputs.directories(), this.lookup.wanted());
  }

  /** Without a {@code rootDir}, tsc tries each directory from the top down to the package's. */
  private static List<Url> guessRoots(Url packageDirectory) {
    List<Url> roots = new ArrayList<>();
    for (Url root = packageDirectory; root != null; root = root.parent()) roots.add(root);
    Collections.reverse(roots);
    return roots;
  }

  private static List<String> sourcePaths(Url output, List<Url> directories, Wanted wanted) {
    String extension = Extensions.of(output);
    List<String> sourceExtensions =
        switch (extension) {
          case ".mjs", ".d.mts" -> wanted.accepted(".mts", ".mjs");
          case ".cjs", ".d.cts" -> wanted.accepted(".cts", ".cjs");
          case ".js", ".d.ts", ".json" -> wanted.accepted(".tsx", ".ts", ".jsx", ".js");
          default -> List.of();
        };
    List<String> paths = new ArrayList<>();
    for (Url directory : directories) {
      if (!output.isWithin(directory)) continue;
      String path = Paths.between(directory, output);
      String stem = path.substring(0, path.length() - extension.length());
      for (String sourceExtension : sourceExtensions) paths.add(stem + sourceExtension);
    }
    return paths;
  }

  @Override
  protected Move start() {
    return tryNext();
  }

  private Move tryNext() {
    if (next == roots.size() * paths.size()) return next == 0 ? nothing() : missed();
    Url source = Paths.join(roots.get(next / paths.size()), paths.get(next % paths.size()));
    next++;
    if (TryExtensions.isTakenAsWritten(lookup, source) && lookup.settings().hasNoSuffixes()) {
      return offer(
          source,
          exists -> exists ? found(new FoundFile(source, Extensions.of(source))) : tryNext());
    }
    // A JavaScript source may yet give way to the declarations beside it.
    return checkFile(source, exists -> exists ? load(source) : tryNext());
  }

  private Move load(Url source) {
    Finder<FoundFile> file = TryExtensions.manifestFile(lookup, source);
    return lookup.has(RuleChange.MISS_FALLS_THROUGH)
        ? attempt(file, this::tryNext)
        : finishWith(file);
  }

  @Override
  protected String rule() {
    return "source of the output";
  }
}
