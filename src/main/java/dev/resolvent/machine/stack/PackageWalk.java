package dev.resolvent.machine.stack;

import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The step that finds a package's folder. It walks up through the node_modules directories, unless
 * the machine has an {@link Installation} that covers the importer, which then names the folder.
 *
 * @param <T> the type of what is searched for
 */
public abstract class PackageWalk<T> extends WalkUp<T> {
  private final Url importer;
  private @Nullable String tableRule;

  protected PackageWalk(Url importer) {
    super(importer);
    this.importer = importer;
  }

  /** The packages to look up in an installation, in order. An error speaks of the first. */
  protected abstract List<String> packageNames();

  /** The search of a package that an installation has located, or null to pass it by. */
  protected abstract @Nullable Finder<T> searchPackage(String name, Url home);

  /** What is searched before the packages of an installation, or null. */
  protected @Nullable Finder<T> searchBeforeTable() {
    return null;
  }

  /** The outcome if an installation covers the importer and the search has failed. */
  protected Outcome<T> failureInTable(Outcome<T> failure) {
    return failure;
  }

  /** The file or directory that an installation is asked about. */
  protected Url importerInTable() {
    return importer;
  }

  /** The rule that the walk through the directories stands for. */
  protected @Nullable String walkRule() {
    return null;
  }

  @Override
  protected final Move start() {
    Installation installation = installation();
    if (installation == null) return walk();
    tableRule = installation.ruleName();
    return call(installation.reachOf(importerInTable()), this::consult);
  }

  private Move consult(Optional<Installation.Reach> reach) {
    if (reach.isEmpty()) {
      tableRule = null;
      return walk();
    }
    Finder<T> earlier = searchBeforeTable();
    return earlier == null ? lookUp(reach.get()) : attempt(earlier, () -> lookUp(reach.get()));
  }

  private Move lookUp(Installation.Reach reach) {
    List<String> names = packageNames();
    Finder<T> search =
        new FirstOf<String, T>(names) {
          @Override
          protected Finder<T> searchFor(String name) {
            boolean isExpected = name.equals(names.get(0));
            return new LocatedPackage<>(reach, name, isExpected, home -> searchPackage(name, home));
          }
        };
    return call(search, outcome -> finish(outcome.isFound() ? outcome : failureInTable(outcome)));
  }

  @Override
  protected final @Nullable String rule() {
    return tableRule != null ? tableRule : walkRule();
  }
}
