package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.typescript.packages.NearestPackage;
import dev.resolvent.typescript.packages.SubpathKeys;
import dev.resolvent.url.Url;

/** Resolves a "#" specifier by the {@code imports} of the importing file's package. */
final class PackageImports extends Finder<FoundFile> {
  private final Lookup lookup;
  private final String specifier;
  private final Url directory;

  PackageImports(Lookup lookup, String specifier, Url directory) {
    this.lookup = lookup;
    this.specifier = specifier;
    this.directory = directory;
  }

  @Override
  protected Move start() {
    if (specifier.equals("#")) return nothing();
    if (specifier.startsWith("#/") && !lookup.rules().readsRootImports()) {
      advise(() -> "An import that starts with '#/' needs TypeScript 6, and bundler or nodenext.");
      return nothing();
    }
    return call(
        new NearestPackage(directory, lookup.version()),
        scope -> scope.isEmpty() ? nothing() : walk(scope.get()));
  }

  private Move walk(PackageFile owner) {
    KeyMatch match = SubpathKeys.inImports(owner.manifest().get("imports"), specifier);
    if (match == null) return giveUp(owner);
    if (!lookup.search().openImports.add(specifier)) {
      warn(
          "The \"imports\" in "
              + owner.url()
              + " lead from "
              + Text.quoted(specifier)
              + " back to itself");
      return nothing();
    }
    return call(
        new MapEntry(lookup, owner, "imports", match).walk(), walked -> conclude(owner, walked));
  }

  private Move conclude(PackageFile owner, Outcome<FoundFile> walked) {
    lookup.search().openImports.remove(specifier);
    return walked.isNothing() ? giveUp(owner) : finish(walked.map(FoundFile::asOwn));
  }

  private Move giveUp(PackageFile owner) {
    if (lookup.search().isForModule)
      suggest(() -> MapEntry.nothingFor(specifier, "imports", owner, lookup));
    return nothing();
  }
}
