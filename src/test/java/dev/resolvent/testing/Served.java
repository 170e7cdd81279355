package dev.resolvent.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.testing.LoopbackServer.Handler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.time.Duration;
import java.util.StringJoiner;
import java.util.concurrent.CountDownLatch;
import java.util.zip.GZIPOutputStream;

/** Ways for a {@link LoopbackServer} to answer, well and badly. Headers are "Name: value". */
public final class Served {
  private Served() {}

  public static Handler reply(int status, byte[] body, String... headers) {
    return (request, socket) -> {
      head(socket, status, "Content-Length: " + body.length, headers);
      if (!request.method().equals("HEAD")) socket.getOutputStream().write(body);
    };
  }

  public static Handler ok(String body, String... headers) {
    return reply(200, body.getBytes(UTF_8), headers);
  }

  public static Handler status(int status, String... headers) {
    return reply(status, new byte[0], headers);
  }

  public static Handler redirect(String location) {
    return status(302, "Location: " + location);
  }

  public static Handler gzipped(byte[] body) {
    return reply(200, gzip(body), "Content-Encoding: gzip");
  }

  public static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** Answers once the latch opens. */
  public static Handler after(CountDownLatch latch, Handler handler) {
    return (request, socket) -> {
      latch.await();
      handler.handle(request, socket);
    };
  }

  /** Never answers. */
  public static Handler silence() {
    return (request, socket) -> new CountDownLatch(1).await();
  }

  /** Resets the connection. */
  public static Handler reset() {
    return (request, socket) -> {
      socket.setSoLinger(true, 0);
      socket.close();
    };
  }

  /** Sends half of the body that it promises, and hangs up. */
  public static Handler truncated(byte[] body) {
    return half(body, (request, socket) -> socket.close());
  }

  /** Sends half of the body that it promises, and falls silent. */
  public static Handler stalled(byte[] body) {
    return half(body, silence());
  }

  /** Repeats a piece, with a pause after each, until the client hangs up. */
  public static Handler endless(int status, byte[] piece, Duration pause) {
    return (request, socket) -> {
      head(socket, status, "Connection: close");
      while (true) {
        socket.getOutputStream().write(piece);
        Thread.sleep(pause.toMillis());
      }
    };
  }

  private static Handler half(byte[] body, Handler then) {
    return (request, socket) -> {
      head(socket, 200, "Content-Length: " + body.length);
      socket.getOutputStream().write(body, 0, body.length / 2);
      then.handle(request, socket);
    };
  }

  private static void head(Socket socket, int status, String framing, String... headers)
      throws IOException {
    StringJoiner lines = new StringJoiner("\r\n", "", "\r\n\r\n");
    lines.add("HTTP/1.1 " + status + " Status").add(framing);
    for (String header : headers) lines.add(header);
    socket.getOutputStream().write(lines.toString().getBytes(ISO_8859_1));
  }
}
