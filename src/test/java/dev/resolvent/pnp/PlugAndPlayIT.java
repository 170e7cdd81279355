package dev.resolvent.pnp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.Processes;
import dev.resolvent.testing.YarnInstall;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlugAndPlayIT {
  @Test
  void aTableOf50MegabytesFitsInASmallHeap(@TempDir Path folder) throws IOException {
    YarnInstall yarn = new YarnInstall(folder).zip("package-7", "index.js", "");
    int count = 70_000;
    for (int i = 0; i < count; i++) {
      String[] dependencies = new String[22];
      for (int j = 0; j < dependencies.length; j++)
        dependencies[j] = "package-" + (i + 97 * j) % count;
      yarn.cached("package-" + i, dependencies);
    }
    Path script = yarn.write("package-7").toPath();
    assertTrue(Files.size(script) > 50_000_000, Files.size(script) + " bytes");

    List<String> command =
        Processes.cli(List.of("-Xmx256m"), "resolve", "package-7", "--algorithm", "node", "--path");
    String printed = Processes.succeed(script.getParent(), command.toArray(new String[0]));
    assertEquals(
        yarn.zipOf("package-7").resolve("node_modules/package-7/index.js").toString(),
        printed.strip());
  }
}
