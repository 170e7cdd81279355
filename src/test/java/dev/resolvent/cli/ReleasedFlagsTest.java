package dev.resolvent.cli;

import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.project.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each flag of a release still takes the same values, sets the same option and has its algorithms.
 */
class ReleasedFlagsTest {
  @ParameterizedTest
  @MethodSource("dev.resolvent.project.Release#all")
  void flagsKeepTheirMeaning(Release release) throws IOException {
    Map<String, Flag> flags = new HashMap<>();
    for (Flag flag : Flag.values()) flags.put(flag.spelling, flag);

    for (String line : Files.readAllLines(release.file("flags.txt"))) {
      String[] columns = line.split(" ", -1);
      Flag flag = flags.get(columns[0]);
      assertNotNull(flag, line);
      assertEquals(columns[1], flag.kind.name(), line);
      assertEquals(columns[2], requireNonNullElse(flag.option, "-"), line);
      for (String algorithm : columns[3].split(",", -1))
        assertTrue(flag.appliesTo(algorithm), line);
    }
  }
}
