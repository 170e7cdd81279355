package dev.resolvent.host;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.supplyAsync;

import dev.resolvent.host.cache.Generations;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Answers a machine's questions later, and never blocks. Each method means what the one of the same
 * name in {@link Host} does, and fails its stage where that one would throw.
 *
 * <pre>{@code
 * AsyncHost host = AsyncHost.of(url -> fetchManifest(url), url -> fetchExists(url));
 * AsyncHost disk = AsyncHost.from(DiskHost.create(), executor);
 * }</pre>
 */
public interface AsyncHost {
  /** A host made of the two required answers. */
  static AsyncHost of(
      Function<Url, ? extends CompletionStage<@Nullable Manifest>> manifests,
      Function<Url, ? extends CompletionStage<Boolean>> exists) {
    return new AsyncHost() {
      @Override
      public CompletionStage<@Nullable Manifest> manifest(Url url) {
        return manifests.apply(url);
      }

      @Override
      public CompletionStage<Boolean> exists(Url url) {
        return exists.apply(url);
      }
    };
  }

  /** Asks a blocking host on an executor. {@code Runnable::run} suits one that never blocks. */
  static AsyncHost from(Host host, Executor executor) {
    return new AsyncHost() {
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
      public CompletionStage<byte @Nullable []> read(Url url) {
        return supplyAsync(() -> host.read(url), executor);
      }

      @Override
      public CompletionStage<byte @Nullable []> read(Url url, int mostBytes) {
        return supplyAsync(() -> host.read(url, mostBytes), executor);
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

      @Override
      public Optional<List<Url>> changesSince(long generation) {
        return host.changesSince(generation);
      }

      @Override
      public CompletionStage<Boolean> recheck(List<Url> missing) {
        return supplyAsync(() -> host.recheck(missing), executor);
      }
    };
  }

  /** See {@link Host#combine}. */
  static AsyncHost combine(AsyncHost local, AsyncHost remote) {
    Generations generations = new Generations();
    return new AsyncHost() {
      private AsyncHost hostOf(Url url) {
        return url.isHttp() ? remote : local;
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
      public CompletionStage<byte @Nullable []> read(Url url) {
        return hostOf(url).read(url);
      }

      @Override
      public CompletionStage<byte @Nullable []> read(Url url, int mostBytes) {
        return hostOf(url).read(url, mostBytes);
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
        return generations.combine(local.generation(), remote.generation());
      }

      @Override
      public Optional<List<Url>> changesSince(long generation) {
        return generations.changesSince(generation, local::changesSince, remote::changesSince);
      }

      @Override
      public CompletionStage<Boolean> recheck(List<Url> missing) {
        return local
            .recheck(missing.stream().filter(url -> !url.isHttp()).toList())
            .thenCombine(
                remote.recheck(missing.stream().filter(Url::isHttp).toList()), Boolean::logicalOr);
      }
    };
  }

  /** See {@link Host#manifest}. */
  CompletionStage<@Nullable Manifest> manifest(Url url);

  /** See {@link Host#exists}. */
  CompletionStage<Boolean> exists(Url url);

  /** See {@link Host#isDirectory}. */
  default CompletionStage<Boolean> isDirectory(Url url, boolean assumed) {
    return completedFuture(assumed);
  }

  /** See {@link Host#realPath}. */
  default CompletionStage<Url> realPath(Url url) {
    return completedFuture(url);
  }

  /** See {@link Host#read(Url)}. */
  default CompletionStage<byte @Nullable []> read(Url url) {
    return completedFuture(null);
  }

  /** See {@link Host#read(Url, int)}. */
  default CompletionStage<byte @Nullable []> read(Url url, int mostBytes) {
    return read(url).thenApply(contents -> SizeLimit.checked(url, contents, mostBytes));
  }

  /** See {@link Host#text}. */
  default CompletionStage<@Nullable String> text(Url url) {
    return read(url, JsonFiles.MOST_BYTES)
        .thenApply(bytes -> bytes == null ? null : JsonFiles.decode(bytes));
  }

  /** See {@link Host#versions}. */
  default CompletionStage<@Nullable List<String>> versions(String name, String range) {
    return completedFuture(null);
  }

  /** See {@link Host#generation}. */
  default long generation() {
    return Host.UNCACHEABLE;
  }

  /** See {@link Host#changesSince}. Like {@link #generation()}, it answers at once. */
  default Optional<List<Url>> changesSince(long generation) {
    return generation == generation() ? Optional.of(List.of()) : Optional.empty();
  }

  /** See {@link Host#recheck}. */
  default CompletionStage<Boolean> recheck(List<Url> missing) {
    return completedFuture(false);
  }
}
