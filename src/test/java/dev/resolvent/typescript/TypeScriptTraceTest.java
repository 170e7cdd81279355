package dev.resolvent.typescript;

import static dev.resolvent.typescript.Projects.APP;
import static dev.resolvent.typescript.Projects.assertMentions;
import static dev.resolvent.typescript.Projects.at;
import static dev.resolvent.typescript.Projects.bundler;
import static dev.resolvent.typescript.Projects.files;
import static dev.resolvent.typescript.Projects.trace;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.driver.Exchange;
import dev.resolvent.driver.Trace;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Attempt;
import dev.resolvent.machine.Candidate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeScriptTraceTest {
  private static final String MANIFEST = "node_modules/a/package.json";

  private static String lastReason(Trace trace) {
    List<Exchange> offers =
        trace.exchanges().stream()
            .filter(exchange -> exchange.question() instanceof Candidate)
            .toList();
    return offers.get(offers.size() - 1).reason();
  }

  @Test
  void namesTheOptionBehindACandidate() {
    Host host = files("lib/x.ts", "");
    assertEquals(
        "bundler import > paths pattern '~/*' > substitution 'lib/*'",
        lastReason(
            trace(bundler().paths(APP, Map.of("~/*", List.of("gone/*", "lib/*"))), host, "~/x")));
    assertEquals(
        "node10 > TypeScript > rootDirs 'file:///app/lib/'",
        lastReason(trace(TypeScript.builder().rootDirs(APP, at("lib")), host, "./x")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'types': 'x.d.ts'} | types 'x.d.ts'",
        "{'typesVersions': {'>=5': {'*': ['x']}}} | typesVersions '>=5' pattern '*' > substitution 'x'",
        "{'exports': {'import': './x.js'}} | exports '.' > target './x.js'"
      })
  void namesTheManifestFieldBehindACandidate(String manifest, String reason) {
    Trace trace = trace(bundler(), files(MANIFEST, manifest, "node_modules/a/x.d.ts", ""), "a");
    assertEquals("bundler import > TypeScript > node_modules > " + reason, lastReason(trace));
  }

  @Test
  void aTsconfigIsNoCandidate() {
    Host host = files("tsconfig.json", "{'extends': 'a'}", "node_modules/a/tsconfig.json", "{}");
    List<Attempt> tried =
        trace(bundler().nearestTsconfig(), host, "./x.mjs").error().orElseThrow().tried();
    assertEquals(at("x.mts"), tried.get(0).url());
  }

  @Test
  void saysWhyExportsGaveNothing() {
    Host host = files(MANIFEST, "{'exports': {'./x': {'browser': './x.js', 'default': 'x.js'}}}");
    assertMentions(
        trace(bundler(), host, "a/x").error().orElseThrow(),
        MANIFEST + " lead to no file for './x' under the conditions import, types",
        "The target 'x.js'",
        "must start with './'");
  }

  @Test
  void advisesOnExtensionsAndJson() {
    TypeScript.Builder node16 = TypeScript.builder().module("node16").mode(Mode.IMPORT);
    assertMentions(
        trace(node16, files("x.ts", ""), "./x"), "needs the extension of the compiled file");
    assertMentions(trace(node16, files("x.json", ""), "./x.json"), "resolveJsonModule");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'types': 'x.d.ts',} | x.d.ts | trailing comma | all the same",
        "`{\n=======\n'types': 'x.d.ts'}` | index.d.ts | merge-conflict marker | to have no fields"
      })
  void warnsOfABrokenManifest(String manifest, String file, String cause, String consequence) {
    Host host =
        files(MANIFEST, manifest, "node_modules/a/x.d.ts", "", "node_modules/a/index.d.ts", "");
    Trace trace = trace(bundler(), host, "a");
    assertEquals(at("node_modules/a/" + file), trace.resolution().orElseThrow().url());
    assertMentions(trace.warnings(), MANIFEST + ": line", cause, consequence);
  }
}
