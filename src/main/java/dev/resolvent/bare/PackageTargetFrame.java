package dev.resolvent.bare;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Offer;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.subpath.match.MapErrors;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routine {@code packageTarget}: where a value in {@code imports} or {@code exports} leads. */
final class PackageTargetFrame extends Frame<PackageTargetFrame.State>
    implements Branches.Follower {
  enum State {
    START,
    TRIED_AS_URL,
    FOLLOWED
  }

  private final Url packageUrl;
  private final JsonValue target;
  private final @Nullable String patternMatch;
  private final boolean isImports;
  private final Context context;
  private String specifier = "";

  PackageTargetFrame(
      Url packageUrl,
      JsonValue target,
      @Nullable String patternMatch,
      boolean isImports,
      Context context) {
    super(State.START);
    this.packageUrl = packageUrl;
    this.target = target;
    this.patternMatch = patternMatch;
    this.isImports = isImports;
    this.context = context.followingTargets();
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START ->
          target instanceof JsonString string
              ? open(string.value())
              : become(Branches.of(target, context, this));
      case TRIED_AS_URL ->
          outcome() == Outcome.NOTHING
              ? call(new PackageFrame(specifier, packageUrl, context), State.FOLLOWED)
              : close(outcome());
      case FOLLOWED -> close(outcome());
    };
  }

  private Move open(String written) {
    if (!isImports && !written.startsWith("./")) {
      throw MapErrors.invalidTarget(written, packageUrl, "does not start with './'");
    }
    specifier = KeyMatch.substitute(written, patternMatch, packageUrl.toString());
    if (openTargets().contains(specifier)) return finish(Outcome.CYCLE);
    openTargets().add(specifier);
    if (!PackageSpecifier.isPath(specifier)) {
      return call(new UrlFrame(specifier, packageUrl, context), State.TRIED_AS_URL);
    }
    if (!packageUrl.hasRootedPath()) return close(Outcome.NOTHING);
    return call(new Offer(packageUrl.resolve(specifier)), State.FOLLOWED);
  }

  private Move close(Outcome outcome) {
    openTargets().remove(openTargets().size() - 1);
    return finish(outcome);
  }

  private List<String> openTargets() {
    return requireNonNull(context.openTargets());
  }

  @Override
  public Frame<?> follow(JsonValue branch, Context narrowed) {
    return new PackageTargetFrame(packageUrl, branch, patternMatch, isImports, narrowed);
  }
}
