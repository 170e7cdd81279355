package dev.resolvent.host.http;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;

/**
 * Sends requests under a {@link Policy}. It is safe to share, and needs no closing.
 *
 * <pre>{@code
 * Client client = new Client(Policy.DEFAULT);
 * Reply reply = Client.await(client.fetch(Request.get(url).with("Accept", type), 1 << 20));
 * }</pre>
 *
 * <p>Any status is a {@link Reply}, even the 503 that remains after the last retry. A future fails
 * only with a {@link ResolveException}: {@code LIMIT_EXCEEDED} for a body that is too large, and
 * otherwise {@code IO_FAILURE}.
 */
public final class Client {
  private final Policy policy;
  private final Executor executor = Executors.newCachedThreadPool(Client::daemon);
  private final Gate gate;

  /**
   * The logins that the JVM's authenticator has given, so that it is not asked for each request.
   */
  private final Map<ProxyServer, String> proxyLogins = new ConcurrentHashMap<>();

  private final @Nullable Supplier<SSLContext> trust;
  private @Nullable HttpClient plain;
  private @Nullable HttpClient encrypted;

  public Client(Policy policy) {
    this(policy, null);
  }

  /** {@code trust} takes the place of the JVM's certificates, once an https: URL is asked for. */
  public Client(Policy policy, @Nullable Supplier<SSLContext> trust) {
    this.trust = trust;
    this.policy = policy;
    this.gate = new Gate(policy.concurrency(), executor);
  }

  /** Reads a body of at most {@code limit} bytes into memory, and inflates it if it is gzipped. */
  public CompletableFuture<Reply> fetch(Request request, long limit) {
    return new Call(
            this, request, limit, true, (url, isGzipped) -> new Spool(url, limit, isGzipped))
        .start();
  }

  /** Learns the status and the headers, and leaves the rest of a long body unread. */
  public CompletableFuture<Reply> probe(Request request) {
    return new Call(this, request, Long.MAX_VALUE, true, (url, isGzipped) -> new Excerpt()).start();
  }

  /**
   * Writes the body of a 2xx response to a file, byte for byte. After a failure the file may hold
   * part of it.
   *
   * @param progress gets the count of bytes written so far, which starts again with each retry
   */
  public CompletableFuture<Reply> download(
      Request request, Path file, long limit, LongConsumer progress) {
    return new Call(
            this,
            request,
            limit,
            false,
            (url, isGzipped) -> new Download(url, file, limit, progress))
        .start();
  }

  /** Blocks for a result, and throws what the stage failed with. */
  public static <T extends @Nullable Object> T await(CompletionStage<T> stage) {
    try {
      return stage.toCompletableFuture().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ResolveException(IO_FAILURE, "Interrupted while waiting for a server", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) throw cause;
      if (e.getCause() instanceof Error cause) throw cause;
      throw new ResolveException(IO_FAILURE, String.valueOf(e.getCause()), e);
    }
  }

  Policy policy() {
    return policy;
  }

  Map<ProxyServer, String> proxyLogins() {
    return proxyLogins;
  }

  Gate gate() {
    return gate;
  }

  Executor executor() {
    return executor;
  }

  /**
   * Each is made on first use, because it starts a thread. Loading the trusted certificates takes
   * longer than many downloads, so the one for http: URLs has none.
   */
  synchronized HttpClient transportFor(Url url) {
    if (url.scheme().equals("http")) {
      if (plain == null)
        plain = transport().sslContext(new NoTls()).sslParameters(new SSLParameters()).build();
      return plain;
    }
    if (encrypted == null)
      encrypted = (trust == null ? transport() : transport().sslContext(trust.get())).build();
    return encrypted;
  }

  private HttpClient.Builder transport() {
    return HttpClient.newBuilder()
        .connectTimeout(policy.timeout())
        .proxy(policy.proxies().toSelector())
        .executor(fewThreads());
  }

  /**
   * The JDK hands over many small tasks for each request. Queued for a few threads they cost far
   * less than if each woke a thread of its own. Results are completed on other threads, where
   * callers may block.
   */
  private static Executor fewThreads() {
    int count = Math.max(2, Runtime.getRuntime().availableProcessors());
    ThreadPoolExecutor threads =
        new ThreadPoolExecutor(
            count, count, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Client::daemon);
    threads.allowCoreThreadTimeOut(true);
    return threads;
  }

  private static final class NoTls extends SSLContext {
    NoTls() {
      super(null, null, "none");
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "resolvent-http");
    thread.setDaemon(true);
    return thread;
  }
}
