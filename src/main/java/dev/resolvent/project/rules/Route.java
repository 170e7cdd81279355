package dev.resolvent.project.rules;

import dev.resolvent.compose.Algorithms;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Known;
import dev.resolvent.machine.stack.StackMachine;
import dev.resolvent.url.Url;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One way in which an import may resolve.
 *
 * @param label what a trace calls it
 * @param algorithm the rules that are tried
 * @param specifier what they are asked for, which an alias may have rewritten
 * @param accepts which of their results count, or null if all do
 * @param blame how well its failure explains that of the import
 */
record Route(
    String label,
    Algorithm algorithm,
    String specifier,
    @Nullable Predicate<Resolution> accepts,
    Blame blame) {
  /** Of the routes that fail, the first with the most blame gives the import its error. */
  enum Blame {
    /** It was only worth a try. */
    NONE,
    /** It is how the project resolves most imports. */
    USUAL,
    /** A setting of the project sends just this kind of specifier here. */
    CERTAIN
  }

  static Route of(String label, Algorithm algorithm, String specifier) {
    return new Route(label, algorithm, specifier, null, Blame.NONE);
  }

  /** A route that always gives one result, such as a framework's module, and looks for no file. */
  static Route to(String label, Resolution result, String specifier) {
    return of(
        label,
        (written, parent) -> StackMachine.of(written, parent, new Known<>(result)),
        specifier);
  }

  Route accepting(Predicate<Resolution> test) {
    return new Route(label, algorithm, specifier, test, blame);
  }

  Route blamed(Blame how) {
    return new Route(label, algorithm, specifier, accepts, how);
  }

  Machine start(String written, Url importer) {
    return specifier.equals(written)
        ? algorithm.start(written, importer)
        : Algorithms.rewrite(unused -> specifier, algorithm).start(written, importer);
  }
}
