package dev.resolvent.jspm;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.LoopbackServer.Handler;
import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged CLI against a server on loopback, in a small heap. */
class JspmIT {
  private static final int MIB = 1 << 20;

  private final LoopbackServer server = new LoopbackServer();

  @TempDir Path app;

  @BeforeEach
  void publish() {
    server.on("/registry/a", "{\"versions\": {\"1.0.0\": {}}}").on("/a@1.0.0/index.js", "");
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  private Processes.Finished resolve(String... flags) {
    List<String> command =
        Processes.cli(
            List.of("-Xmx256m"),
            "resolve",
            "a",
            "--algorithm",
            "jspm",
            "--cdn",
            server.url("/") + "{name}@{version}/",
            "--registry",
            server.url("/registry/").toString());
    command.addAll(List.of(flags));
    return Processes.run(new ProcessBuilder(command).directory(app.toFile()));
  }

  private void assertResolves(String path, Processes.Finished run) {
    assertEquals(server.url(path).toString(), run.out().strip(), run.err());
  }

  private static void assertFails(ErrorCode code, String why, Processes.Finished run) {
    assertTrue(run.err().contains(code.name()) && run.err().contains(why), run.err());
  }

  private static Handler padded(String members, int mebibytes) {
    return Served.gzipped(
        ("{\"readme\": \"" + "x".repeat(mebibytes * MIB) + "\", " + members + "}").getBytes(UTF_8));
  }

  @Test
  void theFlagsReachTheAlgorithm() throws IOException {
    server.on("/a@2.0.0/index.js", "").on("/mapped.js", "");
    Files.writeString(
        app.resolve("map.json"),
        "{\"imports\": {\"a\": \"" + server.url("/mapped.js") + "\"}}",
        UTF_16LE);
    assertResolves("/a@2.0.0/index.js", resolve("--pin", "a=2.0.0"));
    assertResolves("/mapped.js", resolve("--import-map", "map.json"));
    try (LoopbackServer other = new LoopbackServer()) {
      assertFails(
          IO_FAILURE,
          "not among the allowed",
          resolve("--allow-origin", other.url("/").toString()));
    }
  }

  @Test
  void aMalformedImportMapIsNamed() throws IOException {
    Files.writeString(app.resolve("map.json"), "{// none }");
    assertFails(
        INVALID_PACKAGE_CONFIGURATION,
        "map.json: line 1, column 2",
        resolve("--import-map", "map.json"));
  }

  @Test
  void largeRepliesBelowTheLimitsResolve() {
    server.on("/registry/a", padded("\"versions\": {\"1.0.0\": {}}", 50));
    server.on("/a@1.0.0/package.json", padded("\"main\": \"m.js\"", 20)).on("/a@1.0.0/m.js", "");
    assertResolves("/a@1.0.0/m.js", resolve());
  }

  @Test
  void aRegistryReplyPastItsLimitIsRefused() {
    server.on("/registry/a", Served.endless(200, new byte[MIB], Duration.ZERO));
    assertFails(LIMIT_EXCEEDED, "/registry/a: it is larger than the limit of 256 MiB", resolve());
  }

  @Test
  void aRegistryReplyThatTheHeapCannotHoldNamesTheRemedy() {
    server.on("/registry/a", padded("\"versions\": {}", 70));
    assertFails(LIMIT_EXCEEDED, "raise -Xmx", resolve());
  }

  @Test
  void aManifestPastItsLimitIsRefused() {
    server.on("/a@1.0.0/package.json", padded("\"main\": \"m.js\"", 33));
    assertFails(LIMIT_EXCEEDED, "package.json: it is larger than the limit of 32 MiB", resolve());
  }
}
