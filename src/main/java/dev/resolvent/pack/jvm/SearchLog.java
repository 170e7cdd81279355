package dev.resolvent.pack.jvm;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.pack.adapter.ImportSearch;
import dev.resolvent.project.rules.ProjectRules;
import dev.resolvent.url.Url;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Notes where each search has led, for the pack's links. */
final class SearchLog {
  record Asked(String specifier, Url parent, boolean isImport) {}

  private final Map<Asked, Optional<Url>> results = new LinkedHashMap<>();

  ImportSearch watching(ImportSearch search) {
    return (specifier, parent, isImport) -> {
      Asked asked = new Asked(specifier, parent, isImport);
      try {
        Resolution found = search.resolve(specifier, parent, isImport);
        results.put(asked, Optional.of(found.url()));
        return found;
      } catch (ResolveException e) {
        if (ProjectRules.isAboutTheImport(e)) results.put(asked, Optional.empty());
        throw e;
      }
    };
  }

  /** The result is empty for an import that leads nowhere. */
  Map<Asked, Optional<Url>> results() {
    return results;
  }
}
