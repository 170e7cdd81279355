package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;

/** The routine {@code url}: a specifier that is an absolute URL. */
final class UrlFrame extends Routine {
  private final String specifier;
  private final Url parent;
  private final Context context;

  UrlFrame(String specifier, Url parent, Context context) {
    this.specifier = specifier;
    this.parent = parent;
    this.context = context;
  }

  @Override
  protected Move start() {
    Url url = Url.tryParse(specifier);
    if (url == null) return finish(Status.UNRESOLVED);
    JsonObject imports = context.options().imports();
    if (imports == null) return followProtocol(url);
    return call(
        new PackageImportsExportsFrame(url.toString(), imports, parent, true, context),
        // A map that leads a URL back to itself leaves it as it is.
        mapped ->
            mapped == Status.UNRESOLVED || mapped.isCyclic()
                ? followProtocol(url)
                : finish(mapped));
  }

  private Move followProtocol(Url url) {
    String protocol = url.scheme() + ":";
    String path = url.path();
    if (protocol.equals(context.options().unwrappedProtocol())) {
      return become(new ModuleFrame(path, parent, context.withoutPreresolved(path, parent)));
    }
    if (!protocol.equals("node:")) return finishWithCandidate(url);
    if (PackageSpecifier.isPath(path)) throw PackageSpecifier.invalid(url.toString(), parent);
    return become(new PackageFrame(path, parent, context));
  }
}
