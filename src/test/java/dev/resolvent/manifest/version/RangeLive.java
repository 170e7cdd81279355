package dev.resolvent.manifest.version;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.Installs;
import dev.resolvent.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds generated ranges against npm's semver package. */
class RangeLive {
  private static final String SCRIPT =
      """
      const semver = require('semver')
      const { ranges, versions } = JSON.parse(require('fs').readFileSync(process.argv[1], 'utf8'))
      for (const range of ranges) console.log(versions.filter((v) => semver.satisfies(v, range)).join())
      """;
  private static final List<String> OPERATORS =
      List.of("", "=", "^", "^", "~", "~>", "<", "<=", ">", ">=", ">= ", "^v");
  private static final List<String> PRERELEASES =
      List.of("", "-0", "-2", "-10", "-a", "-a.1", "-a10", "-a9");

  private final Random random = new Random(1);

  @Test
  void generatedRangesAdmitWhatNpmAdmits(@TempDir Path scratch) throws IOException {
    List<String> versions = new ArrayList<>();
    for (int i = 0; i < 27; i++) {
      for (String prerelease : PRERELEASES) {
        versions.add(i / 9 + "." + i / 3 % 3 + "." + i % 3 + prerelease);
      }
    }
    List<String> ranges = Stream.generate(this::range).limit(5_000).toList();
    Path input =
        Files.writeString(
            scratch.resolve("input.json"),
            JsonValue.of(Map.of("ranges", ranges, "versions", versions)).toString());
    List<String> expected =
        Processes.succeed(
                Installs.project("semver"), Installs.node(), "-e", SCRIPT, input.toString())
            .lines()
            .toList();
    assertEquals(ranges.size(), expected.size());
    for (int i = 0; i < ranges.size(); i++) {
      Range range = Range.parse(ranges.get(i));
      String admitted =
          versions.stream()
              .filter(version -> range.admits(Version.parse(version)))
              .collect(Collectors.joining(","));
      assertEquals(expected.get(i), admitted, ranges.get(i));
    }
  }

  private String range() {
    return random.nextInt(4) == 0 ? alternative() + " || " + alternative() : alternative();
  }

  private String alternative() {
    return switch (random.nextInt(5)) {
      case 0 -> partial() + " - " + partial();
      case 1, 2 -> any(OPERATORS) + partial() + " " + any(OPERATORS) + partial();
      default -> any(OPERATORS) + partial();
    };
  }

  private String partial() {
    String major = String.valueOf(random.nextInt(3));
    String minor = major + "." + random.nextInt(3);
    String patch = minor + "." + random.nextInt(3);
    return any(
        List.of(
            "*",
            major,
            major + ".x",
            minor,
            minor + ".*",
            patch,
            patch + "+b",
            patch + any(PRERELEASES),
            patch + any(PRERELEASES)));
  }

  private String any(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
