package dev.resolvent.jspm;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.manifest.version.Range;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a package asks for under a name. */
sealed interface Dependency {
  String LATEST = "latest";
  List<String> FIELDS =
      List.of("dependencies", "peerDependencies", "optionalDependencies", "devDependencies");

  /** A package on the CDN. {@code range} may be a dist-tag. */
  record Published(String name, String range) implements Dependency {}

  /** A package in a directory at any URL. */
  record Linked(Url directory) implements Dependency {}

  /** One that only an installer can fetch, such as a Git repository or a tarball. */
  record Unusable(String written) implements Dependency {
    ResolveException toException(String name, Url manifest) {
      return new ResolveException(
          INVALID_PACKAGE_CONFIGURATION,
          "The dependency "
              + Text.quoted(name)
              + " in "
              + manifest
              + " is "
              + Text.quoted(written)
              + ", which is no range, dist-tag, npm: alias or directory; pin it, or add it to an import map");
    }
  }

  /** Null if the package does not declare the name. */
  static @Nullable Dependency declared(String name, Boundary declarer) {
    for (String field : FIELDS) {
      // What a published package was developed with says nothing about how it runs.
      if (field.equals("devDependencies") && declarer.cdn() != null) continue;
      JsonValue value = declarer.field(field) instanceof JsonObject names ? names.get(name) : null;
      if (value instanceof JsonString text) {
        return parse(name, text.value().strip(), declarer.url());
      }
      if (value != null) return new Unusable(value.toString());
    }
    return null;
  }

  private static Dependency parse(String name, String written, Url base) {
    Dependency parsed;
    if (written.startsWith("npm:")) {
      parsed = alias(written.substring("npm:".length()));
    } else if (written.startsWith("file:/")
        || written.startsWith("https:")
        || written.startsWith("http:")) {
      parsed = linked(Url.tryParse(written));
    } else if (written.startsWith("file:") || written.startsWith("link:")) {
      parsed = linked(FilePaths.resolve(base, written.substring("file:".length())));
    } else if (PackageSpecifier.isPath(written)) {
      parsed = linked(FilePaths.resolve(base, written));
    } else {
      parsed = published(name, written);
    }
    return parsed != null ? parsed : new Unusable(written);
  }

  private static @Nullable Dependency alias(String target) {
    int at = target.indexOf('@', 1);
    String name = at < 0 ? target : target.substring(0, at);
    return PackageNames.isPackage(name)
        ? published(name, at < 0 ? LATEST : target.substring(at + 1))
        : null;
  }

  private static @Nullable Dependency published(String name, String range) {
    if (range.isEmpty()) return new Published(name, "*");
    return PackageNames.isWord(range) || Range.parse(range) != null
        ? new Published(name, range)
        : null;
  }

  private static @Nullable Dependency linked(@Nullable Url url) {
    if (url == null) return null;
    boolean needsInstaller =
        Set.of(".tgz", ".gz", ".tar", ".git").contains(FilePaths.extension(url));
    return needsInstaller ? null : new Linked(url.asDirectory());
  }
}
