package dev.resolvent.testing;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.Processes.Finished;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Runs a real Maven with the jar that this build has made, on a PATH that has no Node.js. Its only
 * repository is the local one that {@code .ci/maven} has filled.
 */
public final class RealMaven {
  public static final String VERSION_OF_PLUGIN = "0.3.0";

  /** All that Maven's start script calls. */
  private static final List<String> TOOLS =
      List.of("uname", "dirname", "basename", "ls", "expr", "tr", "cat", "sed");

  private final Path launcher;
  private final Path home;
  private final Path repository;
  private String proxies = "";

  /** {@code home} is a scratch folder, which also holds the cache of packages. */
  public RealMaven(String version, Path home) throws IOException {
    this.launcher = Path.of("target/maven/apache-maven-" + version, "bin/mvn").toAbsolutePath();
    assertTrue(Files.exists(launcher), "Run .ci/maven");
    this.home = home;
    this.repository = Path.of("target/maven/repository").toAbsolutePath();
    String name = "resolvent-" + VERSION_OF_PLUGIN;
    Path plugin =
        Files.createDirectories(repository.resolve("dev/resolvent/resolvent/" + VERSION_OF_PLUGIN));
    Files.copy(Path.of("target", name + ".jar"), plugin.resolve(name + ".jar"), REPLACE_EXISTING);
    Files.copy(Path.of("pom.xml"), plugin.resolve(name + ".pom"), REPLACE_EXISTING);
    Path bin = Files.createDirectories(home.resolve("bin"));
    for (String tool : TOOLS)
      Files.copy(Path.of(Processes.succeed(home, "which", tool).strip()), bin.resolve(tool));
  }

  /** The elements that settings.xml is to have in {@code <proxies>}. */
  public void proxies(String elements) {
    proxies = elements;
  }

  public Path cache() {
    return home.resolve("cache");
  }

  public Finished run(Path project, Map<String, String> variables, String... arguments) {
    String filled =
        System.getProperty("localRepository", System.getProperty("user.home") + "/.m2/repository");
    Trees.write(
        home,
        "settings.xml",
        """
        <settings>
          <localRepository>%s</localRepository>
          <mirrors><mirror><id>filled</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
          <proxies>%s</proxies>
        </settings>
        """
            .formatted(repository, Path.of(filled).toUri(), proxies));
    List<String> command =
        new ArrayList<>(List.of(launcher.toString(), "-B", "-ntp", "-s", home + "/settings.xml"));
    command.addAll(List.of(arguments));
    ProcessBuilder process = new ProcessBuilder(command).directory(project.toFile());
    process.environment().clear();
    process
        .environment()
        .putAll(
            Map.of(
                "PATH", home + "/bin",
                "JAVA_HOME", System.getProperty("java.home"),
                "HOME", home.toString(),
                "XDG_CACHE_HOME", cache().toString()));
    process.environment().putAll(variables);
    return Processes.run(process);
  }

  /** The log of a build that must succeed. */
  public String succeed(Path project, Map<String, String> variables, String... arguments) {
    Finished finished = run(project, variables, arguments);
    assertEquals(0, finished.exitCode(), finished.out() + finished.err());
    return finished.out();
  }
}
