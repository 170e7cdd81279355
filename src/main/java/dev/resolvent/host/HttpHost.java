package dev.resolvent.host;

import dev.resolvent.host.http.Client;
import dev.resolvent.host.http.HttpContents;
import dev.resolvent.host.http.Origins;
import dev.resolvent.host.http.Policy;
import dev.resolvent.host.http.Proxies;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Answers from {@code http:} and {@code https:} servers. It is safe to share, and needs no closing.
 *
 * <pre>{@code
 * HttpHost http = HttpHost.builder().timeout(Duration.ofSeconds(10)).build();
 * AsyncResolver later = AsyncResolver.of(jspm, http);
 * Resolver now = Resolver.of(jspm, Host.combine(DiskHost.create(), http.blocking()));
 * }</pre>
 *
 * <p>It keeps each answer until {@link #invalidate()} is called or its bounded cache drops the
 * answer. Statuses 404 and 410 mean absent. Any other failure is {@code IO_FAILURE}, and is not
 * kept.
 */
public final class HttpHost implements AsyncHost {
  private final Client client;
  private volatile HttpContents contents;

  private HttpHost(Policy policy) {
    client = new Client(policy);
    contents = new HttpContents(client, 0);
  }

  /** A host with the default options. */
  public static HttpHost create() {
    return builder().build();
  }

  /** Starts from the default options. */
  public static Builder builder() {
    return new Builder();
  }

  /** This host for the sync driver. The two share their requests and their caches. */
  public Host blocking() {
    return new Blocking(this);
  }

  @Override
  public CompletionStage<@Nullable Manifest> manifest(Url url) {
    return contents.manifest(url);
  }

  @Override
  public CompletionStage<Boolean> exists(Url url) {
    if (!url.hasRootedPath()) return CompletableFuture.completedFuture(true);
    return contents.location(url).thenApply(Objects::nonNull);
  }

  @Override
  public CompletionStage<Url> realPath(Url url) {
    if (!url.hasRootedPath()) return CompletableFuture.completedFuture(url);
    return contents.location(url).thenApply(location -> location == null ? url : location);
  }

  @Override
  public CompletionStage<@Nullable String> text(Url url) {
    return contents.text(Origins.withLoginShown(url));
  }

  /** The bytes of a module, or null if there is none. They are fetched each time. */
  @Override
  public CompletionStage<byte @Nullable []> read(Url url) {
    return read(url, Integer.MAX_VALUE);
  }

  @Override
  public CompletionStage<byte @Nullable []> read(Url url, int mostBytes) {
    return contents.read(url, mostBytes);
  }

  @Override
  public long generation() {
    return contents.generation();
  }

  /** Forgets every answer, including those still on their way. */
  public synchronized void invalidate() {
    contents = new HttpContents(client, contents.generation() + 1);
  }

  /**
   * The options of an {@link HttpHost}. Each call replaces what an earlier one set, and throws an
   * {@link IllegalArgumentException} for a value that cannot work.
   */
  public static final class Builder {
    private Policy policy = Policy.DEFAULT;

    private Builder() {}

    /** The most requests under way at once; 16 by default. */
    public Builder concurrency(int requests) {
      policy = policy.withConcurrency(requests);
      return this;
    }

    /**
     * The longest wait for a reply to start, and then for each further KiB of it; 30 seconds by
     * default.
     */
    public Builder timeout(Duration timeout) {
      policy = policy.withTimeout(timeout);
      return this;
    }

    /**
     * How often to repeat a request after a fault that may pass, and the first wait, which then
     * doubles; 3 times and 250 ms by default.
     */
    public Builder retries(int times, Duration backOff) {
      policy = policy.withRetries(times, backOff);
      return this;
    }

    /**
     * Headers, such as {@code Authorization}, for the origin of a URL and no other. Each origin has
     * its own.
     */
    public Builder headers(Url origin, Map<String, String> headers) {
      policy = policy.withHeaders(origin, headers);
      return this;
    }

    /** The only origins to contact, directly or by a redirect; any by default. */
    public Builder allowedOrigins(Url... origins) {
      policy = policy.withAllowedOrigins(List.of(origins));
      return this;
    }

    /**
     * Follows {@code HTTPS_PROXY}, {@code HTTP_PROXY} and {@code NO_PROXY} before the JVM's own
     * proxy settings. Pass {@code System.getenv()}.
     */
    public Builder proxies(Map<String, String> environment) {
      policy = policy.withProxies(new Proxies(environment));
      return this;
    }

    /** Makes the host. */
    public HttpHost build() {
      return new HttpHost(policy);
    }
  }

  /** Waits for each answer of an {@link HttpHost}. */
  private record Blocking(HttpHost host) implements Host {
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
    public byte @Nullable [] read(Url url, int mostBytes) {
      return Client.await(host.read(url, mostBytes));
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
}
