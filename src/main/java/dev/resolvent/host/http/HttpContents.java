package dev.resolvent.host.http;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.host.cache.HeapShares;
import dev.resolvent.host.cache.ParsedManifests;
import dev.resolvent.host.cache.SharedFetches;
import dev.resolvent.host.cache.Weighed;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Fetches and caches the servers' answers for one generation of a host. */
public final class HttpContents {
  /** A registry sends a much shorter reply to a client that asks for the first type. */
  private static final String TEXT_TYPES =
      "application/vnd.npm.install-v1+json, application/json;q=0.9, */*;q=0.8";

  private static final int OVERHEAD = 300;

  /** What a server has said. Its {@code value} is null if the server has nothing at the URL. */
  private record CachedReply<T>(@Nullable T value, long weight) implements Weighed {
    CachedReply(Url url, @Nullable T value, long size) {
      this(value, OVERHEAD + 2L * url.toString().length() + size);
    }
  }

  private final Client client;
  private final long generation;
  private final Set<String> originsWithoutHead = ConcurrentHashMap.newKeySet();
  private final SharedFetches<CachedReply<Url>> locations =
      new SharedFetches<>(HeapShares.onePartIn(32), this::fetchLocation);
  private final SharedFetches<CachedReply<Manifest>> manifests =
      new SharedFetches<>(HeapShares.onePartIn(8), this::fetchManifest);
  private final SharedFetches<CachedReply<String>> texts =
      new SharedFetches<>(HeapShares.onePartIn(16), this::fetchText);

  public HttpContents(Client client, long generation) {
    this.client = client;
    this.generation = generation;
  }

  public long generation() {
    return generation;
  }

  /** Where a URL's redirects end, or null if nothing is there. */
  public CompletionStage<@Nullable Url> location(Url url) {
    CompletionStage<CachedReply<Url>> asWritten = locations.get(withoutFragment(url));
    if (url.query() == null) return asWritten.thenApply(CachedReply::value);
    // Some servers need the query, so it is sent first. If that finds nothing, the URL is tried
    // without it.
    return asWritten
        .thenCompose(
            cached ->
                cached.value() != null ? asWritten : locations.get(url.withoutQueryAndFragment()))
        .thenApply(CachedReply::value);
  }

  public CompletionStage<@Nullable Manifest> manifest(Url url) {
    return manifests.get(withoutFragment(url)).thenApply(CachedReply::value);
  }

  public CompletionStage<@Nullable String> text(Url url) {
    return texts.get(withoutFragment(url)).thenApply(CachedReply::value);
  }

  public CompletionStage<byte @Nullable []> read(Url url, int mostBytes) {
    return client
        .fetch(Request.get(withoutFragment(url)), Math.min(mostBytes, SizeLimit.FILE))
        .thenApply(reply -> isPresent(reply) ? reply.body() : null);
  }

  private CompletionStage<CachedReply<Url>> fetchLocation(Url url) {
    CompletionStage<Reply> reply =
        originsWithoutHead.contains(url.host())
            ? client.probe(Request.get(url))
            : client.probe(Request.head(url)).thenCompose(head -> orGet(url, head));
    return reply.thenApply(last -> locationIn(url, last));
  }

  /**
   * Repeats a HEAD request as a GET if the server may have refused the method. Servers do that with
   * 501, and with any 4xx status that does not mean "absent" or "try again".
   */
  private CompletionStage<Reply> orGet(Url url, Reply head) {
    int status = head.status();
    boolean isUnsupported = status == 405 || status == 501;
    if (isUnsupported) originsWithoutHead.add(url.host());
    boolean isRefused = status / 100 == 4 && !head.isAbsent() && status != 408 && status != 429;
    return isUnsupported || isRefused
        ? client.probe(Request.get(url))
        : CompletableFuture.completedFuture(head);
  }

  private static CachedReply<Url> locationIn(Url url, Reply reply) {
    // A file server redirects "lib" to "lib/", and lists the directory there.
    boolean isDirectory =
        !url.isDirectory() && reply.url().withoutQueryAndFragment().equals(url.asDirectory());
    Url location = !isDirectory && isPresent(reply) ? reply.url() : null;
    return new CachedReply<>(url, location, reply.url().toString().length());
  }

  private CompletionStage<CachedReply<Manifest>> fetchManifest(Url url) {
    return client
        .fetch(Request.get(url).with("Accept", "application/json, */*;q=0.8"), JsonFiles.MOST_BYTES)
        .thenApply(
            reply -> {
              Manifest manifest = isPresent(reply) ? parse(url, reply.body()) : null;
              locations.learn(url, locationIn(url, reply));
              return new CachedReply<>(
                  url,
                  manifest,
                  manifest == null ? 0 : ParsedManifests.weightOf(reply.body().length));
            });
  }

  private static Manifest parse(Url url, byte[] body) {
    try {
      return Manifest.parse(decode(url, body));
    } catch (JsonException e) {
      throw ResolveException.unreadable(url, e);
    }
  }

  private CompletionStage<CachedReply<String>> fetchText(Url url) {
    return client
        .fetch(Request.get(url).with("Accept", TEXT_TYPES), SizeLimit.FILE)
        .thenApply(
            reply -> {
              String text = isPresent(reply) ? decode(url, reply.body()) : null;
              return new CachedReply<>(url, text, text == null ? 0 : 2L * text.length());
            });
  }

  /** Fails on a sign-in or error page, so that it is not cached in place of the file. */
  private static String decode(Url url, byte[] body) {
    String text = Text.decode(body);
    String start = text.substring(0, Math.min(text.length(), 256)).stripLeading();
    if (start.startsWith("<") && !start.startsWith("<<")) {
      throw new ResolveException(
          INVALID_PACKAGE_CONFIGURATION,
          "Cannot read " + Origins.shown(url) + ": the server sent an HTML page in its place");
    }
    return text;
  }

  private static boolean isPresent(Reply reply) {
    if (!reply.isSuccess() && !reply.isAbsent()) throw reply.unexpected();
    return reply.isSuccess();
  }

  private static Url withoutFragment(Url url) {
    return url.fragment() == null ? url : url.resolve("");
  }
}
