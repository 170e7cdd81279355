package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.typescript.options.ModeRules;
import dev.resolvent.typescript.options.RuleChange;
import dev.resolvent.typescript.options.Settings;
import dev.resolvent.typescript.path.FileKind;
import java.util.List;
import java.util.function.Supplier;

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

  CompilerVersion version() {
    return search.settings.version();
  }

  boolean has(RuleChange change) {
    return version().has(change);
  }

  ModeRules rules() {
    return search.rules;
  }

  boolean wantsDeclarations() {
    return wanted.accepts(FileKind.DECLARATIONS);
  }

  /**
   * A rule that applies, followed by the next if this version of TypeScript goes on after a miss.
   */
  Finder<FoundFile> orElse(Finder<FoundFile> rule, Supplier<Finder<FoundFile>> next) {
    return has(RuleChange.MISS_FALLS_THROUGH) ? FirstOf.searches(List.of(rule, next.get())) : rule;
  }
}
