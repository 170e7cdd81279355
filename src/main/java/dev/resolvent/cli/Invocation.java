package dev.resolvent.cli;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import java.util.LinkedHashMap;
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

  Invocation without(Flag flag) {
    Map<Flag, List<String>> others = new LinkedHashMap<>(flags);
    others.remove(flag);
    return new Invocation(command, operands, others);
  }

  boolean has(Flag flag) {
    return flags.containsKey(flag);
  }

  String choice(Flag flag) {
    return choice(flag, flag.choices().toArray(new String[0]));
  }

  /** The value of a flag that takes one of some words, of which the first is the default. */
  String choice(Flag flag, String... words) {
    String given = value(flag, words[0]);
    if (List.of(words).contains(given)) return given;
    throw new ResolveException(
        INVALID_REQUEST,
        flag.spelling + " takes " + String.join(", ", words) + ", not " + Text.quoted(given));
  }

  String value(Flag flag, String fallback) {
    List<String> values = flags.get(flag);
    return values == null ? fallback : values.get(0);
  }
}
