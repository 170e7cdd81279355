package dev.resolvent.node;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.FileRequest;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.node.packages.Locator;
import dev.resolvent.node.packages.Target;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The entry of an imported package that has no {@code exports}: its {@code main} with each suffix,
 * and then its index.
 *
 * <p>Node.js tests each suffix on the normalized path, but then appends it to {@code main} as
 * written. The two differ if {@code main} ends in "/" or ".", and the import then fails although
 * the test passed: with "lib/", a file lib.js hides lib/index.js.
 */
final class LegacyMain extends Locator<LegacyMain.State> {
  enum State {
    NEXT_SUFFIX,
    OFFERED,
    TESTED,
    TRIED_INDEX
  }

  private final Url directory;
  private final @Nullable String main;
  private int next;
  private @Nullable Url written;

  LegacyMain(Url directory, @Nullable String main) {
    super(State.NEXT_SUFFIX);
    this.directory = directory;
    this.main = main;
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case NEXT_SUFFIX -> nextSuffix();
      case OFFERED -> exists() ? locate(new Target.Existing(candidate())) : nextSuffix();
      case TESTED ->
          exists() ? locate(new Target.Location(requireNonNull(written), List.of())) : nextSuffix();
      case TRIED_INDEX ->
          locate(outcome() == Outcome.FOUND ? new Target.Existing(candidate()) : Target.NONE);
    };
  }

  private Move nextSuffix() {
    if (main == null || next == LoadPath.MAIN.size()) {
      return call(LoadPath.index(directory), State.TRIED_INDEX);
    }
    String suffix = LoadPath.MAIN.get(next++);
    Url tested = FilePaths.withSuffix(FilePaths.asFile(FilePaths.resolve(directory, main)), suffix);
    written =
        FilePaths.asFile(FilePaths.resolve(directory, (main.isEmpty() ? "./" : main) + suffix));
    if (tested.isDirectory()) return proceed(State.NEXT_SUFFIX);
    return tested.equals(written)
        ? offer(tested, State.OFFERED)
        : ask(new FileRequest(tested), State.TESTED);
  }

  @Override
  protected @Nullable String rule() {
    return main == null ? null : "main " + Text.quoted(main);
  }
}
