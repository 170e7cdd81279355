package dev.resolvent.cli;

import java.util.Locale;

/** The commands. */
enum Command {
  RESOLVE("Print the URL that an import resolves to."),
  EXPLAIN("Print each question that a resolution asks, its answer, and the result."),
  BATCH("Answer one JSON request a line, from standard input.");

  final String description;

  Command(String description) {
    this.description = description;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
