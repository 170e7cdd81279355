package dev.resolvent.style;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;

/** Offers each of some relative paths in one directory, and then in the next. */
final class NearbyFile extends Finder<Resolution> {
  private final List<Url> directories;
  private final List<String> paths;
  private int next;

  NearbyFile(List<Url> directories, List<String> paths) {
    this.directories = directories;
    this.paths = paths;
  }

  @Override
  protected Move start() {
    return offerNext();
  }

  private Move offerNext() {
    while (next < directories.size() * paths.size()) {
      Url file =
          FilePaths.resolve(
              directories.get(next / paths.size()), "./" + paths.get(next % paths.size()));
      next++;
      if (!file.isDirectory())
        return offer(file, exists -> exists ? followLinks(file, this::describe) : offerNext());
    }
    return missed();
  }

  private Move describe(Url file) {
    return found(Formats.describe(file));
  }
}
