package dev.resolvent.bundler;

import static java.util.Objects.requireNonNullElse;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.Outcome;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tries a request with each extension that {@code extensionAlias} gives in place of its own. */
final class ExtensionAliases extends Finder<SearchResult> {
  private final ModuleRequest request;
  private final String written;
  private final List<String> extensions;
  private final Function<ModuleRequest, Finder<SearchResult>> search;
  private int next;

  /** A package's refusal of the extension that was written, which is the one to report. */
  private @Nullable SearchResult ownRefusal;

  private ExtensionAliases(
      ModuleRequest request,
      String written,
      List<String> extensions,
      Function<ModuleRequest, Finder<SearchResult>> search) {
    this.request = request;
    this.written = written;
    this.extensions = extensions;
    this.search = search;
  }

  static Finder<SearchResult> around(
      ModuleRequest request, Function<ModuleRequest, Finder<SearchResult>> search) {
    Map<String, List<String>> aliases = request.options().extensionAlias();
    if (aliases.isEmpty()) return search.apply(request);
    for (Map.Entry<String, List<String>> alias : aliases.entrySet()) {
      if (request.path().endsWith(alias.getKey()))
        return new ExtensionAliases(request, alias.getKey(), alias.getValue(), search);
    }
    return search.apply(request);
  }

  @Override
  protected Move start() {
    return tryNext();
  }

  private Move tryNext() {
    if (next == extensions.size()) {
      // "./chart.js" may still be a directory, or the start of "chart.js.ts".
      return extensions.contains(written) ? become(search.apply(request)) : missed();
    }
    String extension = extensions.get(next++);
    String stem = request.path().substring(0, request.path().length() - written.length());
    Finder<SearchResult> attempt =
        search.apply(request.withPath(request.directory(), stem + extension, true));
    boolean isOwn = extension.equals(written);
    return call(
        isOwn ? attempt : new NamedRule<>("extensionAlias", extension, attempt),
        outcome -> afterAttempt(outcome, isOwn));
  }

  /**
   * A package that refuses one extension may export the next, so a refusal ends the search only at
   * the last one.
   */
  private Move afterAttempt(Outcome<SearchResult> outcome, boolean isOwn) {
    if (!outcome.isFound()) return tryNext();
    if (!(outcome.value() instanceof SearchResult.Refused)) return finish(outcome);
    if (isOwn) ownRefusal = outcome.value();
    return next < extensions.size()
        ? tryNext()
        : found(requireNonNullElse(ownRefusal, outcome.value()));
  }
}
