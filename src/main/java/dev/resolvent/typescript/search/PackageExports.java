package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.typescript.options.RuleChange;
import dev.resolvent.typescript.packages.SubpathKeys;

/** Resolves a subpath by a package's {@code exports}. One that they lack is merely not found. */
final class PackageExports extends Finder<FoundFile> {
  private final Lookup lookup;
  private final PackageFile owner;
  private final JsonValue exports;
  private final String subpath;

  PackageExports(Lookup lookup, PackageFile owner, JsonValue exports, String subpath) {
    this.lookup = lookup;
    this.owner = owner;
    this.exports = exports;
    this.subpath = subpath;
  }

  @Override
  protected Move start() {
    KeyMatch match = SubpathKeys.inExports(exports, subpath);
    if (match == null || isPassedOver(match)) return giveUp();
    return call(new MapEntry(lookup, owner, "exports", match).walk(), this::conclude);
  }

  private boolean isPassedOver(KeyMatch match) {
    return subpath.equals(".")
        && match.target() == JsonLiteral.NULL
        && !lookup.has(RuleChange.EVERY_NULL_ENDS_SEARCH);
  }

  private Move conclude(Outcome<FoundFile> walked) {
    // The pass for JavaScript rightly finds nothing in a target such as a style sheet.
    return walked.isNothing() && lookup.wantsDeclarations() ? giveUp() : finish(walked);
  }

  private Move giveUp() {
    if (lookup.search().isForModule)
      suggest(() -> MapEntry.nothingFor(subpath, "exports", owner, lookup));
    return nothing();
  }
}
