package dev.resolvent.graph.bare;

import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the package.json that Bare reads for each file. It is for one thread. */
public final class PackageScopes {
  /**
   * A package.json that exists.
   *
   * @param manifest null if it cannot be read
   * @param failure what the host has thrown for it
   */
  public record Scope(Url url, @Nullable Manifest manifest, @Nullable Exception failure) {
    /** Its {@code assets}, or null. */
    public @Nullable JsonValue assets() {
      JsonValue assets = manifest == null ? null : manifest.get("assets");
      return assets != null && assets.isTruthy() ? assets : null;
    }
  }

  private final Host host;
  private final Map<Url, Optional<Scope>> byDirectory = new HashMap<>();
  private final Map<Url, Scope> byUrl = new HashMap<>();

  public PackageScopes(Host host) {
    this.host = host;
  }

  /** The nearest above a file, or null. The search ends at a node_modules directory. */
  public @Nullable Scope above(Url file) {
    if (!file.hasRootedPath()) return null;
    return byDirectory.computeIfAbsent(file.directory(), this::search).orElse(null);
  }

  private Optional<Scope> search(Url start) {
    for (Url directory = start; directory != null; directory = directory.parent()) {
      Scope scope = at(PackageFile.urlIn(directory));
      if (scope != null) return Optional.of(scope);
      if (FilePaths.isNodeModules(directory)) break;
    }
    return Optional.empty();
  }

  /** The one at a URL, or null. */
  public @Nullable Scope at(Url url) {
    return byUrl.computeIfAbsent(url, this::read);
  }

  private @Nullable Scope read(Url url) {
    try {
      Manifest manifest = host.manifest(url);
      return manifest == null ? null : new Scope(url, manifest, null);
    } catch (Exception e) {
      HostFailures.keepingInterrupt(e);
      return new Scope(
          url, null, e instanceof JsonException json ? ResolveException.unreadable(url, json) : e);
    }
  }
}
