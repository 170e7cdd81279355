package dev.resolvent.project;

import java.util.List;

/**
 * All that {@link Project#check} has found. Each import is resolved, has a problem, or is
 * unverified. The lists are in the order of the files' URLs, and then of the positions.
 */
public final class CheckResult {
  record Counts(int files, int imports, int references, int computed) {}

  private final List<Problem> problems;
  private final List<Unchecked> unverified;
  private final List<Unchecked> passedOver;
  private final Counts counts;

  CheckResult(
      List<Problem> problems,
      List<Unchecked> unverified,
      List<Unchecked> passedOver,
      Counts counts) {
    this.problems = List.copyOf(problems);
    this.unverified = List.copyOf(unverified);
    this.passedOver = List.copyOf(passedOver);
    this.counts = counts;
  }

  /** The errors and the warnings. */
  public List<Problem> problems() {
    return problems;
  }

  /** How many problems have a severity. */
  public int count(Problem.Severity severity) {
    int count = 0;
    for (Problem problem : problems) {
      if (problem.severity() == severity) count++;
    }
    return count;
  }

  /** The imports and references that nothing shows to be either right or wrong. */
  public List<Unchecked> unverified() {
    return unverified;
  }

  /** The files that may hold imports, and that were not read, or not in full. */
  public List<Unchecked> passedOver() {
    return passedOver;
  }

  /** How many files were read. */
  public int files() {
    return counts.files();
  }

  /** How many imports with a literal specifier those files have. */
  public int imports() {
    return counts.imports();
  }

  /** How many other references to files they have. */
  public int references() {
    return counts.references();
  }

  /** How many of the {@link #unverified} are imports of something computed. */
  public int computedImports() {
    return counts.computed();
  }
}
