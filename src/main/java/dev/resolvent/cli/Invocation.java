package dev.resolvent.cli;

import java.util.List;
import java.util.Map;

/**
 * A parsed command line.
 *
 * @param operands the specifier, or the files and directories
 * @param flags the values of each flag that was given; none for a switch
 */
record Invocation(Command command, List<String> operands, Map<Flag, List<String>> flags) {
  String specifier() {
    return operands.get(0);
  }

  List<String> values(Flag flag) {
    return flags.getOrDefault(flag, List.of());
  }

  boolean has(Flag flag) {
    return flags.containsKey(flag);
  }

  String value(Flag flag, String fallback) {
    List<String> values = flags.get(flag);
    return values == null ? fallback : values.get(0);
  }
}
