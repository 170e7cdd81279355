package dev.resolvent.typescript.search;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.typescript.packages.SubpathKeys;

/** Resolves a subpath by a package's {@code exports}. One that they lack is merely not found. */
final class PackageExports extends Frame<PackageExports.State> {
  enum State {
    START,
    WALKED
  }

  private final Lookup lookup;
  private final PackageFile owner;
  private final String subpath;

  PackageExports(Lookup lookup, PackageFile owner, String subpath) {
    super(State.START);
    this.lookup = lookup;
    this.owner = owner;
    this.subpath = subpath;
  }

  @Override
  protected Move resume() {
    if (state() == State.START) {
      KeyMatch match =
          SubpathKeys.inExports(requireNonNull(owner.manifest().get("exports")), subpath);
      if (match != null) {
        return call(new MapEntry(lookup, owner, "exports", match).walk(), State.WALKED);
      }
    } else if (outcome() != Outcome.NOTHING) {
      return finish(outcome());
    }
    // The pass for JavaScript rightly finds nothing in a target such as a style sheet.
    boolean isFirstPass = state() == State.START || lookup.wantsDeclarations();
    if (isFirstPass && lookup.search().isForModule) {
      advise(MapEntry.nothingFor(subpath, "exports", owner, lookup));
    }
    return finish(Outcome.NOTHING);
  }
}
