package dev.resolvent.cli;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserPackFlagsTest {
  @TempDir Path project;

  @Test
  void theFlagsReachThePack() throws IOException {
    Trees.write(
        project,
        """
        --- main.js
        import 'node:fs'; import 'lib'
        if (process.env.NODE_ENV === 'test') import('./checks.js')
        --- checks.js
        --- node_modules/lib/package.json
        {"exports": {"fancy": "./fancy.js", "production": "./plain.js", "default": "./plain.js"}}
        --- node_modules/lib/fancy.js
        --- node_modules/lib/plain.js
        """);
    String line = "pack main.js --for browser --out dist";
    Finished refused = ProjectRun.in(project, line.split(" "));
    assertEquals(1, refused.exitCode());
    assertContains(refused.err(), "--alias node:fs=false");

    String flags = " --alias node:fs=false --base /js --node-env test --conditions fancy";
    Finished packed = ProjectRun.in(project, (line + flags).split(" "));
    assertEquals(new Finished(0, packed.out(), ""), packed);
    assertContains(
        Files.readString(project.resolve("dist/importmap.json")),
        "/js/resolvent/empty-",
        "/js/checks-",
        "/js/packages/lib/fancy-");
  }
}
