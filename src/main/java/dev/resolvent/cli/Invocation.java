package dev.resolvent.cli;

import java.util.List;
import java.util.Map;

/**
 * A parsed command line.
 *
 * @param specifier empty for {@code batch}
 * @param flags the values of each flag that was given; none for a switch
 */
record Invocation(Command command, String specifier, Map<Flag, List<String>> flags) {
  boolean has(Flag flag) {
    return flags.containsKey(flag);
  }

  String value(Flag flag, String fallback) {
    List<String> values = flags.get(flag);
    return values == null ? fallback : values.get(0);
  }
}
