package dev.resolvent.typescript;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.typescript.Projects.assertMentions;
import static dev.resolvent.typescript.Projects.at;
import static dev.resolvent.typescript.Projects.bundler;
import static dev.resolvent.typescript.Projects.files;
import static dev.resolvent.typescript.Projects.resolve;
import static dev.resolvent.typescript.Projects.trace;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypeScriptLimitsTest {
  private static ResolveException failure(Host host, String specifier) {
    return assertThrows(
        ResolveException.class, () -> resolve(bundler().nearestTsconfig(), host, specifier));
  }

  @Test
  void aTsconfigMayBeNeitherTooLargeNorTooDeep() {
    assertMentions(
        failure(files("tsconfig.json", " ".repeat((32 << 20) + 1)), "a"),
        "LIMIT_EXCEEDED",
        "tsconfig.json",
        "32 MiB");
    assertMentions(
        failure(files("tsconfig.json", "{'a':".repeat(300)), "a"),
        "LIMIT_EXCEEDED",
        "tsconfig.json",
        "256");
  }

  @Test
  void aCommentHidesNoDepthInAManifest() {
    assertMentions(
        failure(files("package.json", "// note\n" + "[".repeat(300)), "a"),
        "LIMIT_EXCEEDED",
        "package.json",
        "256");
  }

  @Test
  void basesThatMultiplyReachTheStepLimit() {
    List<String> files = new ArrayList<>(List.of("tsconfig.json", "{'extends': './0.json'}"));
    for (int i = 0; i < 40; i++) {
      files.addAll(
          List.of(i + ".json", "{'extends': ['./N.json', './N.json']}".replace("N", "" + (i + 1))));
    }
    assertMentions(failure(files(files.toArray(new String[0])), "a"), "LIMIT_EXCEEDED", "steps");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#a*", "#**"})
  void importsThatGrowReachALimit(String target) {
    assertEquals(
        LIMIT_EXCEEDED,
        failure(files("package.json", "{'imports': {'#*': '" + target + "'}}"), "#a").code());
  }

  @Test
  void warningsAreBounded() {
    String names =
        IntStream.range(0, 500)
            .mapToObj(i -> "'../" + i + "'")
            .collect(Collectors.joining(",", "[", "]"));
    Host host =
        files(
            "tsconfig.json",
            "{'extends': " + names + "}",
            "package.json",
            "{'imports': {'#a': " + names + "}}");
    assertEquals(200, trace(bundler().nearestTsconfig(), host, "#a").warnings().size());
  }

  @ParameterizedTest
  @EnumSource(Strategy.class)
  void aTreeAThousandFoldersDeepResolves(Strategy strategy) {
    Host host = files("tsconfig.json", "{}", "node_modules/@types/a/index.d.ts", "");
    Resolver resolver =
        Resolver.of(
            TypeScript.builder().moduleResolution(strategy).nearestTsconfig().build(), host);
    assertEquals(
        at("node_modules/@types/a/index.d.ts"),
        resolver.resolve("a", at("d/".repeat(1000) + "m.ts")).url());
  }

  @Test
  void aHundredThousandPatternsResolve() {
    String keys =
        IntStream.range(0, 100_000)
            .mapToObj(i -> "'./" + i + "/*': './*.js'")
            .collect(Collectors.joining(","));
    Host host =
        files(
            "node_modules/a/package.json",
            "{'exports': {" + keys + "}}",
            "node_modules/a/x.d.ts",
            "");
    assertEquals(at("node_modules/a/x.d.ts"), resolve(bundler(), host, "a/99999/x"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsconfig.json", "base.json", "package.json"})
  void aFileThatCannotBeReadIsNeverTakenToBeMissing(String name) {
    Host readable =
        files(
            """
            --- tsconfig.json
            {"extends": "./base"}
            --- base.json
            {}
            --- package.json
            {,}
            """);
    Host host =
        new Host() {
          @Override
          public Manifest manifest(Url url) {
            return readable.manifest(url);
          }

          @Override
          public boolean exists(Url url) {
            return readable.exists(url);
          }

          @Override
          public byte[] read(Url url) {
            if (url.equals(at(name))) throw new UncheckedIOException(new IOException("disk fault"));
            return readable.read(url);
          }
        };
    assertMentions(failure(host, "a"), "IO_FAILURE", name);
  }

  @Test
  void aParentNeedsADirectory() {
    Resolver resolver = Resolver.of(bundler().build(), files());
    assertEquals(
        INVALID_MODULE_SPECIFIER,
        resolver.trace("a", Url.parse("data:,")).error().orElseThrow().code());
  }
}
