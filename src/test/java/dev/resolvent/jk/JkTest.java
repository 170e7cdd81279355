package dev.resolvent.jk;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What jk's rules report. Their results are in spec/cases/jk.jsonl. */
class JkTest {
  private static final Url SCRIPT = Url.parse("file:///app/main.js");

  private static Resolver resolver(String manifest) {
    Host host = MemoryHost.of(Map.of("file:///app/node_modules/p/package.json", manifest));
    return Resolver.of(Jk.builder().libs(Url.parse("file:///lib")).build(), host);
  }

  private static ResolveException failure(String manifest) {
    return assertThrows(ResolveException.class, () -> resolver(manifest).resolve("p", SCRIPT));
  }

  @Test
  void aFailureListsEveryPathWithItsRule() {
    ResolveException error = failure("{\"module\":\"m\"}");
    assertEquals(20, error.tried().size());
    for (String line :
        List.of(
            "file:///app/p (script directory > as written)",
            "file:///app/node_modules/p.mjs (node_modules > extension)",
            "file:///app/node_modules/p/m/index.js (node_modules > module 'm' > index)",
            "file:///lib/jk/modules/p/index.js (library image > index)")) {
      assertTrue(error.getMessage().contains("\n  " + line), error.getMessage());
    }
  }

  @Test
  void aFailurePointsOutAnIgnoredMain() {
    assertTrue(failure("{\"main\":\"m.js\"}").getMessage().contains("jk ignores \"main\""));
  }

  @Test
  void aBrokenManifestIsAWarning() {
    List<String> warnings = resolver("{\n<<<<<<< ours").trace("p", SCRIPT).warnings();
    assertEquals(1, warnings.size());
    assertTrue(
        warnings.get(0).contains("p/package.json") && warnings.get(0).contains("line 2"),
        warnings.get(0));
  }

  @Test
  void anEndlessModuleFieldPassesTheLimit() {
    assertEquals(LIMIT_EXCEEDED, failure("{\"module\":\"" + "m".repeat(70_000) + "\"}").code());
  }

  @Test
  void aModuleAThousandFoldersDeepFindsTheScriptsPackages() {
    Jk jk = Jk.builder().scriptDirectory(SCRIPT.directory()).build();
    Resolver resolver = Resolver.of(jk, MemoryHost.of(Map.of("file:///app/node_modules/p.js", "")));
    assertEquals(
        "file:///app/node_modules/p.js",
        resolver.resolve("p", SCRIPT.resolve("d/".repeat(1000))).url().toString());
  }

  @Test
  void aDirectoryNeedsAPath() {
    assertThrows(IllegalArgumentException.class, () -> Jk.builder().libs(Url.parse("lib:1")));
  }
}
