package dev.resolvent.node.packages;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.subpath.match.MapErrors;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.function.Supplier;

/** Where a package name or a key of {@code exports} or {@code imports} leads. */
public sealed interface Target {
  /** No target matched, or the one that did is null. */
  Target NONE = new None();

  /** The file that a search has found, or {@link #NONE}. */
  static Target of(Outcome<Url> search) {
    return search.isFound() ? new Existing(search.value()) : NONE;
  }

  /**
   * A URL that has not been looked for yet.
   *
   * @param url the URL
   * @param conditions the conditions that matched
   * @param isOpenEnded whether text added to the specifier would be added to the URL
   */
  record Location(Url url, List<String> conditions, boolean isOpenEnded) implements Target {
    public Location(Url url, List<String> conditions) {
      this(url, conditions, false);
    }
  }

  /**
   * A candidate that exists.
   *
   * @param url the candidate
   */
  record Existing(Url url) implements Target {}

  /**
   * Another package; only {@code imports} can lead to one.
   *
   * @param specifier its name and subpath
   * @param isOpenEnded as for a {@link Location}
   */
  record Dependency(String specifier, boolean isOpenEnded) implements Target {}

  /**
   * A target that is not allowed. It is a value, since an array goes on to its next item.
   *
   * @param target the target as written
   * @param manifest where it is written
   * @param cause what is wrong with it
   */
  record Invalid(String target, Url manifest, String cause) implements Target {
    public ResolveException toException() {
      return MapErrors.invalidTarget(target, manifest, cause);
    }
  }

  /**
   * A mistake in a map that no later item of an array makes up for. Only a {@link TargetWalk}
   * returns one.
   *
   * @param error makes the error that describes it
   */
  record Fault(Supplier<ResolveException> error) implements Target {}

  /** See {@link #NONE}. */
  record None() implements Target {}
}
