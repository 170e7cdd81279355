package dev.resolvent.bundler;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.resolvent.driver.Resolver;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What the cases in bundler.jsonl cannot show: the builder, messages and traces. */
class BundlerTest {
  private static final Url MAIN = Url.parse("file:///app/src/main.ts");

  private final Host host =
      Trees.app(
          """
          --- package.json
          {"browser": {"./src/server.js": "./src/web.js", "fs": false}}
          --- src/web.js
          --- src/Card.vue
          --- src/style.css
          """);

  private Resolver resolver(Bundler.Builder options) {
    return Resolver.of(options.build(), host);
  }

  @Test
  void aLoopOfAliasesIsShown() {
    Resolver circle = resolver(Bundler.builder().alias(Map.of("a", "b", "b", "c", "c", "a")));
    assertFails(
        INVALID_PACKAGE_CONFIGURATION,
        () -> circle.resolve("a/x", MAIN),
        "form a loop: 'a/x' -> 'b/x' -> 'c/x' -> 'a/x'");
    Resolver spiral = resolver(Bundler.builder().alias(Map.of("a", "b/1", "b", "a/2")));
    assertFails(
        INVALID_PACKAGE_CONFIGURATION,
        () -> spiral.resolve("a", MAIN),
        "'a' -> 'b/1' -> 'a/2/1' -> 'b/1/2/1'");
  }

  @Test
  void aTraceNamesTheAliasOrFieldBehindEachStep() {
    Resolver resolver = resolver(Bundler.browserBuilder().alias(Map.of("@", "file:///app/src/")));
    assertContains(
        resolver.trace("@/server", MAIN).toString(),
        "candidate file:///app/src/web.js: found (alias '@' > browser field './src/server.js')");
    assertContains(
        resolver.trace("fs", MAIN).notes().toString(), "The browser field 'fs' leads to empty:");
  }

  @Test
  void threeDotsStandForTheEarlierValue() {
    assertEquals(
        "Card.vue",
        resolver(Bundler.browserBuilder().extensions("...", ".vue"))
            .resolve("./Card", MAIN)
            .url()
            .name());
    assertEquals(
        "web.js",
        resolver(Bundler.browserBuilder().extensions(".vue", "..."))
            .resolve("./web", MAIN)
            .url()
            .name());
    assertEquals(
        Optional.empty(),
        resolver(Bundler.browserBuilder().extensions(".vue")).tryResolve("./web", MAIN));
  }

  @Test
  void theRulesForRequireSwapOneConditionAndKeepTheRest() {
    Host dual =
        Trees.app(
            """
            --- node_modules/dual/package.json
            {"exports": {"browser": {"import": "./web.mjs", "require": "./web.cjs"}}}
            --- node_modules/dual/web.mjs
            --- node_modules/dual/web.cjs
            """);
    Bundler rules = Bundler.browserBuilder().alias(Map.of("two", "dual")).build();
    assertEquals(
        "web.cjs", Resolver.of(rules.forRequire(), dual).resolve("two", MAIN).url().name());
    assertEquals("web.mjs", Resolver.of(rules, dual).resolve("two", MAIN).url().name());
  }

  @Test
  void aRestrictionMayBeAnExpression() {
    Resolver styles = resolver(Bundler.builder().restrictions(Pattern.compile("\\.css$")));
    assertEquals("style.css", styles.resolve("./style.css", MAIN).url().name());
    assertFails(
        MODULE_NOT_FOUND,
        () -> styles.resolve("./web", MAIN),
        "web.js exists, but the restrictions rule it out: its path does not match '\\.css$'");
  }

  @Test
  void anErrorNamesTheDirectoryThatAFileMustLieIn() {
    Resolver confined = resolver(Bundler.builder().restrictions(Url.parse("file:///lib")));
    assertFails(
        MODULE_NOT_FOUND, () -> confined.resolve("./web", MAIN), "it lies outside file:///lib/");
  }

  @Test
  void anAliasMustLeadToATarget() {
    assertContains(
        assertThrows(IllegalArgumentException.class, () -> Bundler.builder().alias(Map.of("a", 1)))
            .getMessage(),
        "'a'");
  }

  @Test
  void followsWindowsPaths() throws IOException {
    try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
      Url app = Trees.write(windows.getPath("C:\\my app"), "src\\a.js", "");
      Resolver resolver =
          Resolver.of(
              Bundler.builder().alias(Map.of("@", "C:\\my app\\src", "~", app + "src")).build(),
              DiskHost.of(windows));
      for (String specifier : List.of("@/a", "~/a", ".\\src\\a")) {
        assertEquals(app.resolve("src/a.js"), resolver.resolve(specifier, app).url(), specifier);
      }
    }
  }

  @Test
  void anExpressionThatBacktracksWithoutEndMeetsALimit() {
    String name = "a".repeat(60) + ".js";
    Bundler rules = Bundler.builder().restrictions(Pattern.compile("(.*a){20}b")).build();
    Resolver resolver = Resolver.of(rules, MemoryHost.of(Map.of("file:///app/src/" + name, "")));
    assertFails(
        LIMIT_EXCEEDED, () -> resolver.resolve("./" + name, MAIN), "the restriction '(.*a){20}b'");
  }

  @Test
  void filesOfOneDirectoryMayGoByDifferentReferences() {
    Host project =
        Trees.app(
            """
            --- tsconfig.json
            {"files": [], "references": [{"path": "./web.json"}, {"path": "./job.json"}]}
            --- web.json
            {"files": ["web.ts"], "compilerOptions": {"paths": {"env": ["./dom.ts"]}}}
            --- job.json
            {"files": ["job.ts"], "compilerOptions": {"paths": {"env": ["./worker.ts"]}}}
            --- dom.ts
            --- worker.ts
            """);
    Url tsconfig = Url.parse("file:///app/tsconfig.json");
    Resolver resolver =
        Resolver.of(Bundler.browserBuilder().tsconfigWithReferences(tsconfig).build(), project);
    assertEquals("dom.ts", resolver.resolve("env", tsconfig.resolve("web.ts")).url().name());
    assertEquals("worker.ts", resolver.resolve("env", tsconfig.resolve("job.ts")).url().name());
  }
}
