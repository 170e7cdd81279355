package dev.resolvent.bundler;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Known;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.Replacement;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Searches for what an alias or a field has put in a module's place, and names that rule in traces.
 */
final class ReplacementRule extends Finder<SearchResult> {
  private final String option;
  private final String key;
  private final Finder<SearchResult> search;

  ReplacementRule(String option, String key, Finder<SearchResult> search) {
    this.option = option;
    this.key = key;
    this.search = search;
  }

  /**
   * The search for what one of a package's {@code aliasFields} says, or null if none has an entry.
   */
  static @Nullable Finder<SearchResult> inFields(
      ModuleRequest request,
      PackageFile scope,
      Function<JsonObject, @Nullable Replacement> lookUp) {
    for (ManifestField field : request.options().aliasFields()) {
      Replacement replacement =
          field.valueIn(scope.manifest()) instanceof JsonObject map ? lookUp.apply(map) : null;
      if (replacement == null) continue;
      String specifier = replacement.specifier();
      return new ReplacementRule(
          field + " field",
          replacement.key(),
          specifier == null
              ? new Known<>(SearchResult.WithoutFile.empty())
              : ResolveRequest.of(request.replacedBy(specifier, scope.directory())));
    }
    return null;
  }

  @Override
  protected Move start() {
    return call(search, this::conclude);
  }

  /** No question leads to the empty module, so a trace would not show the rule without a note. */
  private Move conclude(Outcome<SearchResult> outcome) {
    if (outcome.isFound() && outcome.value() instanceof SearchResult.WithoutFile other) {
      note(() -> "The " + rule() + " leads to " + other.resolution().url());
    }
    return outcome.isFound() ? finish(outcome) : missed();
  }

  @Override
  protected String rule() {
    return option + " " + Text.quoted(key);
  }
}
