package dev.resolvent.host;

import dev.resolvent.host.http.Client;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** Waits for each answer of an {@link HttpHost}. */
record BlockingHttpHost(HttpHost host) implements Host {
  @Override
  public @Nullable Manifest manifest(Url url) {
    return Client.await(host.manifest(url));
  }

  @Override
  public boolean exists(Url url) {
    return Client.await(host.exists(url));
  }

  @Override
  public Url realPath(Url url) {
    return Client.await(host.realPath(url));
  }

  @Override
  public byte @Nullable [] read(Url url) {
    return Client.await(host.read(url));
  }

  @Override
  public @Nullable String text(Url url) {
    return Client.await(host.text(url));
  }

  @Override
  public long generation() {
    return host.generation();
  }
}
