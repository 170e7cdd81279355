package dev.resolvent.host.npm.store;

import static java.util.Objects.requireNonNullElse;

import dev.resolvent.host.failure.LimitException;
import dev.resolvent.host.http.Client;
import dev.resolvent.host.http.Origins;
import dev.resolvent.host.http.Reply;
import dev.resolvent.host.http.Request;
import dev.resolvent.host.npm.config.NpmClients;
import dev.resolvent.host.npm.config.NpmConfig;
import dev.resolvent.host.npm.config.RegistrySettings;
import dev.resolvent.host.npm.lock.LockedPackage;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Brings the tarball of a package into a file: from a registry, from a URL, or from the project.
 */
public final class TarballSource {
  private static final String LOCAL = "file:";
  private static final Pattern NAME =
      Pattern.compile("(@[\\w.~!*'()-]+/)?(?!\\.\\.?$)[\\w.~!*'()-]+");
  private static final Pattern VERSION = Pattern.compile("[\\w.+-]+");

  private final Url project;
  private final Function<Url, @Nullable InputStream> projectFiles;
  private final RegistrySettings registries;
  private final NpmClients clients;
  private final SilentServers silentServers = new SilentServers();
  private final boolean isOffline;

  public TarballSource(
      NpmConfig config, Url project, Function<Url, @Nullable InputStream> projectFiles) {
    this.project = project;
    this.projectFiles = projectFiles;
    this.registries = new RegistrySettings(config);
    this.clients = new NpmClients(config);
    this.isOffline = config.isOn("offline");
  }

  /** Throws if the package has no tarball at all. */
  static void checkKind(LockedPackage locked) throws IOException {
    String resolved = requireNonNullElse(locked.resolved(), "");
    if (resolved.startsWith("git"))
      throw new IOException(
          "it comes from a Git repository, which only npm can clone and build. Depend on a published version "
              + "or a tarball of it, or else run 'npm ci' and leave out --locked");
    if (resolved.startsWith(LOCAL)
        && locked.integrity() == null
        && !resolved.matches(".*\\.(tgz|tar|tar\\.gz)"))
      throw new IOException(
          "it is a folder that only npm can pack, as it does under install-links. "
              + "Run 'npm install --package-lock-only --install-links=false', or else run 'npm ci' and leave out --locked");
  }

  CompletableFuture<Void> fetch(LockedPackage locked, Path file) throws IOException {
    String resolved = requireNonNullElse(locked.resolved(), "");
    if (resolved.startsWith(LOCAL)) {
      copy(FilePaths.resolve(project, resolved.substring(LOCAL.length())), file);
      return CompletableFuture.completedFuture(null);
    }
    if (isOffline)
      throw new IOException(
          "the cache lacks it or holds a damaged copy, and nothing is fetched offline. Run once with the network");
    Url registry = registries.registryOf(locked.name());
    Url url = urlOf(locked, registry);
    return download(url, registry, file)
        .thenCompose(
            reply ->
                reply.isAbsent() && resolved.isEmpty() && registry != null
                    ? downloadAsListed(locked, registry, file, reply)
                    : CompletableFuture.completedFuture(reply))
        .thenAccept(reply -> checkStatus(reply, registry));
  }

  private void copy(Url source, Path file) throws IOException {
    try (InputStream in = projectFiles.apply(source)) {
      if (in == null) throw new IOException("its tarball " + source + " does not exist");
      try (OutputStream out = Files.newOutputStream(file)) {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int count; (count = in.read(buffer)) > 0; ) {
          size += count;
          if (size > PackageLimits.TARBALL_BYTES)
            throw new LimitException(
                "its tarball is larger than", PackageLimits.TARBALL_BYTES, "bytes");
          out.write(buffer, 0, count);
        }
      }
    }
  }

  private Url urlOf(LockedPackage locked, @Nullable Url registry) throws IOException {
    String name = locked.name();
    String file = name.substring(name.indexOf('/') + 1) + "-" + locked.version() + ".tgz";
    String resolved = requireNonNullElse(locked.resolved(), "");
    if (!resolved.isEmpty()) {
      Url url = Url.tryParse(resolved);
      if (url == null || !url.isHttp())
        throw new IOException("its \"resolved\" in the lockfile is no http:, https: or file: URL");
      // Some registries write the scope before the file's name too.
      String path = PercentEncoding.decode(url.path());
      boolean isStandard =
          path.endsWith("/" + name + "/-/" + file)
              || path.endsWith("/" + name + "/-/" + name + "-" + locked.version() + ".tgz");
      if (registry == null
          || !isStandard
          || url.isWithin(registry)
          || !registries.replacesServerOf(url)) return url;
    }
    if (registry == null)
      throw new IOException(
          "the lockfile has no URL for it, and no registry is configured. Name one with --registry URL, "
              + "with the line registry=URL in .npmrc, or with the variable npm_config_registry");
    if (!NAME.matcher(name).matches() || !VERSION.matcher(locked.version()).matches())
      throw new IOException("no registry can have a package of this name and version");
    return registry.resolve("./" + name + "/-/" + file);
  }

  private CompletableFuture<Reply> download(Url url, @Nullable Url registry, Path file)
      throws IOException {
    silentServers.check(url);
    return clientFor(url)
        .download(
            registries.requestFor(url, registry), file, PackageLimits.TARBALL_BYTES, bytes -> {})
        .whenComplete((reply, thrown) -> silentServers.note(url, thrown));
  }

  private Client clientFor(Url url) throws IOException {
    return clients.trusting(registries.certificatesFor(url));
  }

  /** A registry that keeps its tarballs elsewhere says where in the package's document. */
  private CompletableFuture<Reply> downloadAsListed(
      LockedPackage locked, Url registry, Path file, Reply absent) {
    Url document = registry.resolve("./" + locked.name().replace("/", "%2f"));
    try {
      Request request =
          registries
              .requestFor(document, registry)
              .with("Accept", "application/vnd.npm.install-v1+json, application/json");
      return clientFor(document)
          .fetch(request, JsonFiles.MOST_BYTES)
          .thenCompose(
              reply -> {
                Url listed = tarballIn(reply, locked.version());
                try {
                  return listed == null
                      ? CompletableFuture.completedFuture(absent)
                      : download(listed, registry, file);
                } catch (IOException e) {
                  return CompletableFuture.failedFuture(e);
                }
              });
    } catch (IOException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  private static @Nullable Url tarballIn(Reply document, String version) {
    try {
      JsonValue at = document.isSuccess() ? JsonValue.parse(document.body()) : null;
      for (String key : List.of("versions", version, "dist", "tarball"))
        at = at instanceof JsonObject object ? object.get(key) : null;
      Url url = at instanceof JsonString text ? Url.tryParse(text.value()) : null;
      return url != null && url.isHttp() ? url : null;
    } catch (JsonException noDocument) {
      return null;
    }
  }

  private void checkStatus(Reply reply, @Nullable Url registry) {
    if (reply.isSuccess()) return;
    String why = Origins.shown(reply.url()) + " answered with status " + reply.status();
    if (reply.status() == 401 || reply.status() == 403)
      why += ". " + registries.adviceOnRefusal(reply.url(), registry);
    throw new UncheckedIOException(new IOException(why));
  }
}
