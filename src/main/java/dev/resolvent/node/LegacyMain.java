package dev.resolvent.node;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.text.Text;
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
 * written. The two differ if {@code main} ends in "/" or ".". With "lib/", the test finds a file
 * lib.js, and the import then fails on "lib/.js" although lib/index.js exists.
 */
final class LegacyMain extends Frame<Target> {
  private final Url directory;
  private final @Nullable String main;
  private int next;

  LegacyMain(Url directory, @Nullable String main) {
    this.directory = directory;
    this.main = main;
  }

  @Override
  protected Move start() {
    return tryNextSuffix();
  }

  private Move tryNextSuffix() {
    while (main != null && next < LoadPath.MAIN.size()) {
      String suffix = LoadPath.MAIN.get(next++);
      Url tested =
          FilePaths.withSuffix(FilePaths.asFile(FilePaths.resolve(directory, main)), suffix);
      Url written =
          FilePaths.asFile(FilePaths.resolve(directory, (main.isEmpty() ? "./" : main) + suffix));
      if (tested.isDirectory()) continue;
      if (tested.equals(written)) {
        return offer(
            tested, exists -> exists ? finish(new Target.Existing(tested)) : tryNextSuffix());
      }
      return checkFile(
          tested,
          exists -> exists ? finish(new Target.Location(written, List.of())) : tryNextSuffix());
    }
    return call(LoadPath.index(directory), index -> finish(Target.of(index)));
  }

  @Override
  protected @Nullable String rule() {
    return main == null ? null : "main " + Text.quoted(main);
  }
}
