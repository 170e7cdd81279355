package dev.resolvent.cli;

import static dev.resolvent.testing.Errors.assertContains;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only the packaged jar, as a process of its own, can show. */
class JarIT {
  @TempDir Path directory;

  /** In the README's output, "..." stands for the checkout's own path. */
  @ParameterizedTest
  @CsvSource({"resolve, 0", "check, 1", "pack, 0"})
  void aCommandOfTheReadmePrintsWhatIsShownBelowIt(String name, int exitCode) throws IOException {
    Matcher shown =
        Pattern.compile("target/resolvent (" + name + " .*)\n```\n```text\n([^`]*)```")
            .matcher(Files.readString(Path.of("README.md")));
    assertTrue(shown.find(), "The README shows no " + name);
    Finished finished =
        Processes.run(new ProcessBuilder(Processes.cli(List.of(), shown.group(1).split(" +"))));
    assertEquals(exitCode, finished.exitCode(), finished.err());
    String checkout = Url.of(Path.of("").toRealPath()).asDirectory().toString();
    assertEquals(shown.group(2), finished.out().replace(checkout, "file:///.../"));
  }

  @Test
  void printsItsVersion() {
    assertTrue(
        Processes.run(new ProcessBuilder(Processes.cli(List.of(), "--version")))
            .out()
            .matches("resolvent \\d+\\.\\d+\\.\\d+\n"));
  }

  @Test
  @EnabledOnOs(
      value = OS.LINUX,
      disabledReason = "Only there does the locale choose the encoding of file names")
  void aLocaleThatCannotEncodeANameNamesTheRemedy() {
    Trees.write(directory, "package.json", "{\"main\":\"日本.js\"}", "日本.js", "");
    for (String specifier : List.of("./", "./日本.js")) {
      ProcessBuilder builder =
          new ProcessBuilder(Processes.cli(List.of(), "resolve", specifier))
              .directory(directory.toFile());
      builder.environment().put("LC_ALL", "C");
      Finished finished = Processes.run(builder);
      assertEquals(1, finished.exitCode());
      assertContains(finished.err(), "IO_FAILURE", "LC_ALL=C.UTF-8");
    }
  }

  @Test
  @EnabledOnOs(
      value = OS.LINUX,
      disabledReason = "Only there does the locale choose the encoding of file names")
  void aNameThatTheLocaleCannotDecodeIsOneProblemOfACheck() {
    Trees.write(
        directory,
        """
        --- café.js
        --- v1.é/a.js
        --- main.js
        import './gone.js';
        """);
    ProcessBuilder check =
        new ProcessBuilder(Processes.cli(List.of(), "check", "--unverified"))
            .directory(directory.toFile());
    check.environment().put("LC_ALL", "C");
    assertContains(
        Processes.run(check).out(),
        "LC_ALL=C.UTF-8. [IO_FAILURE]",
        "'./gone.js'",
        "passed over: It may be a directory.",
        "2 errors");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lib", "lib/package.json"})
  void whatCannotBeReadIsAFailureRatherThanNotFound(String locked) throws IOException {
    Url root = Trees.write(directory, "lib/package.json", "{}", "lib/index.js", "");

    Finished finished = runWithout(locked, "resolve", "./lib", "--from", root.toString());
    assertContains(finished.err(), "IO_FAILURE", root + "lib/package.json", "permission denied");
  }

  @Test
  void aDirectoryThatCannotBeReadIsOneProblemOfACheck() throws IOException {
    Trees.write(
        directory,
        """
        --- locked/a.js
        --- open/a.js
        import './gone.js';
        """);
    assertContains(
        runWithout("locked", "check", directory.toString()).out(),
        "locked/: permission denied",
        "'./gone.js'",
        "2 errors");
    assertContains(
        runWithout("locked", "check", directory.toString(), "--ignore", "**/locked").out(),
        "'./gone.js'",
        "1 error");
  }

  private Finished runWithout(String locked, String... arguments) throws IOException {
    Path path = directory.resolve(locked);
    Files.setPosixFilePermissions(path, Set.of());
    List<String> command = Processes.cli(List.of(), arguments);
    // Root reads everything, unless it gives up the capabilities to.
    if (Files.isReadable(path))
      command.addAll(0, List.of("setpriv", "--bounding-set=-dac_override,-dac_read_search"));
    try {
      return Processes.run(new ProcessBuilder(command));
    } finally {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--help", "resolve --help", "explain -h", "batch --help"})
  void helpSpellsOutEveryFlag(String arguments) {
    String help =
        Processes.run(new ProcessBuilder(Processes.cli(List.of(), arguments.split(" ")))).out();
    assertContains(help, "-h, --help", "-V, --version");
    assertEquals(-1, help.indexOf("${"), help);
    if (arguments.startsWith("resolve"))
      assertTrue(help.matches("(?s).*For typescript:\\s+--ts-version.*For jk:\\s+--lib.*"), help);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aClosedPipeEndsQuietly() throws IOException, InterruptedException {
    Process process = new ProcessBuilder(Processes.cli(List.of(), "explain", "./none")).start();
    process.getInputStream().close();
    assertEquals("", new String(process.getErrorStream().readAllBytes(), UTF_8));
    assertEquals(141, process.waitFor());
  }
}
