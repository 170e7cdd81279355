package dev.resolvent.typescript.search;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.typescript.packages.PackageScope;
import dev.resolvent.typescript.packages.SubpathKeys;
import dev.resolvent.url.Url;
import java.util.List;

/** Resolves a "#" specifier by the {@code imports} of the importing file's package. */
final class PackageImports extends Frame<PackageImports.State> {
  enum State {
    START,
    SCOPED,
    WALKED
  }

  private final Lookup lookup;
  private final String specifier;
  private final PackageScope scope;

  PackageImports(Lookup lookup, String specifier, Url directory) {
    super(State.START);
    this.lookup = lookup;
    this.specifier = specifier;
    this.scope = new PackageScope(directory);
  }

  @Override
  protected Move resume() {
    List<String> open = lookup.search().openImports;
    return switch (state()) {
      case START ->
          specifier.equals("#") || specifier.startsWith("#/")
              ? finish(Outcome.NOTHING)
              : call(scope, State.SCOPED);
      case SCOPED -> {
        PackageFile owner = scope.found();
        yield owner == null ? finish(Outcome.NOTHING) : walk(owner, open);
      }
      case WALKED -> {
        open.remove(open.size() - 1);
        lookup.search().isOwn = outcome() == Outcome.FOUND;
        yield outcome() == Outcome.NOTHING
            ? giveUp(requireNonNull(scope.found()))
            : finish(outcome());
      }
    };
  }

  private Move walk(PackageFile owner, List<String> open) {
    KeyMatch match = SubpathKeys.inImports(owner.manifest().get("imports"), specifier);
    if (match == null) return giveUp(owner);
    if (open.contains(specifier)) {
      warn(
          "The \"imports\" in "
              + owner.url()
              + " lead from "
              + Text.quoted(specifier)
              + " back to itself");
      return finish(Outcome.NOTHING);
    }
    open.add(specifier);
    return call(new MapEntry(lookup, owner, "imports", match).walk(), State.WALKED);
  }

  private Move giveUp(PackageFile owner) {
    if (lookup.search().isForModule) {
      advise(MapEntry.nothingFor(specifier, "imports", owner, lookup));
    }
    return finish(Outcome.NOTHING);
  }
}
