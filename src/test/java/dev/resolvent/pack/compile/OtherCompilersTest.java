package dev.resolvent.pack.compile;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of compiling that need no native library. */
class OtherCompilersTest {
  private static final Url FILE = Url.parse("file:///app/a.ts");

  private static String withMap(String code, String map) {
    String output =
        code
            + "\n//# sourceMappingURL=data:application/json;base64,"
            + Base64.getEncoder().encodeToString(map.replace('\'', '"').getBytes(UTF_8));
    return Compilation.of(Trees.app("a.ts", ""), (file, source, options) -> output)
        .compile(FILE)
        .code();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a; b;     | AAAA,GAEA    | a;//b;/
          a; b;     | AAAAA,C,EACA | a;/b;/
          a; b;     | AAAA,GADA    | a; b;/
          return b; | AAAA,OACA    | return b;/
          a?.b;     | AAAA,CACA    | a/?.b;/
          a+b;      | AAAA,EACA    | a+b;/
          a;        | ''           | a;/
          """)
  void codeMovesToItsLineWhereThatKeepsItsMeaning(String code, String mappings, String expected) {
    assertEquals(
        expected, withMap(code, "{'mappings': '" + mappings + "'}").replaceAll("\n *", "/"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "{}",
        "{'mappings': 'A!'}",
        "{'mappings': 'g'}",
        "{'mappings': 'gggggggggA'}",
        "{"
      })
  void aMalformedMapIsAnError(String map) {
    assertFails(INVALID_MODULE_SPECIFIER, () -> withMap("a;", map), "source map is malformed");
  }

  @Test
  void aMissingSourceIsAnError() {
    Compilation compilation =
        Compilation.of(Trees.app("b.ts", ""), (file, source, options) -> source);
    assertFails(MODULE_NOT_FOUND, () -> compilation.compile(FILE), "a.ts");
  }

  @Test
  void whatTheCompilersThreadThrowsReachesTheCaller() {
    assertThrows(
        LinkageError.class,
        () ->
            NativeStack.callFor(
                FILE,
                "if (a) b; else c",
                () -> {
                  throw new LinkageError();
                }));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          import 'a';                | require('a');
          import * as a from 'a';    | const a = require('a');
          import { b as c } from 'a'; | const { b: c } = require('a');
          const a = require('a');    | const a = require('a');
          """)
  void importsBecomeCallsInCommonJs(String line, String expected) {
    assertEquals(expected, MixedModules.withRequires(line));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          exports.a = 1                       | true
          require('a')                        | true
          require('a'); import.meta.url       | false
          import 'b'; require('a')            | false
          namespace A { export const a = 1 }  | false
          """)
  void aSourceIsCommonJsUnlessItNeedsToBeAModule(String source, boolean expected) {
    assertEquals(expected, MixedModules.isCommonJs(FILE, source, source));
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, Add com.caoccao.javet:swc4j:2.2.0 and com.caoccao.javet:swc4j-linux-x86_64:2.2.0",
    "Mac OS X, aarch64, swc4j-macos-arm64:",
    "Windows 11, amd64, swc4j-windows-x86_64:",
    "Linux, aarch64, no native library of swc4j 2.2.0 for linux-arm64",
    "Mac OS X, x86_64, no native library of swc4j 2.2.0 for macos-x86_64"
  })
  void theAdviceNamesOnlyALibraryThatExists(String system, String processor, String advice) {
    assertContains(SwcTranspiler.adviceOn(SwcTranspiler.platformOf(system, processor)), advice);
  }

  @Test
  void theBuildFetchesTheLibraryOnEachPlatformThatHasOne() throws IOException {
    String pom = Files.readString(Path.of("pom.xml"));
    for (String platform : SwcTranspiler.PLATFORMS) assertContains(pom, ">swc4j-" + platform + "<");
  }
}
