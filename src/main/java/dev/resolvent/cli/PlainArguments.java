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

  /** Returns null unless the arguments are a command, its operands, and flags with plain values. */
  static @Nullable Invocation parse(String[] arguments) {
    Command command = arguments.length == 0 ? null : command(arguments[0]);
    if (command == null) return null;
    Map<Flag, List<String>> flags = new EnumMap<>(Flag.class);
    List<String> operands = new ArrayList<>();
    for (int i = 1; i < arguments.length; i++) {
      Flag flag = flag(command, arguments[i]);
      if (flag == null) {
        if (arguments[i].startsWith("-")) return null;
        operands.add(arguments[i]);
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
    boolean fits =
        operands.size() >= command.operands.fewest && operands.size() <= command.operands.most;
    return fits ? new Invocation(command, operands, flags) : null;
  }

  private static @Nullable Command command(String argument) {
    for (Command command : Command.values()) {
      if (command.id().equals(argument)) return command;
    }
    return null;
  }

  private static @Nullable Flag flag(Command command, String argument) {
    for (Flag flag : Flag.values()) {
      if (flag.spelling.equals(argument) && command.takes(flag)) return flag;
    }
    return null;
  }
}
