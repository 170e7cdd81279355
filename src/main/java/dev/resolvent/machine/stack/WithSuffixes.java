package dev.resolvent.machine.stack;

import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;

/** Offers a file's name with each suffix in turn, such as "", ".js" and "/index.js". */
public final class WithSuffixes extends Finder<Url> {
  private final Url file;
  private final List<String> suffixes;
  private int next;

  public WithSuffixes(Url file, List<String> suffixes) {
    this.file = file;
    this.suffixes = suffixes;
  }

  @Override
  protected Move start() {
    return offerNext(Outcome.nothing());
  }

  private Move offerNext(Outcome<Url> soFar) {
    while (next < suffixes.size()) {
      String suffix = suffixes.get(next++);
      if (suffix.isEmpty() && file.isDirectory()) continue;
      Url url = suffix.isEmpty() ? file : FilePaths.withSuffix(file, suffix);
      return offer(url, exists -> exists ? found(url) : offerNext(Outcome.missed()));
    }
    return finish(soFar);
  }
}
