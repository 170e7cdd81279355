package dev.resolvent.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.url.encoding.PercentEncoding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a module in headless Chromium, from a server on loopback. */
public final class Chromium {
  private Chromium() {}

  /** Serves what a function gives for each path, and a 404 where it gives null. */
  public static LoopbackServer serve(Function<String, byte[]> files) {
    return new LoopbackServer()
        .otherwise(
            (request, socket) -> {
              byte[] body =
                  files.apply(PercentEncoding.decode(request.path().replaceFirst("\\?.*", "")));
              Served.reply(
                      body == null ? 404 : 200,
                      body == null ? new byte[0] : body,
                      "Content-Type: " + typeOf(request.path()),
                      "Access-Control-Allow-Origin: *")
                  .handle(request, socket);
            });
  }

  /** Serves a directory under a path that ends in a slash. */
  public static LoopbackServer serve(String prefix, Path directory) {
    return serve(
        path -> {
          if (!path.startsWith(prefix)) return null;
          Path file = directory.resolve(path.substring(prefix.length()));
          try {
            return Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Starts a browser that can reach nothing but loopback. */
  static List<String> command(Path profile) {
    return new ArrayList<>(
        List.of(
            "chromium",
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--user-data-dir=" + profile));
  }

  private static String typeOf(String path) {
    return switch (path.substring(path.lastIndexOf('.') + 1)) {
      case "json" -> "application/json";
      case "css" -> "text/css";
      case "html" -> "text/html";
      default -> "text/javascript";
    };
  }

  /** Opens a page with the map, and returns the entry's default export, or "failed: " and why. */
  public static String run(
      LoopbackServer server, String page, String map, String entry, Path profile) {
    String html =
        """
        <!doctype html>
        <script type="importmap">%s</script>
        <body><output></output>
        <script type="module">
          const result = await import("%s").then(module => module.default, error => "failed: " + error);
          document.querySelector("output").textContent = result;
        </script>
        """
            .formatted(map, entry);
    return outputOf(server, page, html, profile, "--virtual-time-budget=20000");
  }

  /**
   * Opens a page, and returns the value of an expression that may await, or "failed: " and why.
   * Time is real here, since workers take no part in virtual time. A picture that does not arrive
   * keeps the page from being taken until then.
   */
  public static String evaluate(
      LoopbackServer server, String page, String markup, String expression, Path profile) {
    CountDownLatch finished = new CountDownLatch(1);
    server.on("/pending", Served.after(finished, Served.status(404)));
    server.on(
        "/finished",
        (request, socket) -> {
          finished.countDown();
          Served.ok("").handle(request, socket);
        });
    String html =
        """
        %s<output></output><img src="/pending">
        <script type="module">
          const late = new Promise((_, fail) => setTimeout(fail, 30000, "no result in 30 seconds"));
          const result = await Promise.race([late, (async () => %s)()]).catch(error => "failed: " + error);
          document.querySelector("output").textContent = result;
          fetch("/finished");
        </script>
        """
            .formatted(markup, expression);
    return outputOf(server, page, html, profile, "--timeout=50000");
  }

  private static String outputOf(
      LoopbackServer server, String page, String html, Path profile, String patience) {
    server.on(page, Served.ok(html, "Content-Type: text/html; charset=utf-8"));
    List<String> command = command(profile);
    command.addAll(List.of(patience, "--dump-dom", server.url(page).toString()));
    String dom = Processes.succeed(profile, command.toArray(String[]::new));
    Matcher output = Pattern.compile("(?s)<output>(.*)</output>").matcher(dom);
    assertTrue(output.find(), dom);
    return output.group(1);
  }
}
