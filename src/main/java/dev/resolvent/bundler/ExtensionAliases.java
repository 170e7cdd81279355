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
final class ExtensionAliases extends Finder<Ending> {
  private final ModuleRequest request;
  private final String written;
  private final List<String> extensions;
  private final Function<ModuleRequest, Finder<Ending>> search;
  private int next;

  /** The refusal of the request as it was written, which says more than that of a stand-in. */
  private @Nullable Ending ownRefusal;

  private ExtensionAliases(
      ModuleRequest request,
      String written,
      List<String> extensions,
      Function<ModuleRequest, Finder<Ending>> search) {
    this.request = request;
    this.written = written;
    this.extensions = extensions;
    this.search = search;
  }

  static Finder<Ending> around(
      ModuleRequest request, Function<ModuleRequest, Finder<Ending>> search) {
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
    Finder<Ending> attempt =
        search.apply(request.withPath(request.directory(), stem + extension, true));
    boolean isOwn = extension.equals(written);
    return call(
        isOwn ? attempt : new NamedRule<>("extensionAlias", extension, attempt),
        outcome -> judge(outcome, isOwn));
  }

  /** A package that refuses one extension may export the next, so only the last refusal stands. */
  private Move judge(Outcome<Ending> outcome, boolean isOwn) {
    if (!outcome.isFound()) return tryNext();
    if (!(outcome.value() instanceof Ending.Refused)) return finish(outcome);
    if (isOwn) ownRefusal = outcome.value();
    return next < extensions.size()
        ? tryNext()
        : found(requireNonNullElse(ownRefusal, outcome.value()));
  }
}
