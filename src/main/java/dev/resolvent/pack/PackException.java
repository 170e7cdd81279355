package dev.resolvent.pack;

import static java.util.stream.Collectors.joining;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.project.Problem;
import java.util.List;

/**
 * A project cannot be packed, because some of its imports are broken. The message has a line for
 * each, and the code is that of the first.
 */
public final class PackException extends ResolveException {
  private final transient List<Problem> problems;

  PackException(List<Problem> problems) {
    super(
        problems.get(0).errorCode().orElse(ErrorCode.MODULE_NOT_FOUND),
        problems.stream().map(Problem::toString).collect(joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** The broken imports, as a check would report them. */
  public List<Problem> problems() {
    return problems == null ? List.of() : problems;
  }
}
