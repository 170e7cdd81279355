package dev.resolvent.cli;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Trees;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarePackFlagsTest {
  @TempDir Path app;

  private Finished pack(String arguments) {
    return ProjectRun.in(app, ("pack --for bare --out app.bundle " + arguments).split(" "));
  }

  private String bundleOf(String arguments) throws IOException {
    Finished finished = pack(arguments);
    assertEquals(0, finished.exitCode(), finished.err());
    return Files.readString(app.resolve("app.bundle"));
  }

  @Test
  void builtinsAreNamesOrAFileThatListsThem() throws IOException {
    Trees.write(
        app, "main.js", "require('fs'); require('bn.js')", "some.json", "[{\"bare\": \"fs\"}]");
    assertEquals(
        bundleOf("main.js --builtins fs,bn.js"),
        bundleOf("main.js --builtins some.json --builtins bn.js"));
    assertEquals(
        List.of("error bn.js"),
        ProjectRun.problems(app, "main.js", "--algorithm", "bare", "--builtins", "some.json"));
  }

  @Test
  void theFirstEntryIsTheMainModule() throws IOException {
    Trees.write(app, "z.js", "", "plugins/a.js", "");
    assertContains(bundleOf("z.js plugins"), "\"main\":\"/z.js\"", "\"/plugins/a.js\"");
  }

  @Test
  void aBrokenImportHasTheMessageOfCheck() {
    Trees.write(app, "main.js", "require('./gone')");
    Finished finished = pack("main.js");
    String checked = ProjectRun.in(app, "check", "main.js", "--algorithm", "bare").out();
    assertEquals(1, finished.exitCode());
    assertContains(
        finished.err(), checked.substring(0, checked.indexOf(" or pass --ignore")), "'./gone'");
    assertFalse(Files.exists(app.resolve("app.bundle")));
  }

  @ParameterizedTest
  @CsvSource({
    "main.js --builtins gone.json, which is not a file",
    "main.js --builtins names.js, runs no code",
    "main.js --imports list.json, imports",
    "main.js --format zip, 'bundle, bundle.cjs, bundle.mjs, bundle.json'",
    "main.js --encoding rot13, 'utf8, base64, ascii, hex, utf16le'",
    "main.js --base gone, must be a directory",
    "lib, must be a file"
  })
  void aMistakeIsBadUsage(String arguments, String message) {
    Trees.write(app, "main.js", "", "names.js", "", "list.json", "[]", "lib/a.js", "");
    Finished finished = pack(arguments);
    assertEquals(2, finished.exitCode(), finished.err());
    assertContains(finished.err(), message);
  }

  @ParameterizedTest
  @CsvSource({"new/", "."})
  void theOutputIsNoDirectory(String out) {
    Trees.write(app, "main.js", "");
    Finished finished = ProjectRun.in(app, "pack", "main.js", "--for", "bare", "--out", out);
    assertEquals(2, finished.exitCode());
    assertContains(finished.err(), "A bundle is one file");
  }

  @ParameterizedTest
  @CsvSource({"--format, bundle", "--format, bundle.mjs", "--offload, --linked"})
  void anAssetMayBeLargerThanTheHeap(String flag, String another) throws IOException {
    Trees.write(app, "main.js", "require.asset('./large.bin')");
    int size = 40 << 20;
    try (RandomAccessFile large = new RandomAccessFile(app.resolve("large.bin").toFile(), "rw")) {
      large.setLength(size);
    }
    String[] arguments = "pack main.js --for bare --encoding base64 --out out/app".split(" ");
    List<String> command = Processes.main(List.of("-Xmx24m"), Main.class, arguments);
    command.addAll(List.of(flag, another));
    Processes.succeed(app, command.toArray(String[]::new));
    assertTrue(
        Files.size(app.resolve(flag.equals("--offload") ? "out/large.bin" : "out/app")) >= size);
  }
}
