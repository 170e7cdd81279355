package dev.resolvent.host.cache;

import dev.resolvent.machine.cache.BoundedCache;
import dev.resolvent.url.Url;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Fetches each URL once, however many ask, and keeps the answer. A failure is not kept.
 *
 * @param <V> an answer
 */
public final class SharedFetches<V extends Weighed> {
  private final BoundedCache<Url, V> answers;
  private final Map<Url, CompletableFuture<V>> underWay = new ConcurrentHashMap<>();
  private final Function<Url, CompletionStage<V>> fetch;

  public SharedFetches(long budget, Function<Url, CompletionStage<V>> fetch) {
    this.answers = new BoundedCache<>(budget);
    this.fetch = fetch;
  }

  /** Each caller gets a stage of its own, so that one's cancelling it leaves the others alone. */
  public CompletionStage<V> get(Url url) {
    V known = answers.get(url);
    if (known != null) return CompletableFuture.completedFuture(known);
    CompletableFuture<V> mine = new CompletableFuture<>();
    CompletableFuture<V> theirs = underWay.putIfAbsent(url, mine);
    if (theirs != null) return theirs.copy();
    var unused =
        CompletableFuture.completedFuture(url)
            .thenCompose(this::knownOrFetched)
            .whenComplete(
                (answer, error) -> {
                  if (error == null) answers.put(url, answer, answer.weight());
                  underWay.remove(url);
                  if (error == null) mine.complete(answer);
                  else mine.completeExceptionally(error);
                });
    return mine.copy();
  }

  /**
   * Looks into the cache again, because another thread's fetch may have ended just before this one
   * began.
   */
  private CompletionStage<V> knownOrFetched(Url url) {
    V known = answers.get(url);
    return known != null ? CompletableFuture.completedFuture(known) : fetch.apply(url);
  }

  /** Keeps an answer that came as a by-product of another request. */
  public void learn(Url url, V answer) {
    answers.put(url, answer, answer.weight());
  }
}
