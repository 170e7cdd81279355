package dev.resolvent.bare;

import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.Question;
import dev.resolvent.url.Url;
import java.util.Optional;

/**
 * Finds the manifest of the package that a module lies in.
 *
 * <p>The {@code resolutions} option may name that manifest under the key "#package". That entry is
 * resolved without asking the driver: every manifest on the way counts as absent, and the first
 * candidate is taken to be the module's manifest.
 */
final class ScopeFrame extends Frame<Optional<PackageFile>> {
  private final Url module;
  private final Context context;

  private ScopeFrame(Url module, Context context) {
    this.module = module;
    this.context = context;
  }

  static Frame<Optional<PackageFile>> of(Url module, Context context) {
    return context.preresolved(module) == null
        ? ManifestWalk.scope(module)
        : new ScopeFrame(module, context);
  }

  @Override
  protected Move start() {
    return callIntercepted(
        new PreresolvedFrame("#package", module, context),
        this::takeFirstCandidate,
        noCandidate -> become(ManifestWalk.scope(module)));
  }

  private Move takeFirstCandidate(Question question) {
    return question.step() instanceof Candidate named
        ? become(ManifestWalk.at(named.url()))
        : question.byDefault();
  }
}
