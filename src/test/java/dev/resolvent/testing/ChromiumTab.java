package dev.resolvent.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** A tab of headless Chromium that a test uses as a person would, over the DevTools protocol. */
public final class ChromiumTab implements AutoCloseable, WebSocket.Listener {
  private static final int PATIENCE_SECONDS = 60;

  private final Process browser;
  private final WebSocket socket;
  private final StringBuilder message = new StringBuilder();
  private final Map<JsonValue, CompletableFuture<JsonObject>> replies = new ConcurrentHashMap<>();
  private final List<String> errors = new CopyOnWriteArrayList<>();

  public ChromiumTab(Path profile) throws Exception {
    List<String> command = Chromium.command(profile);
    command.addAll(List.of("--remote-debugging-port=0", "--window-size=1100,900", "about:blank"));
    browser =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    Path portFile = profile.resolve("DevToolsActivePort");
    await("its port", () -> Files.exists(portFile) && Files.readAllLines(portFile).size() > 1);
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    URI newTab =
        URI.create("http://127.0.0.1:" + Files.readAllLines(portFile).get(0) + "/json/new");
    String tab =
        client
            .send(
                HttpRequest.newBuilder(newTab).PUT(HttpRequest.BodyPublishers.noBody()).build(),
                HttpResponse.BodyHandlers.ofString())
            .body();
    String address = ((JsonObject) JsonValue.parse(tab)).string("webSocketDebuggerUrl");
    socket = client.newWebSocketBuilder().buildAsync(URI.create(address), this).join();
    send("Runtime.enable", Map.of());
    send("Log.enable", Map.of());
  }

  private static void await(String what, Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      assertTrue(tries < PATIENCE_SECONDS * 20, "Chromium never showed " + what);
      Thread.sleep(50);
    }
  }

  private JsonObject send(String method, Map<String, ?> parameters) throws Exception {
    JsonValue id = JsonValue.of(replies.size());
    CompletableFuture<JsonObject> reply = new CompletableFuture<>();
    replies.put(id, reply);
    socket
        .sendText(
            JsonValue.of(Map.of("id", id, "method", method, "params", parameters)).toString(), true)
        .join();
    return reply.get(PATIENCE_SECONDS, TimeUnit.SECONDS).object("result");
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence piece, boolean isLast) {
    message.append(piece);
    if (isLast) {
      JsonObject received = (JsonObject) JsonValue.parse(message.toString());
      if (received.get("id") != null) replies.get(received.get("id")).complete(received);
      else if (message.indexOf("\"error\"") >= 0 || message.indexOf("exceptionThrown") >= 0)
        errors.add(message.toString());
      message.setLength(0);
    }
    from.request(1);
    return null;
  }

  public void open(URI page) throws Exception {
    send("Page.navigate", Map.of("url", page.toString()));
  }

  /** The value of an expression, as a string. */
  public String evaluate(String expression) throws Exception {
    JsonObject result =
        send("Runtime.evaluate", Map.of("expression", "String(" + expression + ")"));
    return result == null ? "" : String.valueOf(result.object("result").string("value"));
  }

  public void awaitTruth(String expression) throws Exception {
    await(expression + "; its errors: " + errors, () -> evaluate(expression).equals("true"));
  }

  /** Clicks the middle of the first element that a selector matches, with the mouse. */
  public void click(String selector) throws Exception {
    String box = "document.querySelector('" + selector + "').getBoundingClientRect()";
    double x = Double.parseDouble(evaluate(box + ".x + " + box + ".width / 2"));
    double y = Double.parseDouble(evaluate(box + ".y + " + box + ".height / 2"));
    for (String type : List.of("mousePressed", "mouseReleased"))
      send(
          "Input.dispatchMouseEvent",
          Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
  }

  public void type(String text) throws Exception {
    send("Input.insertText", Map.of("text", text));
  }

  public void saveScreenshot(Path file) throws Exception {
    Files.write(
        file, Base64.getDecoder().decode(send("Page.captureScreenshot", Map.of()).string("data")));
  }

  /** What the page has thrown, or logged as an error. */
  public List<String> errors() {
    return List.copyOf(errors);
  }

  @Override
  public void close() {
    List<ProcessHandle> helpers = browser.descendants().toList();
    browser.destroy();
    browser.onExit().join();
    helpers.forEach(ProcessHandle::destroyForcibly);
  }
}
