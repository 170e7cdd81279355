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
  private static final String FOOTER =
      """

      Examples:
        resolvent check src
        resolvent graph src/main.js --by package --format svg > graph.svg
        resolvent importmap src/main.js --integrity
        resolvent pack src/server.tsx --for graaljs --out app.jar
        resolvent resolve preact/hooks --from src/main.js
        resolvent explain ./util --from src/main.js --algorithm node-cjs
        resolvent resolve '#dep' --conditions browser,import --json
        resolvent batch < requests.jsonl

      Exit codes: 0 resolved, 1 not resolved, 2 bad usage.""";

  private static final String FOOTER_OF_PACK =
      """

      Examples:
        resolvent pack src/server.tsx --for graaljs --out app.jar
        resolvent pack src/client.tsx --for browser --out dist
        resolvent pack main.js --for bare --host android-arm64 --linked --out app.bundle

      Exit codes: 0 written, 1 nothing written, 2 bad usage.""";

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
            "resolvent", "Turns a JavaScript or TypeScript import specifier into a module URL.");
    for (Command command : Command.values()) {
      CommandSpec spec = described(command.id(), command.description);
      if (command != Command.BATCH) addArguments(command, spec);
      if (command == Command.PACK) spec.usageMessage().footer(FOOTER_OF_PACK.split("\n", -1));
      root.addSubcommand(command.id(), spec);
    }
    return root;
  }

  private static CommandSpec described(String name, String description) {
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
        .footer(FOOTER.split("\n", -1))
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
      if (users.isEmpty() || LockedFlags.includes(flag)) spec.addOption(optionOf(command, flag));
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
    boolean isForOne = command.operands == Command.Operands.SPECIFIER;
    OptionSpec.Builder option =
        OptionSpec.builder(flag.spelling)
            .description(
                (command == Command.PACK ? descriptionInPack(flag) : flag.description)
                    .replace(
                        "ALGORITHMS", isForOne ? Requests.algorithms() : ProjectFlags.algorithms())
                    .replace(
                        "CHOICE",
                        isForOne ? "the format of the importing module" : "the kind of each import")
                    .replace("DEFAULT", command.defaultAlgorithm()));
    if (flag.kind != Flag.Kind.SWITCH) {
      option
          .arity("1")
          .paramLabel(command == Command.PACK ? labelInPack(flag) : flag.kind.label)
          .type(flag.kind.isRepeatable() ? String[].class : String.class);
    }
    return option.build();
  }

  private static String labelInPack(Flag flag) {
    return switch (flag) {
      case FOR -> "TARGET";
      case OUT -> "PATH";
      case BASE -> "PLACE";
      default -> flag.kind.label;
    };
  }

  /** Most of the flags that pack shares with other commands mean less there, or something else. */
  private static String descriptionInPack(Flag flag) {
    return switch (flag) {
      case BASE ->
          "For browser, the URL under which the directory is served, such as /assets/. For bare, the directory from which the bundle names its files. Default: ./ for both.";
      case CONDITIONS -> "Further conditions to match.";
      case PNP -> "The Yarn Plug'n'Play project. Default: the nearest above each file.";
      case BUILTINS ->
          "The modules and addons that the application supplies, or a JSON file that lists them.";
      case DEFER -> "Specifiers to leave for Bare to resolve when it runs. Repeatable.";
      case IMPORTS -> "A JSON file with an imports map for every module.";
      case HOST ->
          "A system to pack for, such as linux-x64 or ios-arm64. Repeatable. Default: this one.";
      default -> flag.description;
    };
  }
}
