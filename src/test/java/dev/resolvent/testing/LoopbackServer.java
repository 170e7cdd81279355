package dev.resolvent.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.resolvent.url.Url;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ServerSocketFactory;
import javax.net.ssl.SSLServerSocket;

/**
 * An HTTP/1.1 server on loopback, written on sockets so that it can misbehave.
 *
 * <pre>{@code
 * try (LoopbackServer server = new LoopbackServer()) {
 *   server.on("/a", Served.status(503), Served.ok("text"));
 *   fetch(server.url("/a"));
 *   assertEquals(List.of("GET /a", "GET /a"), server.log());
 * }
 * }</pre>
 */
public final class LoopbackServer implements AutoCloseable {
  /** A request. Its path includes the query, and its headers ignore case. */
  public record Received(String method, String path, Map<String, String> headers) {}

  /** Answers a request. */
  public interface Handler {
    void handle(Received request, Socket socket) throws IOException, InterruptedException;
  }

  private final ServerSocket listener;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private final Map<String, Handler> routes = new ConcurrentHashMap<>();
  private final Queue<Received> received = new ConcurrentLinkedQueue<>();
  private volatile Handler otherwise = Served.status(404);

  public LoopbackServer() {
    this(ServerSocketFactory.getDefault());
  }

  /** Speaks HTTPS if the sockets speak TLS. */
  public LoopbackServer(ServerSocketFactory listeners) {
    try {
      listener =
          listeners.createServerSocket(0, 256, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    threads.execute(this::accept);
  }

  /** The URL of a path that starts with a slash. */
  public Url url(String path) {
    String scheme = listener instanceof SSLServerSocket ? "https" : "http";
    return Url.parse(scheme + "://127.0.0.1:" + listener.getLocalPort() + path);
  }

  /** Answers a path with each handler in turn, and then with the last one for good. */
  public LoopbackServer on(String path, Handler... handlers) {
    AtomicInteger turn = new AtomicInteger();
    routes.put(
        path,
        (request, socket) ->
            handlers[Math.min(turn.getAndIncrement(), handlers.length - 1)].handle(
                request, socket));
    return this;
  }

  public LoopbackServer on(String path, String body) {
    return on(path, Served.ok(body));
  }

  /** Answers the paths that have no handler, in place of a 404. */
  public LoopbackServer otherwise(Handler handler) {
    otherwise = handler;
    return this;
  }

  public List<Received> received() {
    return List.copyOf(received);
  }

  /** The requests so far, each as "GET /path". */
  public List<String> log() {
    return received.stream().map(request -> request.method() + " " + request.path()).toList();
  }

  private void accept() {
    try {
      while (true) {
        Socket socket = listener.accept();
        sockets.add(socket);
        threads.execute(() -> converse(socket));
      }
    } catch (IOException | RejectedExecutionException e) {
      // The server was closed.
    }
  }

  private void converse(Socket socket) {
    try (socket) {
      socket.setTcpNoDelay(true);
      BufferedReader in =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String[] words = line.split(" ", 3);
        Received request = new Received(words[0], words[1], headers(in));
        received.add(request);
        routes.getOrDefault(request.path(), otherwise).handle(request, socket);
      }
    } catch (IOException | InterruptedException e) {
      // One side hung up.
    } finally {
      sockets.remove(socket);
    }
  }

  private static Map<String, String> headers(BufferedReader in) throws IOException {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine()) {
      String[] parts = line.split(":", 2);
      headers.put(parts[0], parts[1].strip());
    }
    return headers;
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdownNow();
    for (Socket socket : sockets) socket.close();
  }
}
