package dev.resolvent.host;

import static java.util.concurrent.CompletableFuture.supplyAsync;

import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Asks a blocking host on an executor. */
record ExecutorHost(Host host, Executor executor) implements AsyncHost {
  @Override
  public CompletionStage<@Nullable Manifest> manifest(Url url) {
    return supplyAsync(() -> host.manifest(url), executor);
  }

  @Override
  public CompletionStage<Boolean> exists(Url url) {
    return supplyAsync(() -> host.exists(url), executor);
  }

  @Override
  public CompletionStage<Boolean> isDirectory(Url url, boolean assumed) {
    return supplyAsync(() -> host.isDirectory(url, assumed), executor);
  }

  @Override
  public CompletionStage<Url> realPath(Url url) {
    return supplyAsync(() -> host.realPath(url), executor);
  }

  @Override
  public CompletionStage<@Nullable String> text(Url url) {
    return supplyAsync(() -> host.text(url), executor);
  }

  @Override
  public CompletionStage<@Nullable List<String>> versions(String name, String range) {
    return supplyAsync(() -> host.versions(name, range), executor);
  }

  @Override
  public long generation() {
    return host.generation();
  }
}
