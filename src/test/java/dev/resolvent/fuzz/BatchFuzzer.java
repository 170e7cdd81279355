package dev.resolvent.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.resolvent.batch.Batch;
import dev.resolvent.batch.ProcessContext;
import dev.resolvent.batch.Session;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;

/** The input is what {@code batch} reads. */
public final class BatchFuzzer {
  private BatchFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Session session = new Session(ProcessContext.none());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Batch.run(new ByteArrayInputStream(input), out, request -> session.respond(sealed(request)));
    for (String line : out.toString(UTF_8).lines().toList()) {
      JsonObject error = ((JsonObject) JsonValue.parse(line)).object("error");
      assertFalse(error != null && Coded.BUGS.contains(error.string("code")), line);
    }
  }

  /** With {@code files}, no request reaches the disk or the network. */
  private static JsonValue sealed(JsonValue request) {
    if (!(request instanceof JsonObject object) || object.object("files") != null) return request;
    Map<String, JsonValue> members = object.toMap();
    members.put("files", JsonObject.EMPTY);
    return JsonObject.of(members);
  }
}
