package dev.resolvent.cli;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.batch.Job;
import dev.resolvent.cli.Terminal.Style;
import dev.resolvent.driver.Answer;
import dev.resolvent.driver.Exchange;
import dev.resolvent.driver.Trace;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;

/** Lays out traces, results and errors for people. */
final class Printer {
  private static final int KIND_WIDTH = "directory".length();
  private static final int ANSWER_WIDTH = "missing".length();

  private final Terminal terminal;
  private final String here;

  Printer(Terminal terminal, Url workingDirectory) {
    this.terminal = terminal;
    this.here = workingDirectory.toString();
  }

  /** Writes URLs beneath the working directory as relative ones, all but the result. */
  void explanation(String algorithm, Job job, Trace trace) {
    String heading =
        "Resolving "
            + Text.quoted(job.specifier())
            + " from "
            + brief(job.parent().toString())
            + " as "
            + algorithm;
    terminal.println(terminal.styled(Style.PLAIN, heading));
    for (Exchange exchange : trace.exchanges()) terminal.println(row(exchange));
    for (String warning : trace.warnings()) terminal.println(warning(warning));
    if (trace.error().isPresent()) {
      // The rows above already list what was tried.
      ResolveException error = trace.error().get();
      String message = String.valueOf(error.getMessage());
      String summary = error.code() == MODULE_NOT_FOUND ? message.split("\n", 2)[0] : message;
      terminal.println(
          terminal.styled(Style.BAD, error.code().name())
              + " "
              + terminal.styled(Style.PLAIN, summary));
    } else {
      terminal.println(
          terminal.styled(Style.GOOD, "Resolved")
              + " "
              + terminal.styled(Style.PLAIN, trace.resolution().orElseThrow().toString()));
    }
  }

  private String row(Exchange exchange) {
    String subject = brief(exchange.subject());
    String answer = exchange.answer().toString();
    if (exchange.answer() instanceof Answer.RealPath) {
      boolean same = answer.equals(exchange.subject());
      if (!same) subject += " -> " + brief(answer);
      answer = same ? "same" : "moved";
    }
    List<String> notes = new ArrayList<>();
    if (!exchange.reason().isEmpty()) notes.add(exchange.reason().replace(here, "./"));
    if (exchange.question() instanceof Candidate candidate && !candidate.conditions().isEmpty()) {
      notes.add("conditions " + String.join(", ", candidate.conditions()));
    }
    return "  "
        + pad(exchange.kind(), KIND_WIDTH)
        + " "
        + terminal.styled(styleOf(answer), pad(answer, ANSWER_WIDTH))
        + " "
        + terminal.styled(Style.PLAIN, subject)
        + terminal.styled(
            Style.FAINT, notes.isEmpty() ? "" : "  (" + String.join("; ", notes) + ")");
  }

  private static Style styleOf(String answer) {
    return switch (answer) {
      case "missing", "same" -> Style.FAINT;
      case "failed" -> Style.BAD;
      default -> Style.GOOD;
    };
  }

  void warnings(List<String> warnings) {
    for (String warning : warnings) terminal.printError(warning(warning));
  }

  private String warning(String text) {
    return terminal.styled(Style.CAUTION, "Warning") + " " + terminal.styled(Style.PLAIN, text);
  }

  /** Only the lines of a failed search are ours; any other line break is users' text. */
  void error(ResolveException error) {
    String message = String.valueOf(error.getMessage());
    String[] lines =
        error.code() == MODULE_NOT_FOUND ? message.split("\n", -1) : new String[] {message};
    terminal.printError(
        terminal.styled(Style.BAD, error.code().name())
            + " "
            + terminal.styled(Style.PLAIN, lines[0]));
    for (int i = 1; i < lines.length; i++) {
      terminal.printError(terminal.styled(Style.PLAIN, lines[i]));
    }
  }

  private String brief(String url) {
    return url.startsWith(here) ? "./" + url.substring(here.length()) : url;
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
