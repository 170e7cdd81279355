package dev.resolvent.cli;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.resolvent.batch.ProcessContext;
import dev.resolvent.batch.Session;
import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportMapCommandTest {
  @TempDir Path directory;

  private JsonObject map(String... arguments) {
    Finished finished = ProjectRun.in(directory, arguments);
    assertEquals(new Finished(0, finished.out(), ""), finished);
    return (JsonObject) JsonValue.parse(finished.out());
  }

  private static void assertMembers(JsonValue expected, JsonObject actual) {
    assertEquals(((JsonObject) expected).toMap(), actual.toMap());
  }

  @Test
  void urlsStartFromTheBase() {
    Trees.write(
        directory,
        """
        --- src/main.js
        import 'buffer'
        --- node_modules/buffer/index.js
        --- public/index.html
        """);
    assertEquals(
        "./node_modules/buffer/index.js",
        map("importmap", "src").object("imports").string("buffer"));
    for (String base : List.of("public", "public/index.html"))
      assertEquals(
          "../node_modules/buffer/index.js",
          map("importmap", "src/main.js", "--base", base).object("imports").string("buffer"));
    assertContains(
        ProjectRun.in(directory, "importmap", "src", "--base", "absent").err(), "does not exist");
    assertEquals(
        2,
        ProjectRun.in(directory, "importmap", "src", "--base", "https://example.com/").exitCode());
  }

  @Test
  void aPathFromTheRootStartsAtTheBase() {
    Trees.write(
        directory,
        """
        --- main.js
        import '/lib/a.js'
        --- lib/a.js
        import 'b'
        --- node_modules/b/index.js
        """);
    assertMembers(
        JsonValue.of(Map.of("/lib/a.js", "./lib/a.js", "b", "./node_modules/b/index.js")),
        map("importmap", "main.js").object("imports"));
  }

  @Test
  void commonJsIsAWarningAndABrokenImportAnError() {
    Trees.write(
        directory,
        """
        --- main.js
        import 'old'
        --- node_modules/old/index.js
        exports.a = 1
        --- bad.js
        import './lib/';
        import 'fs'
        --- lib/index.js
        """);
    Finished warned = ProjectRun.in(directory, "importmap", "main.js");
    assertEquals(0, warned.exitCode());
    assertContains(warned.err(), "Warning ./main.js:1:8: ./node_modules/old/index.js is CommonJS");
    Finished failed = ProjectRun.in(directory, "importmap", "bad.js");
    assertEquals(new Finished(1, "", failed.err()), failed);
    assertContains(failed.err(), "\n  ./bad.js:1:8: ", "\n  ./bad.js:2:8: ", "built into Node.js");
  }

  @Test
  void aCdnGetsScopesAndHashesAndKeepsItsLoginOutOfTheMap() throws IOException {
    try (LoopbackServer cdn = new LoopbackServer()) {
      cdn.on(
              "/a@1.0.0/package.json",
              "{\"exports\": \"./a.js\", \"dependencies\": {\"dep\": \"1.0.0\"}}")
          .on("/a@1.0.0/a.js", "import 'dep'");
      for (String version : List.of("1.0.0", "2.0.0"))
        cdn.on("/dep@" + version + "/package.json", "{}")
            .on("/dep@" + version + "/index.js", "export {}");
      Trees.write(
          directory,
          """
          --- package.json
          {"dependencies": {"a": "1.0.0", "dep": "2.0.0"}}
          --- main.js
          import 'a'; import './util'
          --- util.js
          import 'dep'
          """);
      String root = cdn.url("/").toString();
      JsonObject map =
          map(
              "importmap",
              "main.js",
              "--integrity",
              "--cdn",
              root.replace("//", "//me:secret@") + "{name}@{version}/");
      assertMembers(
          JsonValue.of(
              Map.of(
                  "./util",
                  "./util.js",
                  "a",
                  root + "a@1.0.0/a.js",
                  "dep",
                  root + "dep@2.0.0/index.js")),
          map.object("imports"));
      assertMembers(
          JsonValue.of(Map.of(root + "a@1.0.0/", Map.of("dep", root + "dep@1.0.0/index.js"))),
          map.object("scopes"));
      assertEquals(5, map.object("integrity").size());
      assertFalse(map.toString().contains("secret"));
    }
  }

  @Test
  void esmShIsAskedForModulesThatKeepTheirImports() {
    Terminal terminal =
        new Terminal(
            OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false, Map.of());
    Algorithm rules =
        new Session(new ProcessContext(Map.of(), terminal))
            .jspmForImportMap(
                (JsonObject) JsonValue.parse("{\"cdn\": \"esm.sh\", \"pins\": {\"a\": \"1.0.0\"}}"))
            .algorithm();
    Host host =
        MemoryHost.of(
            Map.of(
                "https://esm.sh/*a@1.0.0/package.json",
                "{}",
                "https://esm.sh/*a@1.0.0/index.js",
                ""));
    assertEquals(
        "https://esm.sh/*a@1.0.0/index.js",
        Resolver.of(rules, host).resolve("a", Url.parse("file:///main.js")).url().toString());
  }

  @Test
  void aPageIsAnEntryAndTheBase() {
    Trees.write(
        directory,
        """
        --- site/index.html
        <script type="module" src="/app.js"></script><script type="module">import 'b'</script>
        --- site/app.js
        import 'a'
        --- node_modules/a/index.js
        --- node_modules/b/index.js
        """);
    assertMembers(
        JsonValue.of(Map.of("a", "../node_modules/a/index.js", "b", "../node_modules/b/index.js")),
        map("importmap", "site/index.html").object("imports"));
  }

  @Test
  void aComputedImportWithAFixedStartGetsAPrefix() {
    Trees.write(
        directory,
        """
        --- main.js
        import(`words/locale/${name}.js`)
        --- node_modules/words/locale/fr.js
        import 'plurals'
        --- node_modules/plurals/index.js
        """);
    assertMembers(
        JsonValue.of(
            Map.of(
                "words/locale/",
                "./node_modules/words/locale/",
                "plurals",
                "./node_modules/plurals/index.js")),
        map("importmap", "main.js").object("imports"));
  }
}
