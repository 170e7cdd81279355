package dev.resolvent.cli;

import static dev.resolvent.testing.Errors.assertContains;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.RealMaven;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It tests the shell script")
class LauncherIT {
  private static final Finished FOUND = new Finished(0, "node:fs\n", "");

  private Path home;
  private Path launcher;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void unpackTheArchive(@TempDir Path scratch) throws IOException {
    home = Files.createDirectory(scratch.toRealPath().resolve("my * home"));
    String name = "resolvent-" + RealMaven.VERSION_OF_PLUGIN;
    try (ZipFile archive = ZipFile.builder().setPath("target/" + name + "-bin.zip").get()) {
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
        if (entry.isDirectory()) continue;
        Path file = home.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(archive.getInputStream(entry), file);
        assertTrue(file.toFile().setExecutable((entry.getUnixMode() & 1) != 0));
      }
    }
    launcher = home.resolve(name + "/bin/resolvent");
    environment.putAll(
        Map.of(
            "PATH",
            System.getenv("PATH"),
            "HOME",
            home.toString(),
            "JAVA_HOME",
            System.getProperty("java.home")));
  }

  private Finished run(String... command) {
    ProcessBuilder process = new ProcessBuilder(command).directory(home.toFile());
    process.environment().clear();
    process.environment().putAll(environment);
    return Processes.run(process);
  }

  private Finished resolve() {
    return run(launcher.toString(), "resolve", "fs", "--algorithm", "node");
  }

  private List<Path> archives() throws IOException {
    try (Stream<Path> files = Files.list(home.resolve(".cache/resolvent/launcher"))) {
      return files.filter(file -> file.toString().endsWith(".jsa")).toList();
    }
  }

  private void assertUsesTheArchive() {
    environment.put("RESOLVENT_OPTS", "-Xlog:class+load");
    assertContains(resolve().out(), "dev.resolvent.node.Node source: shared objects file");
    environment.remove("RESOLVENT_OPTS");
  }

  @Test
  void twoFirstRunsMakeOneArchiveAndAChangedJarAnother() throws IOException {
    // JDK 17 archives no class of a jar whose path has a space.
    Path plain = Files.move(launcher.getParent().getParent(), home.resolveSibling("plain"));
    launcher = plain.resolve("bin/resolvent");
    CompletableFuture<Finished> other =
        CompletableFuture.supplyAsync(this::resolve, work -> new Thread(work).start());
    assertEquals(List.of(FOUND, FOUND), List.of(resolve(), other.join()));
    assertEquals(1, archives().size());
    assertUsesTheArchive();

    Path archive = archives().get(0);
    byte[] whole = Files.readAllBytes(archive);
    for (byte[] damaged : List.of(Arrays.copyOf(whole, whole.length / 2), "junk".getBytes(UTF_8))) {
      Files.delete(archive);
      Files.write(archive, damaged);
      assertEquals(FOUND, resolve());
      assertUsesTheArchive();
    }
    Files.setLastModifiedTime(
        launcher.resolveSibling("../lib/resolvent-cli.jar"), FileTime.fromMillis(86_400_000));
    assertEquals(FOUND, resolve());
    assertUsesTheArchive();
  }

  @Test
  void itWorksThroughLinksWithNoCacheAndNoLocale() throws IOException {
    environment.put("XDG_CACHE_HOME", "/dev/null");
    Files.createSymbolicLink(home.resolve("first"), home.relativize(launcher));
    Files.createSymbolicLink(home.resolve("second"), home.resolve("first"));
    // The shell writes the name, because this JVM's own locale may be unable to.
    String script =
        "f=$(printf '\\303\\251 *.js'); : >\"$f\"; ./second resolve \"./$f\" --algorithm node-cjs; rm \"$f\"";
    Finished finished = run("sh", "-c", script);
    assertContains(finished.out(), "/%C3%A9%20*.js");
    assertEquals("", finished.err());
    assertEquals(1, run("./second", "resolve", "./absent").exitCode());
  }

  @Test
  void onlyBatchKeepsTheOptimizingCompilerAndTheUserMayChooseACollector() {
    environment.putAll(
        Map.of(
            "XDG_CACHE_HOME",
            "/dev/null",
            "RESOLVENT_OPTS",
            "-XX:+PrintCommandLineFlags -XX:+UseParallelGC"));
    assertContains(resolve().out(), "TieredStopAtLevel=1", "node:fs");
    String batch = run(launcher.toString(), "batch").out();
    assertTrue(batch.contains("UseParallelGC") && !batch.contains("TieredStopAtLevel"), batch);
  }

  @Test
  void aWrongJavaHomeIsNamed() {
    environment.put("JAVA_HOME", "/nowhere");
    assertContains(resolve().err(), "there is no /nowhere/bin/java", "JAVA_HOME");
  }

  @Test
  void bashCompletesCommandsFlagsAndTheirWords() {
    environment.put("XDG_CACHE_HOME", "/dev/null");
    String script =
        """
        eval "$("$0" completion)"
        for COMP_LINE in 'resolvent ch' 'resolvent check --lo' 'resolvent pack --for br'; do
          COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
          _complete_resolvent 2>/dev/null; echo "${COMPREPLY[@]}"
        done""";
    Finished finished =
        run("bash", "-c", script, Path.of("target/resolvent").toAbsolutePath().toString());
    assertEquals("check\n--locked\nbrowser\n", finished.out());
  }
}
