package dev.resolvent.typescript;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.testing.Installs;
import dev.resolvent.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the packaged CLI on untouched templates of create-vite. */
class TemplatesLive {
  private static final Pattern ASSET = Pattern.compile(".*\\.(css|svg|png|vue)");

  @ParameterizedTest
  @ValueSource(strings = {"vite-react-ts", "vite-vue-ts"})
  void resolvesEveryScriptImportWithNoFlagButTheAlgorithm(String template) throws IOException {
    Path project = Installs.project(template);
    Set<String> resolved = new HashSet<>();
    for (Path source : sources(project)) {
      for (ScannedImport found :
          ImportScanner.scan(source.toString(), Files.readString(source)).imports()) {
        String specifier = found.specifier();
        if (ASSET.matcher(specifier).matches()) continue;
        List<String> command =
            Processes.cli(
                List.of(),
                "resolve",
                specifier,
                "--from",
                source.toString(),
                "--algorithm",
                "typescript");
        String url = Processes.succeed(project, command.toArray(String[]::new)).trim();
        assertTrue(
            url.matches(".*\\.[cm]?tsx?"), specifier + " led to " + url + ", which has no types");
        resolved.add(specifier);
      }
    }
    assertTrue(resolved.contains("vite") && resolved.size() >= 3, resolved.toString());
  }

  private static List<Path> sources(Path project) throws IOException {
    try (Stream<Path> files = Files.walk(project.resolve("src"))) {
      return Stream.concat(files, Stream.of(project.resolve("vite.config.ts")))
          .filter(file -> file.toString().matches(".*\\.(tsx?|vue)"))
          .toList();
    }
  }
}
