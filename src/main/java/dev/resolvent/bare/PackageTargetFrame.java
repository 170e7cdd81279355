package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.subpath.match.MapErrors;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** The routine {@code packageTarget}: where a value in {@code imports} or {@code exports} leads. */
final class PackageTargetFrame extends Routine implements Branches.Follower {
  private final Url packageUrl;
  private final JsonValue target;
  private final @Nullable String patternMatch;
  private final boolean isImports;
  private final Context context;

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
    this.context = context;
  }

  @Override
  protected Move start() {
    if (!(target instanceof JsonString string)) return become(Branches.of(target, context, this));
    String written = string.value();
    if (!isImports && !written.startsWith("./")) {
      throw MapErrors.invalidTarget(written, packageUrl, "does not start with './'");
    }
    String specifier = KeyMatch.substitute(written, patternMatch, packageUrl);
    if (context.isFollowing(specifier)) return finish(Status.CYCLE);

    if (PackageSpecifier.isPath(specifier)) {
      return packageUrl.hasRootedPath()
          ? finishWithCandidate(packageUrl.resolve(specifier))
          : finish(Status.UNRESOLVED);
    }
    Context deeper = context.following(specifier);
    // A target that is a URL is final, even if it yields nothing.
    return finishWith(
        Url.tryParse(specifier) != null
            ? new UrlFrame(specifier, packageUrl, deeper)
            : new PackageFrame(specifier, packageUrl, deeper));
  }

  @Override
  public Routine follow(JsonValue branch, Context narrowed) {
    return new PackageTargetFrame(packageUrl, branch, patternMatch, isImports, narrowed);
  }
}
