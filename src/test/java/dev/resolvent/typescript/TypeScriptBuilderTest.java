package dev.resolvent.typescript;

import static dev.resolvent.typescript.Projects.APP;
import static dev.resolvent.typescript.Projects.MAIN;
import static dev.resolvent.typescript.Projects.TSCONFIG;
import static dev.resolvent.typescript.Projects.assertMentions;
import static dev.resolvent.typescript.Projects.at;
import static dev.resolvent.typescript.Projects.bundler;
import static dev.resolvent.typescript.Projects.files;
import static dev.resolvent.typescript.Projects.resolve;
import static dev.resolvent.typescript.Projects.trace;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.resolvent.driver.Resolver;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.Done;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.PackageRequest;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.Step;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeScriptBuilderTest {
  private static final Host HOST =
      files(
          """
          --- package.json
          {"type": "module", "imports": {"#x": "./dist/x.js"}}
          --- tsconfig.json
          {"compilerOptions": {"baseUrl": "src", "paths": {"@/*": ["*"]}}}
          --- src/x.ts
          --- src/x.ios.ts
          --- lib/x.ts
          --- data.json
          --- old.js
          --- a.d.css.ts
          --- node_modules/a/package.json
          {"exports": {"custom": "./c.js", "import": "./i.js", "require": "./r.js"}}
          --- node_modules/a/c.d.ts
          --- node_modules/a/i.d.ts
          --- node_modules/a/r.d.ts
          --- node_modules/a/index.d.ts
          """);

  @Test
  void optionsNeedNoTsconfig() {
    assertEquals(at("src/x.ts"), resolve(bundler().baseUrl(at("src")), HOST, "x"));
    assertEquals(
        at("lib/x.ts"),
        resolve(bundler().paths(APP, Map.of("~/*", List.of("lib/*"))), HOST, "~/x"));
    assertEquals(at("lib/x.ts"), resolve(bundler().rootDirs(APP, at("lib")), HOST, "./x"));
    assertEquals(
        at("node_modules/a/c.d.ts"), resolve(bundler().typeRoots(at("node_modules/a")), HOST, "c"));
    assertEquals(
        at("src/x.ios.ts"), resolve(bundler().moduleSuffixes(".ios", ""), HOST, "./src/x"));
    assertEquals(
        at("node_modules/a/c.d.ts"), resolve(bundler().customConditions("custom"), HOST, "a"));
    assertEquals(at("node_modules/a/r.d.ts"), resolve(bundler().mode(Mode.REQUIRE), HOST, "a"));
    assertEquals(
        at("node_modules/a/index.d.ts"),
        resolve(bundler().resolvePackageJsonExports(false), HOST, "a"));
    assertEquals(
        at("data.json"),
        resolve(TypeScript.builder().resolveJsonModule(true), HOST, "./data.json"));
    assertEquals(
        at("lib/x.ts"),
        resolve(bundler().declarationDir(at("dist")).rootDir(at("lib")), HOST, "#x"));
    TypeScript.Builder compiled = bundler().outDir(at("dist")).rootDir(at("src"));
    assertEquals(at("src/x.ts"), resolve(compiled, HOST, "#x"));
    assertTrue(trace(compiled.resolvePackageJsonImports(false), HOST, "#x").error().isPresent());
  }

  @Test
  void aWildcardYieldsToFilesThatTheOptionsLetIn() {
    TypeScript.Builder options = bundler().ambientModules("*");
    assertEquals(Url.parse("ambient:*"), resolve(options, HOST, "./old"));
    assertEquals(Url.parse("ambient:*"), resolve(options, HOST, "./a.css"));
    assertEquals(at("old.js"), resolve(options.allowJs(true), HOST, "./old"));
    assertEquals(
        at("a.d.css.ts"), resolve(options.allowArbitraryExtensions(true), HOST, "./a.css"));
  }

  @Test
  void optionsWinOverTheTsconfig() {
    TsConfig loaded = Resolver.run(TsConfig.load(TSCONFIG), HOST);
    assertEquals(at("src/x.ts"), resolve(bundler().tsconfig(loaded), HOST, "@/x"));
    assertEquals(
        at("lib/x.ts"), resolve(bundler().baseUrl(at("lib")).tsconfig(loaded), HOST, "@/x"));
    assertEquals(
        at("lib/x.ts"), resolve(bundler().baseUrl(at("lib")).tsconfig(TSCONFIG), HOST, "@/x"));
  }

  @Test
  void aDirectoryNeedsAPath() {
    assertThrows(IllegalArgumentException.class, () -> bundler().baseUrl(Url.parse("data:,")));
  }

  @Test
  void anUnknownModuleKindListsTheKnownOnes() {
    assertMentions(
        assertThrows(IllegalArgumentException.class, () -> TypeScript.builder().module("esm")),
        "commonjs",
        "not 'esm'");
  }

  @Test
  void cachedResultsKeepModesApart() {
    Resolver resolver = Resolver.of(TypeScript.builder().module("NodeNext").build(), HOST);
    assertEquals(at("node_modules/a/i.d.ts"), resolver.resolve("a", MAIN).url());
    assertEquals(at("node_modules/a/r.d.ts"), resolver.resolve("a", at("main.cts")).url());
    assertEquals(at("node_modules/a/i.d.ts"), resolver.resolve("a", APP).url());
    assertEquals(APP, bundler().build().cacheKey(MAIN));
  }

  @Test
  void theNodeStrategiesTellFormatAndPackage() {
    Resolver resolver = Resolver.of(TypeScript.builder().module("node16").build(), HOST);
    assertEquals(
        Resolution.of(at("src/x.ts"), Format.MODULE, APP), resolver.resolve("./src/x.js", MAIN));
    assertEquals(
        Resolution.of(at("node_modules/a/i.d.ts"), Format.COMMONJS, at("node_modules/a/")),
        resolver.resolve("a", MAIN));
  }

  @ParameterizedTest
  @CsvSource({"a, node_modules/a/i.d.ts", "./lib/x, lib/x.ts", "'#x', src/x.ts"})
  void manifestsAndCandidatesAreEnough(String specifier, String expected) {
    Machine machine =
        bundler()
            .nearestTsconfig()
            .outDir(at("dist"))
            .rootDir(at("src"))
            .build()
            .start(specifier, MAIN);
    for (Step step = machine.step(); !(step instanceof Done); ) {
      if (step instanceof PackageRequest request) {
        step = machine.answer(HOST.manifest(request.url()));
      } else if (step instanceof Candidate candidate) {
        step = machine.answer(HOST.exists(candidate.url()));
      } else {
        step = machine.answerByDefault();
      }
    }
    assertEquals(at(expected), machine.found().url());
  }

  @Test
  void onlyLibrariesAreTakenToTheirRealPaths() throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
      Path real = Files.createDirectories(disk.getPath("/app/packages/a"));
      Files.createFile(real.resolve("index.ts"));
      Files.writeString(
          real.resolve("tsconfig.json"), "{\"compilerOptions\": {\"baseUrl\": \"..\"}}");
      Files.writeString(disk.getPath("/app/tsconfig.json"), "{\"extends\": \"link\"}");
      Files.createSymbolicLink(
          Files.createDirectories(disk.getPath("/app/node_modules")).resolve("link"), real);
      Host host = DiskHost.of(disk);
      assertEquals(at("packages/a/index.ts"), resolve(bundler(), host, "link"));
      assertEquals(
          at("node_modules/link/index.ts"), resolve(bundler(), host, "./node_modules/link"));
      assertEquals(
          at("node_modules/link/index.ts"),
          resolve(bundler().preserveSymlinks(true), host, "link"));
      assertEquals(at("packages/a/index.ts"), resolve(bundler().tsconfig(TSCONFIG), host, "a"));
    }
  }
}
