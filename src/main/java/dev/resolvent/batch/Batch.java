package dev.resolvent.batch;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.manifest.text.SyntaxFault;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.function.Function;

/** Reads one JSON request a line, and writes one JSON response a line. */
public final class Batch {
  private Batch() {}

  /** Runs until the input ends. A blank line is no request and gets no response. */
  public static void run(
      InputStream in, OutputStream out, Function<JsonValue, JsonObject> responder)
      throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    Lines lines = new Lines(in, writer);
    for (long number = 1; ; number++) {
      String response;
      try {
        String line = lines.next();
        if (line == null) break;
        if (line.isBlank()) continue;
        response = responder.apply(JsonFiles.STRICT.readUnbounded(line)).toString();
      } catch (RuntimeException | OutOfMemoryError e) {
        response = Responses.of(unreadable(number, e)).toString();
      }
      writer.write(response);
      writer.write('\n');
    }
    writer.flush();
  }

  private static ResolveException unreadable(long number, Throwable thrown) {
    String where = "Cannot read line " + number + " of the input: ";
    if (thrown instanceof JsonException malformed) {
      String cause =
          malformed.getCause() instanceof SyntaxFault fault
              ? fault.withinLine()
              : malformed.getMessage();
      return new ResolveException(
          malformed.isLimitExceeded() ? LIMIT_EXCEEDED : INVALID_REQUEST, where + cause);
    }
    ResolveException coded = Responses.coded(thrown);
    return new ResolveException(coded.code(), where + coded.getMessage());
  }
}
