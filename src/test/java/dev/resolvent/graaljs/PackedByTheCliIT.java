package dev.resolvent.graaljs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.NeedsSwc4j;
import dev.resolvent.testing.Processes;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackedByTheCliIT {
  @Test
  @NeedsSwc4j
  void theJarBringsItsCompilerAndStreamsLargeFiles(@TempDir Path app) throws IOException {
    Project.write(app, TypeScriptLoadingTest.PROJECT);
    try (RandomAccessFile large = new RandomAccessFile(app.resolve("large.bin").toFile(), "rw")) {
      large.setLength(100 << 20);
    }
    List<String> command =
        Processes.cli(
            List.of("-Xmx48m"),
            "pack",
            "src/page.tsx",
            "--for",
            "graaljs",
            "--out",
            "app.jar",
            "--include",
            "*.bin");
    Processes.succeed(app, command.toArray(String[]::new));
    Path jar = app.resolve("app.jar");
    assertEquals(TypeScriptLoadingTest.RESULT, Packs.defaultExport(jar, "src/page.tsx"));
    assertTrue(Packs.filesIn(jar).contains("large.bin"));
  }
}
