package dev.resolvent.cli;

import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.cli.terminal.Terminal.Style;
import dev.resolvent.driver.Answer;
import dev.resolvent.driver.Exchange;
import dev.resolvent.driver.Trace;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Wording;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Lays out traces, results and errors for people. Paths near the working directory are relative.
 */
final class Printer {
  private static final int KIND_WIDTH = "directory".length();
  private static final int ANSWER_WIDTH = "missing".length();

  private final Terminal terminal;
  private final PathNames names;

  Printer(Terminal terminal, Url workingDirectory) {
    this.terminal = terminal;
    this.names = new PathNames(workingDirectory);
  }

  /** {@code error} is that of the trace, with any advice that the command line has added. */
  void explanation(
      String algorithm,
      String specifier,
      Url parent,
      Trace trace,
      @Nullable ResolveException error,
      boolean asPath) {
    terminal.println(
        "Resolving " + Text.quoted(specifier) + plain(" from " + parent + " as " + algorithm));
    for (Exchange exchange : trace.exchanges()) terminal.println(row(exchange));
    for (String note : trace.notes())
      terminal.println(terminal.styled(Style.FAINT, "Note") + " " + plain(note));
    for (String warning : trace.warnings()) terminal.println(warning(warning));
    if (error != null) {
      // The rows above already list what was tried.
      terminal.println(
          terminal.styled(Style.BAD, error.code().name())
              + " "
              + plain(Wording.of(error).headline()));
      return;
    }
    Resolution found = trace.resolution().orElseThrow();
    String format = found.format().name().toLowerCase(Locale.ROOT);
    terminal.println(
        terminal.styled(Style.GOOD, "Resolved")
            + " "
            + result(found.url(), asPath)
            + " ("
            + format
            + ")");
  }

  /** A result is always absolute. One that is no file has no path, and stays a URL. */
  String result(Url url, boolean asPath) {
    // A serialized URL needs no escaping, and what looks like a login in a data: URL is none.
    if (!asPath || !url.isFile()) return url.withLoginHidden().toString();
    return terminal.styled(Style.PLAIN, FilePaths.pathOf(url).replace('/', File.separatorChar));
  }

  private String row(Exchange exchange) {
    String subject = exchange.subject();
    String answer = exchange.answer().toString();
    if (exchange.answer() instanceof Answer.RealPath) {
      boolean same = answer.equals(subject);
      if (!same) subject += " -> " + answer;
      answer = same ? "same" : "moved";
    }
    List<String> notes = new ArrayList<>();
    if (!exchange.reason().isEmpty()) notes.add(brief(exchange.reason()));
    if (exchange.question() instanceof Candidate candidate && !candidate.conditions().isEmpty()) {
      notes.add("conditions " + String.join(", ", candidate.conditions()));
    }
    return "  "
        + pad(exchange.kind(), KIND_WIDTH)
        + " "
        + terminal.styled(styleOf(answer), pad(answer, ANSWER_WIDTH))
        + " "
        + plain(subject)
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
    return terminal.styled(Style.CAUTION, "Warning") + " " + plain(text);
  }

  void error(ResolveException error) {
    List<String> lines = Wording.of(error).lines();
    terminal.printError(
        terminal.styled(Style.BAD, error.code().name()) + " " + plain(lines.get(0)));
    for (String line : lines.subList(1, lines.size())) terminal.printError(plain(line));
  }

  String plain(String text) {
    return terminal.styled(Style.PLAIN, brief(text));
  }

  /** Writes each URL beneath the working directory as a relative one. */
  String brief(String text) {
    return names.within(text);
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
