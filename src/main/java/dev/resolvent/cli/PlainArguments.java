package dev.resolvent.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a well-formed command line without picocli, whose start-up takes longer than all the rest
 * of a run. Help, mistakes and rare spellings are left to {@link Usage}.
 */
final class PlainArguments {
  private PlainArguments() {}

  /**
   * Returns null unless the arguments are a command, its specifier, and flags with plain values.
   */
  static @Nullable Invocation parse(String[] arguments) {
    Command command = arguments.length == 0 ? null : command(arguments[0]);
    if (command == null) return null;
    Map<Flag, List<String>> flags = new EnumMap<>(Flag.class);
    if (command == Command.BATCH) {
      return arguments.length == 1 ? new Invocation(command, "", flags) : null;
    }
    String specifier = null;
    for (int i = 1; i < arguments.length; i++) {
      Flag flag = flag(arguments[i]);
      if (flag == null) {
        if (specifier != null || arguments[i].startsWith("-")) return null;
        specifier = arguments[i];
        continue;
      }
      if (flags.containsKey(flag) && !flag.kind.isRepeatable()) return null;
      List<String> values = new ArrayList<>(flags.getOrDefault(flag, List.of()));
      if (flag.kind != Flag.Kind.SWITCH) {
        if (++i == arguments.length || arguments[i].startsWith("-")) return null;
        values.add(arguments[i]);
      }
      flags.put(flag, values);
    }
    return specifier == null ? null : new Invocation(command, specifier, flags);
  }

  private static @Nullable Command command(String argument) {
    for (Command command : Command.values()) {
      if (command.id().equals(argument)) return command;
    }
    return null;
  }

  private static @Nullable Flag flag(String argument) {
    for (Flag flag : Flag.values()) {
      if (flag.spelling.equals(argument)) return flag;
    }
    return null;
  }
}
