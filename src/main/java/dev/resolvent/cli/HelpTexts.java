package dev.resolvent.cli;

import java.util.List;

/** What {@code --help} and the completion script say about each command and flag. */
final class HelpTexts {
  static final String FOOTER =
      footer(
          "0 success, 1 failure",
          "check",
          "resolve preact/hooks --from src/main.js --algorithm project",
          "pack src/server.tsx --for graaljs --locked --out app.jar",
          "pack --help");

  private HelpTexts() {}

  static String footerOf(Command command) {
    return switch (command) {
      case RESOLVE ->
          footer(
              "0 resolved, 1 not resolved",
              "resolve preact/hooks --from src/main.js --algorithm project",
              "resolve '#dep' --conditions browser,import --json");
      case EXPLAIN ->
          footer(
              "0 resolved, 1 not resolved",
              "explain ./util --from src/main.js --algorithm node-cjs");
      case CHECK ->
          footer(
              "0 no errors, 1 errors",
              "check",
              "check src --cycles --format sarif",
              "check --locked");
      case GRAPH ->
          footer(
              "0 printed, 1 incomplete or nothing to show",
              "graph src/main.js --why lodash",
              "graph src/main.js --by package --format svg > graph.svg");
      case IMPORTMAP ->
          footer("0 printed, 1 no map can load the entries", "importmap src/main.js --integrity");
      case PACK ->
          footer(
              "0 written, 1 nothing written",
              "pack src/server.tsx --for graaljs --out app.jar",
              "pack src/client.tsx --for browser --out dist",
              "pack main.js --for bare --host android-arm64 --linked --out app.bundle");
      case BATCH -> footer("0 whatever the responses say", "batch < requests.jsonl");
      case COMPLETION ->
          footer("0 printed", "completion > ~/.local/share/bash-completion/completions/resolvent");
    };
  }

  private static String footer(String exitCodes, String... examples) {
    return "\nExamples:\n  resolvent "
        + String.join("\n  resolvent ", examples)
        + "\n\nExit codes: "
        + exitCodes
        + ", 2 bad usage.";
  }

  static String descriptionOf(Command command, Flag flag) {
    if (command == Command.PACK) return descriptionInPack(flag);
    boolean isForOne = command.operands == Command.Operands.SPECIFIER;
    return flag.description
        .replace("ALGORITHMS", algorithmsOf(command))
        .replace(
            "CHOICE", isForOne ? "the format of the importing module" : "the kind of each import")
        .replace("DEFAULT", command.defaultAlgorithm());
  }

  private static String algorithmsOf(Command command) {
    return command.operands == Command.Operands.SPECIFIER
        ? Requests.algorithms()
        : ProjectFlags.algorithms();
  }

  /** The words that a flag takes; none if it takes any. */
  static List<String> choicesOf(Command command, Flag flag) {
    return flag == Flag.ALGORITHM ? List.of(algorithmsOf(command).split(", ", -1)) : flag.choices();
  }

  static String labelOf(Command command, Flag flag) {
    if (command != Command.PACK) return flag.kind.label;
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
