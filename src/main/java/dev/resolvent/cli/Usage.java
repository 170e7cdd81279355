package dev.resolvent.cli;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.machine.ResolveException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line's grammar and help, in picocli. */
final class Usage {
  private Usage() {}

  /** Returns null once it has printed the help or the version. */
  static @Nullable Invocation parse(String[] arguments, Terminal terminal) {
    // "@scope/name" is a specifier, not a file of arguments, and "${x}" is no variable.
    CommandLine line =
        new CommandLine(grammar())
            .setExpandAtFiles(false)
            .setInterpolateVariables(false)
            .setAllowSubcommandsAsOptionParameters(true);
    ParseResult parsed;
    try {
      parsed = line.parseArgs(arguments);
    } catch (ParameterException e) {
      List<String> similar =
          e instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
      throw new ResolveException(
          INVALID_REQUEST,
          e.getMessage()
              + (similar.isEmpty() ? "" : ". Did you mean " + String.join(" or ", similar) + "?"));
    }
    PrintWriter out = new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8), true);
    line.setOut(out)
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(terminal.hasColour() ? Ansi.ON : Ansi.OFF));
    if (CommandLine.printHelpIfRequested(parsed)) return null;
    if (!parsed.hasSubcommand()) {
      throw new ResolveException(
          INVALID_REQUEST,
          "Name a command: check, graph, importmap, pack, resolve, explain or batch");
    }
    return invocation(parsed.subcommand());
  }

  static String completionScript() {
    return AutoComplete.bash("resolvent", new CommandLine(grammar()));
  }

  private static Invocation invocation(ParseResult parsed) {
    Command command = Command.valueOf(parsed.commandSpec().name().toUpperCase(Locale.ROOT));
    Map<Flag, List<String>> flags = new EnumMap<>(Flag.class);
    for (Flag flag : Flag.values()) {
      OptionSpec option = command.takes(flag) ? parsed.matchedOption(flag.spelling) : null;
      if (option != null && !Boolean.FALSE.equals(option.getValue())) {
        flags.put(flag, flag.kind == Flag.Kind.SWITCH ? List.of() : option.originalStringValues());
      }
    }
    PositionalParamSpec operands = parsed.matchedPositional(0);
    return new Invocation(
        command,
        operands == null ? List.of() : List.copyOf(operands.originalStringValues()),
        flags);
  }

  private static CommandSpec grammar() {
    CommandSpec root =
        described(
            "resolvent",
            "Resolves, checks and packs the imports of JavaScript and TypeScript, with no Node.js.",
            HelpTexts.FOOTER);
    for (Command command : Command.values()) {
      CommandSpec spec = described(command.id(), command.description, HelpTexts.footerOf(command));
      if (command.operands != Command.Operands.NONE) addArguments(command, spec);
      root.addSubcommand(command.id(), spec);
    }
    return root;
  }

  private static CommandSpec described(String name, String description, String footer) {
    String version = Usage.class.getPackage().getImplementationVersion();
    CommandSpec spec =
        CommandSpec.create()
            .name(name)
            .version("resolvent " + (version == null ? "(not packaged)" : version));
    // picocli's own two options spell their names with variables, which are turned off here.
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show Resolvent's version.")
            .build());
    spec.usageMessage()
        .description(description)
        .footer(footer.split("\n", -1))
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .longOptionsMaxWidth(28)
        .width(100);
    return spec;
  }

  private static void addArguments(Command command, CommandSpec spec) {
    Command.Operands operands = command.operands;
    boolean isSingle = operands.most == 1;
    spec.addPositional(
        PositionalParamSpec.builder()
            .index(isSingle ? "0" : "0..*")
            .arity(isSingle ? "1" : operands.fewest + "..*")
            .required(operands.fewest > 0)
            .type(isSingle ? String.class : String[].class)
            .paramLabel(operands.label)
            .description(operands.description)
            .build());
    Map<String, ArgGroupSpec.Builder> groups = new LinkedHashMap<>();
    for (Flag flag : Flag.values()) {
      if (!command.takes(flag)) continue;
      String users =
          command == Command.PACK ? String.join(" ", PackTarget.thatTake(flag)) : flag.algorithms;
      // Only resolve and explain have these rules. The others know their flags in order to say so.
      if (users.equals("imports exports") && command.operands != Command.Operands.SPECIFIER)
        spec.addOption(optionOf(command, flag).toBuilder().hidden(true).build());
      else if (users.isEmpty() || LockedFlags.includes(flag))
        spec.addOption(optionOf(command, flag));
      else groups.computeIfAbsent(users, Usage::group).addArg(optionOf(command, flag));
    }
    int order = 0;
    for (ArgGroupSpec.Builder group : groups.values())
      spec.addArgGroup(group.order(++order).build());
  }

  private static ArgGroupSpec.Builder group(String algorithms) {
    return ArgGroupSpec.builder()
        .validate(false)
        .heading("%nFor " + algorithms.replace(" ", ", ") + ":%n");
  }

  private static OptionSpec optionOf(Command command, Flag flag) {
    OptionSpec.Builder option =
        OptionSpec.builder(flag.spelling).description(HelpTexts.descriptionOf(command, flag));
    if (flag.kind != Flag.Kind.SWITCH) {
      option
          .arity("1")
          .paramLabel(HelpTexts.labelOf(command, flag))
          .type(flag.kind.isRepeatable() ? String[].class : String.class);
      List<String> choices = HelpTexts.choicesOf(command, flag);
      if (!choices.isEmpty()) option.completionCandidates(choices);
    }
    return option.build();
  }
}
