package dev.resolvent.graaljs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GlobalsTest {
  @TempDir Path app;

  private static String eval(GraalJs js, String script) {
    return js.context().eval("js", script).toString();
  }

  @ParameterizedTest
  @MethodSource("dev.resolvent.graaljs.PlatformCases#all")
  void behavesAsInNode(PlatformCases.Case each) throws IOException {
    assertEquals(each.expected(), Project.run(app, "main.mjs", each.asModule()));
  }

  @Test
  void aGlobalIsMadeOnFirstUseAndTheUsersOwnWins() {
    try (GraalJs js = GraalJs.open(app)) {
      String isMade = "'value' in Object.getOwnPropertyDescriptor(globalThis, 'URL')";
      assertEquals("false", eval(js, isMade));
      assertEquals("true", eval(js, "URL; " + isMade));
      js.context().getBindings("js").putMember("crypto", "a");
      eval(
          js,
          "function setTimeout() { return 'b' } class Event { static c = 'c' } var atob = 'd'; Buffer = 'e'");
      assertEquals("abcde", eval(js, "crypto + setTimeout() + Event.c + atob + Buffer"));
      assertEquals("true", eval(js, "AbortSignal.abort().aborted"));
    }
  }

  @Test
  void oneCallTurnsThemOff() {
    try (GraalJs js = GraalJs.builder().directory(app).globals(false).build()) {
      assertEquals(
          "",
          eval(
              js,
              "['URL', 'setTimeout', 'self', 'Buffer'].filter((name) => name in global).join()"));
      assertEquals("env", eval(js, "Object.keys(process).join()"));
    }
  }

  @Test
  void whatCannotBeRightIsAbsent() {
    try (GraalJs js = GraalJs.open(app)) {
      assertEquals(
          "undefined,false,,",
          eval(
              js,
              "[typeof Buffer, 'Buffer' in self, crypto.subtle, process.versions.node].join()"));
      assertEquals("1.5", eval(js, "(Math.f16round ?? Number)(1.5)"));
    }
  }

  @Test
  void aDeepValueIsClonedWithoutRecursion() {
    try (GraalJs js = GraalJs.open(app)) {
      assertEquals(
          "1",
          eval(
              js,
              "let a = []; for (let i = 0; i < 20000; i++) a = [a]; structuredClone(a).length"));
    }
  }

  @Test
  void processWritesToTheContextsStreams() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (GraalJs js =
        GraalJs.builder().directory(app).context(context -> context.out(out).err(out)).build()) {
      eval(
          js,
          "process.stdout.write('a'); process.stderr.write(Uint8Array.of(98)); console.log('c'); print('d', 1); print()");
    }
    assertEquals("abc\nd 1\n\n", out.toString(UTF_8).replace("\r", ""));
  }
}
