package dev.resolvent.cli;

import java.util.List;
import java.util.Locale;

/** The commands. */
enum Command {
  RESOLVE(Operands.SPECIFIER, "Print the URL that an import resolves to."),
  EXPLAIN(
      Operands.SPECIFIER,
      "Print each question that a resolution asks, its answer, and the result."),
  CHECK(Operands.PATHS, "Print each import of a project that does not resolve."),
  GRAPH(Operands.ENTRIES, "Print or draw every module that some entries reach."),
  IMPORTMAP(Operands.ENTRIES, "Print the import map under which a browser loads some entries."),
  PACK(
      Operands.ENTRIES, "Write the files that some entries reach, for GraalJS, a browser or Bare."),
  BATCH(Operands.NONE, "Answer one JSON request a line, from standard input."),
  COMPLETION(Operands.NONE, "Print a script that makes bash or zsh complete commands and flags.");

  /** What a command takes besides flags. */
  enum Operands {
    NONE(0, 0, "", ""),
    SPECIFIER(1, 1, "SPECIFIER", "What is imported."),
    PATHS(
        0,
        Integer.MAX_VALUE,
        "PATH",
        "Files, or directories of sources. Default: the current directory."),
    ENTRIES(1, Integer.MAX_VALUE, "ENTRY", "Files, or directories of sources.");

    final int fewest;
    final int most;
    final String label;
    final String description;

    Operands(int fewest, int most, String label, String description) {
      this.fewest = fewest;
      this.most = most;
      this.label = label;
      this.description = description;
    }
  }

  final Operands operands;
  final String description;

  Command(Operands operands, String description) {
    this.operands = operands;
    this.description = description;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  String defaultAlgorithm() {
    return operands == Operands.SPECIFIER
        ? "bare"
        : this == IMPORTMAP ? "bundler" : ProjectFlags.OWN_RULES;
  }

  /** Every command that resolves takes the flags of the algorithms, and has some of its own. */
  boolean takes(Flag flag) {
    if (operands == Operands.NONE) return false;
    if (LockedFlags.includes(flag)) return true;
    if (this == PACK) return ownFlags().contains(flag) || !PackTarget.thatTake(flag).isEmpty();
    if (flag == Flag.ALGORITHM || !flag.algorithms.isEmpty()) return true;
    return ownFlags().contains(flag);
  }

  private List<Flag> ownFlags() {
    if (this == CHECK)
      return List.of(
          Flag.REPORT_FORMAT,
          Flag.IGNORE,
          Flag.DEEP,
          Flag.FORBID_CYCLES,
          Flag.UNVERIFIED,
          Flag.FAIL_ON_WARNINGS);
    if (this == PACK) return List.of(Flag.FOR, Flag.OUT);
    if (this == IMPORTMAP) return List.of(Flag.BASE, Flag.INTEGRITY);
    if (this == GRAPH)
      return List.of(
          Flag.GRAPH_FORMAT, Flag.BY, Flag.WHY, Flag.CYCLES, Flag.SHALLOW, Flag.NO_TYPES);
    return List.of(Flag.FROM, Flag.JSON, Flag.PATH);
  }
}
