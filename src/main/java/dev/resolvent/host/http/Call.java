package dev.resolvent.host.http;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One request, through its redirects and retries. One attempt is under way at a time. */
final class Call {
  /** What to do with the body of a 2xx response. */
  interface Destination {
    Sink open(Url url, boolean isGzipped) throws IOException;
  }

  /** As in the Fetch Standard. */
  private static final int MOST_REDIRECTS = 20;

  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private final Client client;
  private final Policy policy;
  private final long limit;
  private final boolean acceptsGzip;
  private final Destination destination;
  private final CompletableFuture<Reply> result = new CompletableFuture<>();
  private Request request;
  private int redirects;
  private int retries;
  private @Nullable ProxyServer proxy;
  private @Nullable String proxyLogin;
  private boolean hasAskedAuthenticator;

  Call(Client client, Request request, long limit, boolean acceptsGzip, Destination destination) {
    this.client = client;
    this.policy = client.policy();
    this.request = request;
    this.limit = limit;
    this.acceptsGzip = acceptsGzip;
    this.destination = destination;
  }

  CompletableFuture<Reply> start() {
    Url url = request.url();
    Set<String> allowed = policy.allowedOrigins();
    if (!url.isHttp()) {
      fail("it is no http: or https: URL");
    } else if (allowed != null && !allowed.contains(Origins.of(url))) {
      fail("its origin is not among the allowed ones");
    } else {
      client.gate().enter(this::attempt);
    }
    return result;
  }

  private void attempt() {
    Receiver receiver = new Receiver(policy.timeout(), this::open);
    var unused =
        send(receiver)
            .whenCompleteAsync(
                (response, error) -> settle(receiver, response, error), client.executor());
  }

  private CompletableFuture<HttpResponse<Boolean>> send(Receiver receiver) {
    if (result.isDone()) return CompletableFuture.failedFuture(new CancellationException());
    try {
      CompletableFuture<HttpResponse<Boolean>> response =
          client.transportFor(request.url()).sendAsync(outgoing(), receiver);
      receiver.watch(response);
      return response;
    } catch (Exception e) {
      // A ProxySelector is the application's code, and may throw a checked exception.
      return CompletableFuture.failedFuture(e);
    }
  }

  private HttpRequest outgoing() {
    Url url = request.url();
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(Origins.uriToSend(url))
            .method(request.method(), HttpRequest.BodyPublishers.noBody())
            .setHeader("User-Agent", "Resolvent")
            .setHeader("Accept-Encoding", acceptsGzip ? "gzip" : "identity");
    // Without TLS, HTTP/2 starts with an upgrade that many servers mishandle.
    if (url.scheme().equals("http")) builder.version(HttpClient.Version.HTTP_1_1);
    String authorization = Origins.authorizationIn(url);
    if (authorization != null) builder.setHeader("Authorization", authorization);
    policy.headers().getOrDefault(Origins.of(url), Map.of()).forEach(builder::setHeader);
    request.headers().forEach(builder::setHeader);
    String forOrigin = request.authorizations().get(Origins.of(url));
    if (forOrigin != null) builder.setHeader("Authorization", forOrigin);
    chooseProxy();
    // For an https: URL, the JDK sends this header with CONNECT and keeps it out of the tunnel.
    if (proxyLogin != null) builder.setHeader("Proxy-Authorization", proxyLogin);
    return builder.build();
  }

  private void chooseProxy() {
    proxy = policy.proxies().serverFor(request.url());
    proxyLogin =
        proxy == null ? null : client.proxyLogins().getOrDefault(proxy, proxy.authorization());
  }

  private Sink open(HttpResponse.ResponseInfo head) throws IOException {
    if (!Reply.isSuccess(head.statusCode()) || request.method().equals("HEAD")) {
      return new Excerpt();
    }
    if (head.headers().firstValueAsLong("Content-Length").orElse(0) > limit) {
      throw HttpFailures.tooLarge(request.url(), limit);
    }
    String encoding = head.headers().firstValue("Content-Encoding").orElse("");
    return destination.open(
        request.url(), encoding.equalsIgnoreCase("gzip") || encoding.equalsIgnoreCase("x-gzip"));
  }

  private void settle(
      Receiver receiver, @Nullable HttpResponse<Boolean> response, @Nullable Throwable error) {
    client.gate().leave();
    try {
      if (response != null) {
        onReply(
            new Reply(
                request.url(), response.statusCode(), response.headers(), receiver.takeBody()));
      } else {
        onFault(receiver.fail(HostFailures.unwrapped(requireNonNull(error))));
      }
    } catch (RuntimeException e) {
      result.completeExceptionally(HttpFailures.io(request.url(), e));
    }
  }

  private void onReply(Reply reply) {
    String location = reply.header("Location");
    Duration wait = Retries.after(reply, retries, policy);
    if (reply.status() == 407 && proxy != null) {
      onProxyChallenge(proxy, reply);
    } else if (location != null && REDIRECTS.contains(reply.status())) {
      follow(location);
    } else if (wait != null) {
      retryIn(wait);
    } else {
      result.complete(reply);
    }
  }

  private void onProxyChallenge(ProxyServer challenger, Reply reply) {
    String login =
        hasAskedAuthenticator || challenger.authorization() != null
            ? null
            : challenger.askAuthenticator(reply.headers().allValues("Proxy-Authenticate"));
    hasAskedAuthenticator = true;
    if (login == null) {
      fail(challenger.refusal(request.url(), proxyLogin != null));
    } else {
      client.proxyLogins().put(challenger, login);
      client.gate().enter(this::attempt);
    }
  }

  private void onFault(Throwable fault) {
    Duration wait = Retries.after(fault, retries, policy);
    if (wait != null) {
      retryIn(wait);
    } else {
      result.completeExceptionally(HttpFailures.io(request.url(), fault, proxy));
    }
  }

  private void follow(String location) {
    Url target = request.url().tryResolve(location);
    if (target == null || !target.isHttp()) {
      fail("it redirects to " + Text.quoted(location) + ", which is no http: or https: URL");
    } else if (request.url().scheme().equals("https") && target.scheme().equals("http")) {
      fail("it redirects to " + Origins.shown(target) + ", which is not encrypted");
    } else if (++redirects > MOST_REDIRECTS) {
      fail("it redirects more than " + MOST_REDIRECTS + " times");
    } else {
      request = request.movedTo(target);
      var unused = start();
    }
  }

  private void retryIn(Duration wait) {
    retries++;
    CompletableFuture.delayedExecutor(wait.toNanos(), TimeUnit.NANOSECONDS, client.executor())
        .execute(() -> client.gate().enter(this::attempt));
  }

  private void fail(String why) {
    result.completeExceptionally(HttpFailures.io(request.url(), why));
  }
}
