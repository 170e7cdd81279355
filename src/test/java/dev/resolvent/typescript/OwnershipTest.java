package dev.resolvent.typescript;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static dev.resolvent.typescript.Projects.at;
import static dev.resolvent.typescript.Projects.files;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.compose.Algorithms;
import dev.resolvent.driver.Resolver;
import dev.resolvent.driver.Trace;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Resolution;
import dev.resolvent.node.Node;
import dev.resolvent.testing.CountingHost;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the cases in typescript-owners.jsonl cannot show: the task, traces, caching and links. */
class OwnershipTest {
  private static final Algorithm OWNING = TypeScript.builder().owningTsconfig().build();

  private final Host solution =
      files(
          """
          --- tsconfig.json
          {"files": [], "references": [{"path": "web.json"}, {"path": "tools.json"}]}
          --- web.json
          {"include": ["src"], "compilerOptions": {"paths": {"x": ["./web.ts"]}}}
          --- tools.json
          {"include": ["*.config.ts"], "compilerOptions": {"paths": {"x": ["./tools.ts"]}}}
          --- web.ts
          --- tools.ts
          """);

  @Test
  void theOwnerCanBeAskedForOnItsOwn() {
    TsConfig owner = Resolver.run(TsConfig.loadOwner(at("a.config.ts")), solution).orElseThrow();
    assertEquals(at("tools.json"), owner.url());
    assertEquals(
        at("tools.ts"), Projects.resolve(TypeScript.builder().tsconfig(owner), solution, "x"));
    assertEquals(Optional.empty(), Resolver.run(TsConfig.loadOwner(at("a.ts")), files()));
  }

  @Test
  void theNearestTsconfigKeepsItsMeaning() {
    Resolver nearest = Resolver.of(TypeScript.builder().nearestTsconfig().build(), solution);
    assertEquals(Optional.empty(), nearest.tryResolve("x", at("src/a.ts")));
  }

  @Test
  void twoFilesOfADirectoryCanHaveDifferentOwners() {
    Resolver resolver = Resolver.of(OWNING, solution);
    assertEquals(at("tools.ts"), resolver.resolve("x", at("a.config.ts")).url());
    assertEquals(at("web.ts"), resolver.resolve("x", at("a.ts")).url());
  }

  @Test
  void aTraceSaysWhichConfigAppliesAndWhy() {
    Resolver resolver = Resolver.of(OWNING, solution);
    assertEquals(
        List.of(
            "The options come from file:///app/web.json, because file:///app/tsconfig.json references it and its \"include\" pattern 'src' matches the importing file."),
        resolver.trace("x", at("src/a.ts")).notes());
    assertFails(
        MODULE_NOT_FOUND,
        () -> resolver.resolve("y", at("a.ts")),
        "web.json, because it is the first reference");
  }

  @Test
  void anImportAsksAsMuchAmong500ProjectsAsWithOne() {
    assertEquals(questionsPerImport(1), questionsPerImport(500));
  }

  private static int questionsPerImport(int projects) {
    List<String> texts = new ArrayList<>(List.of("last/x.ts", ""));
    StringJoiner references = new StringJoiner(",", "{'files': [], 'references': [", "]}");
    for (int i = 1; i <= projects; i++) {
      references.add("{'path': 'p" + i + ".json'}");
      texts.addAll(
          List.of("p" + i + ".json", "{'include': ['" + (i == projects ? "last" : i) + "']}"));
    }
    texts.addAll(List.of("tsconfig.json", references.toString()));
    CountingHost host = new CountingHost(files(texts.toArray(String[]::new)));
    // A combinator has to pass the resolver's memory on.
    Resolver resolver = Resolver.of(Algorithms.fallBack(Node.esm(), OWNING), host);
    resolver.resolve("./x", at("last/first.ts"));
    return host.countDuring(() -> resolver.resolve("./x", at("last/second.ts")));
  }

  @Test
  void aChangeToAReferencedConfigChangesTheOwner(@TempDir Path directory) {
    String mapsTo =
        "{\"include\": [\"%s\"], \"compilerOptions\": {\"paths\": {\"x\": [\"./%s.ts\"]}}}";
    Url root =
        Trees.write(
            directory,
            """
        --- tsconfig.json
        {"files": [], "references": [{"path": "a.json"}, {"path": "b.json"}]}
        --- a.json
        %s
        --- b.json
        %s
        --- a.ts
        --- b.ts
        """
                .formatted(mapsTo.formatted("none", "a"), mapsTo.formatted("src", "b")));
    DiskHost disk = DiskHost.create();
    Resolver resolver = Resolver.of(OWNING, disk);
    assertEquals("b.ts", resolver.resolve("x", root.resolve("src/m.ts")).url().name());
    Trees.write(directory, "a.json", mapsTo.formatted("src", "a"));
    disk.invalidate(root.resolve("a.json"));
    assertEquals("a.ts", resolver.resolve("x", root.resolve("src/m.ts")).url().name());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"exports\": {\".\": {\"types\": \"./dist/index.d.ts\", \"default\": \"./dist/index.js\"}}}",
        "{\"exports\": \"./dist/index.js\"}",
        "{\"main\": \"dist/index.js\"}",
        "{\"types\": \"dist\"}"
      })
  void aLinkedPackageThatIsNotBuiltLeadsToItsSource(String manifest, @TempDir Path directory)
      throws IOException {
    Url root =
        Trees.write(
            directory,
            """
        --- app/tsconfig.json
        {"compilerOptions": {"module": "preserve"}, "references": [{"path": "../lib"}]}
        --- lib/tsconfig.json
        {"compilerOptions": {"composite": true, "rootDir": "src", "outDir": "dist"}}
        --- lib/package.json
        %s
        --- lib/src/index.ts
        """
                .formatted(manifest));
    Files.createSymbolicLink(
        Files.createDirectories(directory.resolve("node_modules/@ws")).resolve("lib"),
        Path.of("../../lib"));
    Resolution found =
        Resolver.of(OWNING, DiskHost.create()).resolve("@ws/lib", root.resolve("app/m.ts"));
    assertEquals(root.resolve("lib/src/index.ts"), found.url());
  }

  @Test
  void typeScript7WarnsOfTheOptionsThatItHasRemoved() {
    Host host =
        files(
            """
            --- tsconfig.json
            {"compilerOptions": {"baseUrl": ".", "moduleResolution": "node"}}
            --- x.ts
            """);
    Function<String, Trace> under =
        version ->
            Projects.trace(TypeScript.builder().owningTsconfig().version(version), host, "x");
    assertEquals(List.of(), under.apply("6.0.3").warnings());
    assertEquals(at("x.ts"), under.apply("7.1.2").resolution().orElseThrow().url());
    assertContains(
        under.apply("7.1.2").warnings().toString(),
        "tsconfig.json",
        "removed \"baseUrl\"",
        "\"moduleResolution\" 'node'");
  }

  @Test
  void theBuilderDetectsTheVersionOnlyIfItIsToldTo() {
    Host host = files("node_modules/typescript/package.json", "{'version': '6.0.3'}", "x.json", "");
    assertTrue(Projects.trace(TypeScript.builder(), host, "./x.json").error().isPresent());
    assertEquals(
        at("x.json"), Projects.resolve(TypeScript.builder().installedVersion(), host, "./x.json"));
  }
}
