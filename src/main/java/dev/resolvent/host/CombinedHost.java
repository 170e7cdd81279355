package dev.resolvent.host;

import dev.resolvent.host.http.Origins;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes http: and https: URLs to one host, and all others to another. */
record CombinedHost(Host local, Host remote) implements Host {
  /** Grows whenever either does. */
  static long generation(long local, long remote) {
    return local == UNCACHEABLE || remote == UNCACHEABLE ? UNCACHEABLE : local + remote;
  }

  @Override
  public long generation() {
    return generation(local.generation(), remote.generation());
  }

  private Host hostOf(Url url) {
    return Origins.isHttp(url) ? remote : local;
  }

  @Override
  public @Nullable Manifest manifest(Url url) {
    return hostOf(url).manifest(url);
  }

  @Override
  public boolean exists(Url url) {
    return hostOf(url).exists(url);
  }

  @Override
  public boolean isDirectory(Url url, boolean assumed) {
    return hostOf(url).isDirectory(url, assumed);
  }

  @Override
  public Url realPath(Url url) {
    return hostOf(url).realPath(url);
  }

  @Override
  public byte @Nullable [] read(Url url) {
    return hostOf(url).read(url);
  }

  @Override
  public @Nullable String text(Url url) {
    return hostOf(url).text(url);
  }

  @Override
  public @Nullable List<String> versions(String name, String range) {
    List<String> offered = local.versions(name, range);
    return offered != null ? offered : remote.versions(name, range);
  }
}
