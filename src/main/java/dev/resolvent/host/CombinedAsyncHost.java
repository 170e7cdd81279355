package dev.resolvent.host;

import dev.resolvent.host.http.Origins;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** The async form of {@link CombinedHost}. */
record CombinedAsyncHost(AsyncHost local, AsyncHost remote) implements AsyncHost {
  private AsyncHost hostOf(Url url) {
    return Origins.isHttp(url) ? remote : local;
  }

  @Override
  public CompletionStage<@Nullable Manifest> manifest(Url url) {
    return hostOf(url).manifest(url);
  }

  @Override
  public CompletionStage<Boolean> exists(Url url) {
    return hostOf(url).exists(url);
  }

  @Override
  public CompletionStage<Boolean> isDirectory(Url url, boolean assumed) {
    return hostOf(url).isDirectory(url, assumed);
  }

  @Override
  public CompletionStage<Url> realPath(Url url) {
    return hostOf(url).realPath(url);
  }

  @Override
  public CompletionStage<@Nullable String> text(Url url) {
    return hostOf(url).text(url);
  }

  @Override
  public CompletionStage<@Nullable List<String>> versions(String name, String range) {
    CompletionStage<@Nullable List<String>> first = local.versions(name, range);
    return first.thenCompose(offered -> offered != null ? first : remote.versions(name, range));
  }

  @Override
  public long generation() {
    return CombinedHost.generation(local.generation(), remote.generation());
  }
}
