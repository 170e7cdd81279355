package dev.resolvent.graph;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import org.jspecify.annotations.Nullable;

/**
 * Finds the package that a directory belongs to. It does no I/O: a walk asks its host for {@link
 * #nextManifest} and passes the {@link #answer} on, until no manifest is wanted any more.
 *
 * <p>Beneath node_modules, the package is the folder that was installed. Elsewhere it is the
 * nearest package.json with a name, since one without often only sets the "type" of a subfolder.
 */
final class PackageSearch {
  private static final String NODE_MODULES = "/node_modules/";

  private final @Nullable String installedName;
  private @Nullable Url directory;
  private @Nullable GraphPackage owner;

  PackageSearch(Url start) {
    String text = start.toString();
    int from = text.lastIndexOf(NODE_MODULES) + NODE_MODULES.length();
    int end = from < NODE_MODULES.length() ? -1 : text.indexOf('/', from);
    if (end > 0 && text.charAt(from) == '@') end = text.indexOf('/', end + 1);
    if (start.isHttp()) {
      installedName = null;
      owner = onCdn(start);
    } else if (end > 0) {
      installedName = PercentEncoding.decode(text.substring(from, end));
      directory = end + 1 == text.length() ? start : Url.parse(text.substring(0, end + 1));
    } else {
      installedName = null;
      directory = start;
    }
  }

  /** On a CDN, a package's main module may have the URL of the package itself. */
  static Url startFor(Url module) {
    return module.isHttp()
            && module.name().lastIndexOf('@') > 0
            && !ImportScanner.isScript(module.name())
        ? module.withoutQueryAndFragment().asDirectory()
        : module.directory();
  }

  /** A server is not asked for manifests, but CDNs have "name@version" in their paths. */
  private static @Nullable GraphPackage onCdn(Url start) {
    GraphPackage outermost = null;
    for (Url at = start; at != null; at = at.parent()) {
      String folder = nameOf(at);
      int sign = folder.lastIndexOf('@');
      if (sign <= 0) continue;
      Url above = at.parent();
      String scope = above == null ? "" : nameOf(above);
      String name = folder.substring(0, sign);
      outermost =
          new GraphPackage(
              at, scope.startsWith("@") ? scope + "/" + name : name, folder.substring(sign + 1));
    }
    return outermost;
  }

  /** A folder's name, without a registry's prefix such as "npm:". */
  private static String nameOf(Url directory) {
    String folder = PercentEncoding.decode(directory.name());
    return folder.substring(folder.indexOf(':') + 1);
  }

  @Nullable Url nextManifest() {
    return directory == null ? null : PackageFile.urlIn(directory);
  }

  void answer(@Nullable Manifest manifest) {
    Url asked = requireNonNull(directory);
    String name =
        installedName != null || manifest == null ? installedName : manifest.string("name");
    String version = manifest == null ? "" : requireNonNullElse(manifest.string("version"), "");
    if (name != null) {
      owner = new GraphPackage(asked, name, version);
    } else if (manifest != null && owner == null) {
      owner = new GraphPackage(asked, PercentEncoding.decode(asked.name()), version);
    }
    directory = name != null ? null : asked.parent();
  }

  @Nullable GraphPackage owner() {
    return owner;
  }
}
