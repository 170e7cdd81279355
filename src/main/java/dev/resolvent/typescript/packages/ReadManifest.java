package dev.resolvent.typescript.packages;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.typescript.options.RuleChange;
import dev.resolvent.url.Url;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the package.json in a directory. Where it is no strict JSON, tsc takes it to be empty.
 * Before version 7, it first tries again with comments and trailing commas allowed.
 */
public final class ReadManifest extends Frame<Optional<PackageFile>> {
  private final Url url;
  private final CompilerVersion version;

  public ReadManifest(Url directory, CompilerVersion version) {
    this.url = PackageFile.urlIn(directory);
    this.version = version;
  }

  @Override
  protected Move start() {
    return readManifest(url, this::finish, this::readAsText);
  }

  private Move readAsText(ResolveException malformed) {
    warn(malformed);
    if (version.has(RuleChange.STRICT_MANIFESTS))
      return finish(Optional.of(new PackageFile(url, salvage(null))));
    return readText(
        url, text -> finish(Optional.of(new PackageFile(url, salvage(text.orElse(null))))));
  }

  private Manifest salvage(@Nullable String text) {
    try {
      if (text != null && JsonFiles.lenient().readDocument(text) instanceof JsonObject fields) {
        warn("Like tsc, Resolvent reads " + url + " all the same, but Node.js does not");
        return Manifest.of(fields.toMap());
      }
    } catch (JsonException e) {
      if (e.isLimitExceeded()) throw ResolveException.unreadable(url, e);
    }
    warn("Like tsc, Resolvent takes " + url + " to have no fields");
    return Manifest.of(Map.of());
  }
}
