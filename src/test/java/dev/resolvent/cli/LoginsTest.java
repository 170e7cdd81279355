package dev.resolvent.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.host.http.Origins;
import dev.resolvent.testing.Errors;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Served;
import dev.resolvent.testing.Trees;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command shows a password, wherever it has been given. */
class LoginsTest {
  @TempDir Path directory;

  @BeforeEach
  void writeProject() {
    Trees.write(
        directory,
        """
        --- package.json
        {"dependencies": {"git": "git+https://ada:s3cret@localhost/r.git"}}
        --- main.js
        import 'git';
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "resolve a --algorithm jspm --registry https://ada:s3cret@localhost:port/",
        "resolve a --algorithm jspm --registry https://ada:s3cret/+@localhost/",
        "resolve a --algorithm jspm --cdn https://ada:s3cret/+@localhost/{name}@{version}/",
        "resolve a --algorithm jspm --cdn ada:s3cret@localhost",
        "resolve a --algorithm import-map --import-map https://ada:s3cret@localhost:port/map.json",
        "resolve a --algorithm import-map --import-map https://ada:s3cret#+@localhost/map.json",
        "resolve a --algorithm jk --lib https://ada:s3cret/+@localhost/lib",
        "resolve a --algorithm jk --lib ada:s3cret@localhost",
        "resolve a --regsitry https://ada:s3cret@localhost/",
        "resolve a --regsitry=https://ada:s3cret@localhost/",
        "resolve a --algorithm node --from https://ada:s3cret@localhost/m.js",
        "resolve ./a.js --from https://ada:s3cret@localhost/m.js",
        "resolve ./a.js --from https://ada:s3cret@localhost:port/m.js",
        "resolve ./a.js --json --from https://ada:s3cret@localhost/m.js",
        "explain ./a.js --from https://ada:s3cret@localhost/m.js",
        "explain ./a.js --json --from https://ada:s3cret@localhost/m.js",
        "explain ./a.js --algorithm import-map --from https://ada:s3cret@localhost/m.js",
        "resolve git --algorithm jspm",
        "explain git --algorithm jspm --json",
        "importmap main.js --cdn http://localhost/{name}@{version}/",
        "check https://ada:s3cret@localhost:port/m.js"
      })
  void aFailureShowsTheServerAndNoPassword(String line) {
    Finished finished = ProjectRun.in(directory, line.split(" "));
    String shown = finished.out() + finished.err();
    assertTrue(shown.contains("localhost") && !shown.contains("s3cret"), shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check --unverified",
        "check --unverified --format json",
        "check --unverified --format sarif",
        "check --unverified --format github",
        "check --algorithm node",
        "check --algorithm node --format json",
        "check --algorithm node --format sarif",
        "check --algorithm node --format github",
        "graph main.js",
        "graph main.js --format json --cycles",
        "graph main.js --format dot",
        "graph main.js --format mermaid",
        "graph main.js --algorithm node",
        "graph main.js --algorithm node --format json",
        "importmap main.js"
      })
  void aReportShowsNoLoginFromTheSources(String line) {
    // A token is longer than what a report quotes of a line.
    Trees.write(
        directory,
        """
        --- package.json
        {"imports": {"#a": "http://LOGIN@localhost:1/target.js"}}
        --- main.js
        import '#a';
        import 'http://LOGIN@localhost:1/a.js';
        import 'http://LOGIN@localhost:port/b.js'; import './gone.js';
        import './lost.js'; import(`http://LOGIN@localhost:1/${name}.js`);
        import './a.css';
        --- a.css
        a { background: url(//LOGIN@localhost:1/a.png), url(./gone.png) }
        """
            .replace("LOGIN", "ada:" + "s3cret".repeat(60)));
    Finished finished = ProjectRun.in(directory, line.split(" "));
    String shown = finished.out() + finished.err();
    assertTrue(shown.contains("localhost") && !shown.contains("s3cret"), shown);
  }

  @Test
  void anImportMapHasNoDependencysLogin() throws IOException {
    try (LoopbackServer server = new LoopbackServer()) {
      server.otherwise(
          (request, socket) -> {
            boolean isKnown =
                Origins.basic("ada", "s3cret").equals(request.headers().get("Authorization"));
            (isKnown && request.path().equals("/a/index.js") ? Served.ok("") : Served.status(404))
                .handle(request, socket);
          });
      String host = server.url("/").host();
      Trees.write(
          directory,
          """
          --- package.json
          {"dependencies": {"a": "http://ada:s3cret@%s/a/"}}
          --- main.js
          import 'a';
          """
              .formatted(host));
      Finished finished =
          ProjectRun.in(
              directory,
              "importmap",
              "main.js",
              "--integrity",
              "--cdn",
              server.url("/") + "{name}@{version}/");
      Errors.assertContains(
          finished.out(),
          "\"a\": \"http://" + host + "/a/index.js\"",
          host + "/a/index.js\": \"sha384-");
      assertFalse(finished.toString().contains("s3cret"), finished.toString());
    }
  }
}
