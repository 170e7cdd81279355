package dev.resolvent.host;

import dev.resolvent.host.cache.Weighed;
import dev.resolvent.url.Url;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a URL names on disk, with links followed.
 *
 * @param real its real URL, which ends in a slash if the URL that was asked for does
 * @param path its real path; null if it is absent
 */
record DiskEntry(Kind kind, Url real, @Nullable Path path) implements Weighed {
  enum Kind {
    FILE,
    DIRECTORY,
    SPECIAL,
    ABSENT
  }

  static DiskEntry absent(Url url) {
    return new DiskEntry(Kind.ABSENT, url, null);
  }

  @Override
  public long weight() {
    return 220 + 2L * real.toString().length();
  }
}
