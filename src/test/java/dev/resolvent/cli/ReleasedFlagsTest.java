package dev.resolvent.cli;

import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.release.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each flag of a release still takes the same values, sets the same option and has its algorithms.
 */
class ReleasedFlagsTest {
  @ParameterizedTest
  @MethodSource("dev.resolvent.release.Release#all")
  void flagsKeepTheirMeaning(Release release) throws IOException {
    for (String line : Files.readAllLines(release.file("flags.txt"))) {
      String[] columns = line.split(" ", -1);
      for (String command : columns[4].split(",", -1)) {
        Flag flag = flagOf(Command.valueOf(command.toUpperCase(Locale.ROOT)), columns[0]);
        assertEquals(columns[1], flag.kind.name(), line);
        assertEquals(columns[2], requireNonNullElse(flag.option, "-"), line);
        for (String algorithm : columns[3].split(",", -1))
          assertTrue(flag.appliesTo(algorithm), line);
      }
    }
  }

  private static Flag flagOf(Command command, String spelling) {
    return Stream.of(Flag.values())
        .filter(flag -> flag.spelling.equals(spelling) && command.takes(flag))
        .findFirst()
        .orElseThrow(() -> new AssertionError(command.id() + " has lost " + spelling));
  }
}
