package dev.resolvent.typescript;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.typescript.Projects.APP;
import static dev.resolvent.typescript.Projects.MAIN;
import static dev.resolvent.typescript.Projects.TSCONFIG;
import static dev.resolvent.typescript.Projects.assertMentions;
import static dev.resolvent.typescript.Projects.at;
import static dev.resolvent.typescript.Projects.files;
import static dev.resolvent.typescript.Projects.resolve;
import static dev.resolvent.typescript.Projects.trace;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.resolvent.driver.Resolver;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.TaskMachine;
import dev.resolvent.typescript.config.ChooseConfig;
import dev.resolvent.typescript.config.ConfigLoader;
import dev.resolvent.typescript.config.TsProject;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TsConfigTest {
  private static TsConfig load(Host host) {
    return Resolver.run(TsConfig.load(TSCONFIG), host);
  }

  private static ResolveException refusal(Host host) {
    return assertThrows(ResolveException.class, () -> load(host));
  }

  @Test
  void listsTheFilesThatWereRead() {
    Host host =
        files(
            """
            --- tsconfig.json
            {"extends": ["./a", "b"]}
            --- a.json
            {"extends": "b"}
            --- node_modules/b/tsconfig.json
            {"compilerOptions": {"module": "Node20"}}
            """);
    TsConfig config = Resolver.run(TsConfig.load(APP), host);
    assertEquals(TSCONFIG, config.url());
    assertEquals(
        List.of(at("node_modules/b/tsconfig.json"), at("a.json"), TSCONFIG), config.files());
    assertEquals(Strategy.NODE16, config.strategy());
    assertEquals(List.of(), config.warnings());
  }

  @Test
  void theNearestMayBeAbsent() {
    Url file = at("src/deep/a.ts");
    assertEquals(
        TSCONFIG,
        Resolver.run(TsConfig.loadNearest(file), files("tsconfig.json", "")).orElseThrow().url());
    assertEquals(Optional.empty(), Resolver.run(TsConfig.loadNearest(file), files()));
    assertMentions(
        refusal(files()),
        "INVALID_PACKAGE_CONFIGURATION",
        TSCONFIG + ": the host has no such file");
  }

  @Test
  void missingAndCircularBasesAreWarningsWhereverTheCallerLooks() {
    Host host =
        files(
            """
            --- tsconfig.json
            {
              "extends": ["./gone", "./a"]}
            --- a.json
            {"extends": "./tsconfig"}
            --- x.ts
            """);
    TsConfig config = load(host);
    assertEquals(
        List.of(
            TSCONFIG + ": line 2, column 14: the base './gone' cannot be found",
            at("a.json")
                + ": line 1, column 13: the base './tsconfig' is circular: it leads back to "
                + TSCONFIG),
        config.warnings());
    assertEquals(
        config.warnings(), trace(TypeScript.builder().tsconfig(config), host, "./x").warnings());
    Resolver nearest = Resolver.of(TypeScript.builder().nearestTsconfig().build(), host);
    assertEquals(config.warnings(), nearest.trace("./x", MAIN).warnings());
    assertMentions(
        assertThrows(ResolveException.class, () -> nearest.resolve("y", MAIN)),
        config.warnings().get(0));
  }

  @Test
  void anUnknownStrategyNamesItsPlaceAndTheKnownOnes() {
    String text =
        "{'x': {'moduleResolution': 1}, // note\r\n'compilerOptions': {'paths': {'a': []},\r\n  'moduleResolution': 'node12'}}";
    ResolveException error = refusal(files("tsconfig.json", "{'extends': './a'}", "a.json", text));
    assertEquals(INVALID_PACKAGE_CONFIGURATION, error.code());
    assertMentions(
        error,
        "a.json: line 3, column 23",
        "classic, node10, node, node16, nodenext, bundler, not 'node12'");
  }

  @Test
  void aMisfitValueIsAWarning() {
    String text =
        "{'compilerOptions': {\n'module': 'es1',\n'paths': {'a': 'b'},\n'allowJs': 'yes'}, 'extends': 1}";
    assertMentions(
        load(files("tsconfig.json", text)).warnings(),
        "line 2, column 11: \"module\" must be one of none, commonjs",
        "line 3, column 10: \"paths\" must be an object with a list",
        "line 4, column 12: \"allowJs\" must be true or false, not 'yes'",
        "line 4, column 31: \"extends\" must be a string");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'a': 1 'b': 2} | line 1, column 9",
        "{'a': /* open | the text ends before",
        "`\n []` | line 2, column 2: a tsconfig must hold an object",
        "`{\n<<<<<<< HEAD\n}` | line 2, column 1: a merge-conflict marker"
      })
  void malformedTextNamesTheFileAndTheCause(String text, String cause) {
    assertMentions(
        refusal(files("tsconfig.json", text)),
        "INVALID_PACKAGE_CONFIGURATION",
        TSCONFIG.toString(),
        cause);
  }

  @Test
  void unusualSpacesStayWithinStrings() {
    Host host =
        files(
            """
            --- tsconfig.json
            // "
            {\u00a0"compilerOptions": /* " */ {"baseUrl":\u3000"a\u00a0b"}}
            --- a\u00a0b/x.ts
            """);
    assertEquals(at("a\u00a0b/x.ts"), resolve(TypeScript.builder().tsconfig(TSCONFIG), host, "x"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void theEncodingMakesNoDifference(String charset) {
    byte[] bytes =
        "// Zo\u00eb\r\n{\"compilerOptions\": {\"module\": \"preserve\"}}"
            .getBytes(Charset.forName(charset));
    assertEquals(
        Strategy.BUNDLER, load(MemoryHost.builder().file(TSCONFIG, bytes).build()).strategy());
  }

  @Test
  void aChangedBaseTakesEffectOnceTheHostKnows() throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
      for (String name : List.of("one", "two")) {
        Files.createFile(Files.createDirectories(disk.getPath("/app", name)).resolve("x.ts"));
      }
      Files.writeString(disk.getPath("/app/tsconfig.json"), "{\"extends\": \"./base\"}");
      Path base =
          Files.writeString(
              disk.getPath("/app/base.json"), "{\"compilerOptions\": {\"baseUrl\": \"one\"}}");
      DiskHost host = DiskHost.of(disk);
      Resolver resolver = Resolver.of(TypeScript.builder().nearestTsconfig().build(), host);
      assertEquals(at("one/x.ts"), resolver.resolve("x", MAIN).url());
      Files.writeString(base, Files.readString(base).replace("one", "two"));
      host.invalidate(at("base.json"));
      assertEquals(at("two/x.ts"), resolver.resolve("x", MAIN).url());
    }
  }

  @Test
  void unchangedTextIsMergedOnce() {
    ConfigLoader loader = new ConfigLoader(CompilerOptions.NONE);
    Function<String, TsProject> load =
        base -> {
          Host host = files("tsconfig.json", "{'extends': './a'}", "a.json", base);
          return Resolver.run(
              TaskMachine.of(
                  MAIN, ChooseConfig.nearest(MAIN, loader), found -> found.orElseThrow().project()),
              host);
        };
    TsProject first = load.apply("{}");
    assertSame(first, load.apply("{}"));
    assertNotSame(first, load.apply("{ }"));
  }

  @Property(tries = 300, seed = "1")
  void damagedTextGivesOnlyCodedErrors(@ForAll int position, @ForAll("damage") String damage) {
    String text =
        "{'extends': ['./a', 'b'], /* c */ 'compilerOptions': {'baseUrl': '.', 'paths': {'*': ['${configDir}/*']}, 'rootDirs': ['a'], 'module': 'node16',}}";
    int cut = Math.floorMod(position, text.length());
    Host host = files("tsconfig.json", text.substring(0, cut) + damage + text.substring(cut + 1));
    ErrorCode code =
        trace(TypeScript.builder().nearestTsconfig(), host, "x").error().orElseThrow().code();
    assertTrue(code == MODULE_NOT_FOUND || code == INVALID_PACKAGE_CONFIGURATION, code::toString);
  }

  @Provide
  Arbitrary<String> damage() {
    return Arbitraries.strings().withChars("'\\/*{}[],:%#?.\n\0\u00a0 a1").ofMaxLength(3);
  }
}
