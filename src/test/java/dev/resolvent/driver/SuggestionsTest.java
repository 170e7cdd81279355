package dev.resolvent.driver;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bare.Bare;
import dev.resolvent.host.DiskHost;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.node.Node;
import dev.resolvent.testing.CountingHost;
import dev.resolvent.testing.Trees;
import dev.resolvent.typescript.Strategy;
import dev.resolvent.typescript.TypeScript;
import dev.resolvent.url.Url;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Errors say what to do. */
class SuggestionsTest {
  private static final Url PARENT = Url.parse("file:///app/src/main.js");

  private final CountingHost host =
      new CountingHost(
          Trees.app(
              """
              --- src/components/Button.js
              --- src/types.ts
              --- node_modules/lodash/index.js
              --- node_modules/lodash/debounce.js
              --- node_modules/@babel/core/index.js
              --- node_modules/ui/package.json
              {"exports": {
                "./hooks": "./h.js", "./private": null,
                "./client": {"types": "./c.d.ts", "browser": "./c.js", "worker": {"deno": "./d.js"}}}}
              --- node_modules/old/sub/package.json
              {"main": "../dist/sub.js"}
              --- node_modules/old/dist/sub.js
              """));

  private String messageOf(Algorithm algorithm, String specifier) {
    return assertThrows(
            ResolveException.class, () -> Resolver.of(algorithm, host).resolve(specifier, PARENT))
        .getMessage();
  }

  @ParameterizedTest
  @CsvSource({
    "lodahs, lodash",
    "Lodash/debounce.js, lodash/debounce.js",
    "lodash/debonce.js, lodash/debounce.js",
    "@bable/core, @babel/core",
    "@babel/cor, @babel/core",
    "./components/button.js, ./components/Button.js",
    "./compnents/Button.js, ./components/Button.js",
    "./components/Button.jsx, ./components/Button.js"
  })
  void aNearMissSuggestsTheRealName(String written, String meant) {
    for (Algorithm algorithm : List.of(Node.esm(), Node.cjs(), TypeScript.builder().build())) {
      if (written.endsWith(".jsx") && algorithm instanceof TypeScript) continue;
      assertContains(messageOf(algorithm, written), "Did you mean '" + meant + "'?");
    }
  }

  @Test
  void aSuggestionKeepsTheStyleOfTheImport() {
    assertContains(
        messageOf(Node.cjs(), "./components/Buton"), "Did you mean './components/Button'?");
    assertContains(
        messageOf(TypeScript.builder().build(), "./typse.js"), "Did you mean './types.js'?");
  }

  @Test
  void nothingIsSuggestedThatWouldFailToo() {
    assertFalse(messageOf(Node.esm(), "./components/Buton").contains("Did you mean"));
    assertFalse(messageOf(Node.esm(), "left-pad").contains("Did you mean"));
  }

  @Test
  void aSuggestionCostsNothingUntilTheMessageIsRead() {
    int toFail = host.countDuring(() -> Resolver.of(Node.esm(), host).tryResolve("lodahs", PARENT));
    Resolver resolver = Resolver.of(Node.esm(), host);
    List<ResolveException> thrown = new ArrayList<>();
    assertEquals(
        toFail,
        host.countDuring(
            () ->
                thrown.add(
                    assertThrows(
                        ResolveException.class, () -> resolver.resolve("lodahs", PARENT)))));
    assertTrue(host.countDuring(() -> assertContains(thrown.get(0).getMessage(), "lodash")) > 0);
  }

  @Test
  void anUnexportedSubpathListsWhatIsExportedOrNamesTheCondition() {
    Algorithm typeScript = TypeScript.builder().moduleResolution(Strategy.BUNDLER).build();
    for (Algorithm algorithm :
        List.of(Node.esm(), Node.cjs(), Bare.builder().build(), typeScript)) {
      assertContains(
          messageOf(algorithm, "ui/hook"),
          "The package exports './hooks', './client'. Did you mean './hooks'?");
    }
    assertContains(
        messageOf(Node.esm(), "ui/client"), "It would match under the condition 'browser'.");
  }

  @Test
  void aHintForAPackagesSubpathIsAPackageSpecifier() {
    assertContains(messageOf(Node.esm(), "old/sub"), "Did you mean 'old/dist/sub.js'?");
  }

  @Test
  void neverSuggestsTheImportingFile(@TempDir Path directory) {
    Url root = Trees.write(directory, "main.js", "");
    Resolver resolver = Resolver.of(Node.esm(), DiskHost.create());
    assertContains(
        assertThrows(
                ResolveException.class,
                () -> resolver.resolve("./mian.js", root.resolve("other.js")))
            .getMessage(),
        "Did you mean './main.js'?");
    assertFalse(
        assertThrows(
                ResolveException.class,
                () -> resolver.resolve("./mian.js", root.resolve("main.js")))
            .getMessage()
            .contains("Did you mean"));
  }
}
