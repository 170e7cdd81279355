package dev.resolvent.host.http;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Feeds one response's body to a sink, and gives up if it is late, stalls or only trickles.
 *
 * <p>The JDK keeps a response and its handler for as long as their connection stays in the pool. So
 * the JDK is never given the body, and this class lets go of the body and the caller at the end.
 */
final class Receiver
    implements HttpResponse.BodyHandler<Boolean>, HttpResponse.BodySubscriber<Boolean> {
  /** Opens the sink, once the body is about to arrive. */
  interface Opener {
    Sink open(HttpResponse.ResponseInfo head) throws IOException;
  }

  /**
   * A body must grow by this many bytes within each timeout. Otherwise a server could hold the
   * request open by sending one byte at a time.
   */
  private static final int LEAST_PROGRESS = 1024;

  private final Duration timeout;
  private final CompletableFuture<Boolean> arrival = new CompletableFuture<>();
  private byte[] body = {};
  private HttpResponse.@Nullable ResponseInfo head;
  private CompletableFuture<Boolean> timer = new CompletableFuture<>();
  private Flow.@Nullable Subscription subscription;
  private @Nullable Future<?> exchange;
  private @Nullable Opener opener;
  private @Nullable Sink sink;
  private long bytesSinceRestart;
  private boolean isOver;
  private @Nullable Throwable fault;

  Receiver(Duration timeout, Opener opener) {
    this.opener = opener;
    this.timeout = timeout;
  }

  /** Starts the clock on a request that has been sent. */
  synchronized void watch(Future<?> sent) {
    exchange = sent;
    if (!isOver) restartTimer();
  }

  @Override
  public synchronized Receiver apply(HttpResponse.ResponseInfo received) {
    head = received;
    return this;
  }

  /** Hands over the body of a response that has arrived. */
  synchronized byte[] takeBody() {
    byte[] taken = body;
    body = new byte[0];
    end();
    return taken;
  }

  @Override
  public CompletionStage<Boolean> getBody() {
    return arrival;
  }

  @Override
  public synchronized void onSubscribe(Flow.Subscription subscription) {
    this.subscription = subscription;
    if (isOver) {
      subscription.cancel();
      return;
    }
    try {
      sink = requireNonNull(opener).open(requireNonNull(head));
      restartTimer();
      subscription.request(1);
    } catch (IOException | RuntimeException e) {
      abort(e);
    }
  }

  @Override
  public synchronized void onNext(List<ByteBuffer> buffers) {
    if (isOver) return;
    try {
      for (ByteBuffer buffer : buffers) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        bytesSinceRestart += bytes.length;
        if (!requireNonNull(sink).write(bytes)) {
          onComplete();
          requireNonNull(subscription).cancel();
          return;
        }
      }
      if (bytesSinceRestart >= LEAST_PROGRESS) restartTimer();
      requireNonNull(subscription).request(1);
    } catch (IOException | RuntimeException e) {
      abort(e);
    }
  }

  @Override
  public synchronized void onComplete() {
    if (isOver) return;
    try (Sink full = requireNonNull(sink)) {
      body = full.finish();
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      onError(e);
      return;
    }
    end();
    arrival.complete(true);
  }

  @Override
  public synchronized void onError(Throwable error) {
    if (isOver) return;
    end();
    fault = error;
    try {
      if (sink != null) sink.close();
    } catch (IOException e) {
      error.addSuppressed(e);
    }
    arrival.completeExceptionally(error);
  }

  /**
   * Ends a failed exchange and returns its first fault. When this class aborts an exchange, the JDK
   * reports only a cancellation, which would hide the cause.
   */
  synchronized Throwable fail(Throwable reported) {
    onError(reported);
    return fault == null ? reported : fault;
  }

  private synchronized void abort(Throwable error) {
    if (isOver) return;
    onError(error);
    if (subscription != null) subscription.cancel();
    else requireNonNull(exchange).cancel(true);
  }

  private void end() {
    isOver = true;
    opener = null;
    timer.complete(false);
  }

  private void restartTimer() {
    timer.complete(false);
    bytesSinceRestart = 0;
    timer =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(true, timeout.toMillis(), TimeUnit.MILLISECONDS);
    var unused =
        timer.thenAccept(
            hasStalled -> {
              if (hasStalled) abort(new HttpTimeoutException("the server fell silent"));
            });
  }
}
