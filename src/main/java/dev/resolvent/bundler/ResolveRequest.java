package dev.resolvent.bundler;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.manifest.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;

/**
 * The order in which a request meets the options that rewrite it: {@code alias}, the tsconfig,
 * {@code aliasFields} and {@code extensionAlias}. If nothing is found, {@code fallback} has the
 * last word.
 */
final class ResolveRequest extends Finder<SearchResult> {
  /**
   * A loop of aliases that makes the request longer each time repeats no request, so this limit
   * ends it.
   */
  private static final int MOST_REPLACEMENTS = 64;

  private static final int MOST_SHOWN = 8;

  private final ModuleRequest request;

  private ResolveRequest(ModuleRequest request) {
    this.request = request;
  }

  /** A "#" may be part of a file's name, so that is tried before it is taken for a fragment. */
  static Finder<SearchResult> of(ModuleRequest request) {
    if (request.fragment().isEmpty() || !request.query().isEmpty())
      return new ResolveRequest(request);
    return new Finder<>() {
      @Override
      protected Move start() {
        return attempt(
            new ResolveRequest(request.withFragmentInName()),
            () -> become(new ResolveRequest(request)));
      }
    };
  }

  @Override
  protected Move start() {
    checkForLoop();
    Finder<SearchResult> aliased = request.options().alias().searchFor(request);
    return aliased == null ? tryTsconfig() : call(aliased, this::orFallback);
  }

  private Move tryTsconfig() {
    Finder<SearchResult> mapped = TsconfigPaths.searchFor(request);
    return mapped == null ? tryAsWritten() : attempt(mapped, this::tryAsWritten);
  }

  private Move tryAsWritten() {
    return call(new ApplyFields(request), this::orFallback);
  }

  private Move orFallback(Outcome<SearchResult> outcome) {
    if (outcome.isFound()) return finish(outcome);
    Finder<SearchResult> fallback = request.options().fallback().searchFor(request);
    return fallback == null ? missed() : become(fallback);
  }

  private void checkForLoop() {
    int replacements = 0;
    for (ModuleRequest earlier = request.replaced();
        earlier != null;
        earlier = earlier.replaced()) {
      boolean isSame =
          earlier.path().equals(request.path())
              && earlier.directory().equals(request.directory())
              && earlier.isDirectory() == request.isDirectory()
              && earlier.isFullySpecified() == request.isFullySpecified()
              && earlier.suffix().equals(request.suffix());
      if (isSame || ++replacements > MOST_REPLACEMENTS) throw loop();
    }
  }

  private ResolveException loop() {
    Deque<String> steps = new ArrayDeque<>();
    ModuleRequest first = request;
    for (ModuleRequest step = request; step != null; step = step.replaced()) {
      steps.push(Text.quoted(step.path()));
      first = step;
    }
    String shown = steps.stream().limit(MOST_SHOWN).collect(Collectors.joining(" -> "));
    return new ResolveException(
        INVALID_PACKAGE_CONFIGURATION,
        "The aliases for an import from "
            + first.directory()
            + " form a loop: "
            + shown
            + (steps.size() > MOST_SHOWN ? " -> ..." : ""));
  }
}
