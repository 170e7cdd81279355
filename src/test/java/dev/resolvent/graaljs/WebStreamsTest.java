package dev.resolvent.graaljs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.pack.adapter.LazyPolyfills;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where web streams come from. A stand-in plays the polyfill, which the live tests use. */
class WebStreamsTest {
  private static final String POLYFILL = "node_modules/web-streams-polyfill/index.js";
  private static final String STAND_IN = "exports.ReadableStream = class { from = 'polyfill' }";

  @TempDir Path app;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export default new ReadableStream().from",
        "export default new Blob().stream().from",
        "export default new Response('').body.from",
        "import * as web from 'node:stream/web'; export default new web['Readable' + 'Stream']().from"
      })
  void streamsComeFromThePolyfillInAProjectAndInItsPack(String source, @TempDir Path out) {
    String message =
        assertThrows(PolyglotException.class, () -> Project.run(app, "main.mjs", source))
            .getMessage();
    assertTrue(message.contains("npm install web-streams-polyfill"), message);

    assertEquals("polyfill", Project.run(app, POLYFILL, STAND_IN));
    Packs.write(app, "main.mjs", out.resolve("app.jar"), options -> options);
    assertEquals("polyfill", Packs.defaultExport(out.resolve("app.jar"), "main.mjs"));
  }

  @Test
  void aPackOfScriptsThatUseNoStreamsLeavesThePolyfillOut(@TempDir Path out) throws IOException {
    Project.write(app, POLYFILL, STAND_IN, "main.mjs", "export default 1");
    Packs.write(app, "main.mjs", out.resolve("app.jar"), options -> options);
    assertEquals(List.of("main.mjs"), Packs.filesIn(out.resolve("app.jar")));
  }

  @Test
  void packsKnowEveryClassOfStreams() {
    try (GraalJs js = GraalJs.open(app)) {
      for (String name : js.require("stream/web").getMemberKeys()) {
        assertEquals(name.endsWith("Stream"), LazyPolyfills.globals().contains(name), name);
        assertEquals("undefined", js.context().eval("js", "typeof " + name).asString());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "deflate", "deflate-raw"})
  void decompressingUndoesCompressingAndRefusesWhatIsCutShort(String format) {
    byte[] text = "text ".repeat(100).getBytes(UTF_8);
    byte[] compressed = Compression.compress(format, text);
    assertTrue(compressed.length < 50);
    assertArrayEquals(text, Compression.decompress(format, compressed));
    assertNull(Compression.decompress(format, Arrays.copyOf(compressed, compressed.length - 2)));
  }

  @Test
  void decompressingHasALimit() {
    byte[] bomb = Compression.compress("gzip", new byte[(64 << 20) + 1]);
    assertEquals(
        ErrorCode.LIMIT_EXCEEDED,
        assertThrows(ResolveException.class, () -> Compression.decompress("gzip", bomb)).code());
  }
}
