package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.subpath.match.MapErrors;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routine {@code packageTarget}: where a value in {@code imports} or {@code exports} leads. */
final class PackageTargetFrame extends Routine implements Branches.Follower {
  private final Url packageUrl;
  private final JsonValue target;
  private final @Nullable String patternMatch;
  private final boolean isImports;
  private final Context context;

  /**
   * The targets being followed, which reveal a cycle. As in Bare, a target stays in the list if
   * {@link ScopeFrame} abandons its routine.
   */
  private final List<String> openTargets;

  PackageTargetFrame(
      Url packageUrl,
      JsonValue target,
      @Nullable String patternMatch,
      boolean isImports,
      Context context) {
    this.packageUrl = packageUrl;
    this.target = target;
    this.patternMatch = patternMatch;
    this.isImports = isImports;
    this.openTargets = context.openTargets() != null ? context.openTargets() : new ArrayList<>(2);
    this.context = context.withOpenTargets(openTargets);
  }

  @Override
  protected Move start() {
    if (!(target instanceof JsonString string)) return become(Branches.of(target, context, this));
    String written = string.value();
    if (!isImports && !written.startsWith("./")) {
      throw MapErrors.invalidTarget(written, packageUrl, "does not start with './'");
    }
    String specifier = KeyMatch.substitute(written, patternMatch, packageUrl);
    if (openTargets.contains(specifier)) return finish(Status.CYCLE);
    openTargets.add(specifier);

    if (PackageSpecifier.isPath(specifier)) {
      if (!packageUrl.hasRootedPath()) return close(Status.UNRESOLVED);
      Url url = packageUrl.resolve(specifier);
      return offer(url, exists -> close(statusOf(url, exists)));
    }
    // A target that is a URL is final, even if it yields nothing.
    boolean isUrl = Url.tryParse(specifier) != null;
    return call(
        isUrl
            ? new UrlFrame(specifier, packageUrl, context)
            : new PackageFrame(specifier, packageUrl, context),
        this::close);
  }

  private Move close(Status status) {
    openTargets.remove(openTargets.size() - 1);
    return finish(status);
  }

  @Override
  public Routine follow(JsonValue branch, Context narrowed) {
    return new PackageTargetFrame(packageUrl, branch, patternMatch, isImports, narrowed);
  }
}
