package dev.resolvent.typescript.search;

import dev.resolvent.typescript.options.ModeRules;
import dev.resolvent.typescript.options.Settings;
import dev.resolvent.typescript.path.FileKind;

/**
 * What one part of a search is after.
 *
 * @param search the whole
 * @param wanted the kinds of file that count here
 * @param needsFullPaths whether no extension and no index file is implied here
 */
record Lookup(Search search, Wanted wanted, boolean needsFullPaths) {
  Lookup wanting(Wanted other) {
    return other == wanted ? this : new Lookup(search, other, needsFullPaths);
  }

  Settings settings() {
    return search.settings;
  }

  ModeRules rules() {
    return search.rules;
  }

  boolean wantsDeclarations() {
    return wanted.accepts(FileKind.DECLARATIONS);
  }
}
