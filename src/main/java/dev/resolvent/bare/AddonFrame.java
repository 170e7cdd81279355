package dev.resolvent.bare;

import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Question;
import dev.resolvent.url.Url;

/** The routine {@code addon}: the order in which an addon's specifier meets the other routines. */
final class AddonFrame extends Routine {
  private final String specifier;
  private final Url parent;
  private final AddonSettings options;

  AddonFrame(String specifier, Url parent, AddonSettings options) {
    this.specifier = ModuleFrame.withRootedDrive(specifier);
    this.parent = parent;
    this.options = options;
  }

  @Override
  protected Move start() {
    if (options.modules().preresolved(parent) == null) return search();
    return callIntercepted(
        new PreresolvedFrame(specifier, parent, options.modules().keepingDeferredUrls()),
        this::searchIfDeferred,
        preresolved -> preresolved == Status.UNRESOLVED ? search() : finish(preresolved));
  }

  /** An addon that was deferred ahead of time is to be found now, so its entry is dropped. */
  private Move searchIfDeferred(Question question) {
    String deferred = options.modules().options().deferredProtocol();
    return question.step() instanceof Candidate candidate
            && deferred.equals(candidate.url().scheme() + ":")
        ? search()
        : question;
  }

  private Move search() {
    Url url = Url.tryParse(specifier);
    if (url != null) return finishWithCandidate(url);
    AddonSpecifier wanted = AddonSpecifier.split(specifier);
    if (!ModuleFrame.isPath(wanted.location())) {
      return become(new AddonPackageFrame(wanted, parent, options));
    }
    return call(
        new AddonFileFrame(wanted.location(), parent, options.extensions()),
        asFile ->
            asFile == Status.RESOLVED
                ? finish(asFile)
                : become(new AddonDirectoryFrame(wanted, parent, options)));
  }
}
