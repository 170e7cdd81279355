package dev.resolvent.project;

import dev.resolvent.graph.ImportEdge;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.url.Url;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that is wrong with a {@link Project}, and where. It is immutable. */
public final class Problem {
  /** Whether a problem should fail a build. */
  public enum Severity {
    /** The project does not work as it is written. */
    ERROR,
    /** The project may work, as when it expects that an import can fail. */
    WARNING
  }

  /** What is wrong. Later versions may add kinds, so give a switch a default. */
  public enum Kind {
    /** An import, or another reference to a file, does not resolve. */
    BROKEN_IMPORT,
    /** A file or a directory cannot be read. */
    UNREADABLE_FILE,
    /**
     * None of the dependencies of a package.json is installed. It stands at the first import of
     * one.
     */
    NOT_INSTALLED,
    /**
     * An import leads into a package that is installed, but that no package.json above it lists.
     */
    UNDECLARED_PACKAGE,
    /** Some of the project's own modules import each other while they load. */
    IMPORT_CYCLE
  }

  /** What a problem says; {@code errorCode} and {@code suggestion} may be null. */
  record Verdict(
      Kind kind,
      Severity severity,
      @Nullable ErrorCode errorCode,
      String message,
      @Nullable String suggestion) {}

  private final Url file;
  private final @Nullable ImportEdge edge;
  private final Verdict verdict;
  private final PathNames names;

  Problem(Url file, @Nullable ImportEdge edge, Verdict verdict, PathNames names) {
    this.file = file;
    this.edge = edge;
    this.verdict = verdict;
    this.names = names;
  }

  /** The file or the directory that has the problem. */
  public Url file() {
    return file;
  }

  /**
   * The import or reference, with its specifier and position; empty if the whole file is at fault.
   */
  public Optional<ImportEdge> edge() {
    return Optional.ofNullable(edge);
  }

  /** The line, from 1. It is 1 if the whole file is at fault. */
  public int line() {
    return edge == null ? 1 : edge.source().line();
  }

  /** The column, from 1 and in UTF-16 code units. It is 1 if the whole file is at fault. */
  public int column() {
    return edge == null ? 1 : edge.source().column();
  }

  /** What is wrong. */
  public Kind kind() {
    return verdict.kind();
  }

  /** Whether the problem should fail a build. */
  public Severity severity() {
    return verdict.severity();
  }

  /** Why the import or the read fails; empty for a problem in which nothing fails. */
  public Optional<ErrorCode> errorCode() {
    return Optional.ofNullable(verdict.errorCode());
  }

  /** The name under which reports show it: that of its {@link #errorCode}, or else of its kind. */
  public String code() {
    return errorCode().map(ErrorCode::name).orElse(kind().name());
  }

  /** What is wrong, in a sentence or two. */
  public String message() {
    return verdict.message();
  }

  /** What may mend it. */
  public Optional<String> suggestion() {
    return Optional.ofNullable(verdict.suggestion());
  }

  /** One line as a compiler would print it, with paths from the project's directory. */
  @Override
  public String toString() {
    String text = message() + suggestion().map(advice -> " " + advice).orElse("");
    String severity = severity().name().toLowerCase(Locale.ROOT);
    return Text.printable(
        names.of(file)
            + ":"
            + line()
            + ":"
            + column()
            + ": "
            + severity
            + ": "
            + names.within(text)
            + " ["
            + code()
            + "]");
  }
}
