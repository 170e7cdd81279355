package dev.resolvent.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.driver.Trace;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/** A conversation with the reference implementations, through oracle.cjs. */
public final class Oracle implements AutoCloseable {
  private final Process process;
  private final BufferedReader answers;
  private final Writer requests;

  public Oracle() throws IOException {
    process =
        new ProcessBuilder(Installs.node(), "--expose-internals", "--no-deprecation", "oracle.cjs")
            .directory(Installs.project("references").toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    answers = process.inputReader(UTF_8);
    requests = process.outputWriter(UTF_8);
  }

  public JsonObject ask(JsonValue request) {
    try {
      requests.append(request.toString()).append('\n').flush();
      return (JsonObject) JsonValue.parse(answers.readLine());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks a trace's result against the reference's; "*" is an error that has no code there. */
  public static void assertSameResult(JsonObject expected, Trace trace, String context) {
    String actual =
        trace
            .error()
            .map(error -> error.code().name())
            .orElseGet(() -> trace.resolution().orElseThrow().url().toString());
    String wanted = expected.string(expected.get("error") == null ? "url" : "error");
    assertEquals(wanted, wanted.equals("*") && trace.error().isPresent() ? "*" : actual, context);
  }

  @Override
  public void close() {
    process.destroy();
  }
}
