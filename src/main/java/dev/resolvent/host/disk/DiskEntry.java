package dev.resolvent.host.disk;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.cache.Weighed;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a URL names on disk, with links followed.
 *
 * @param real its real URL, which ends in a slash if the URL that was asked for does
 * @param size in bytes, when it was looked up
 * @param directory for a directory, itself; for a file, the real directory that holds it
 */
public record DiskEntry(Kind kind, Url real, long size, @Nullable DiskDirectory directory)
    implements Weighed {
  public enum Kind {
    FILE,
    DIRECTORY,
    SPECIAL,
    ABSENT
  }

  public static DiskEntry absent(Url url) {
    return new DiskEntry(Kind.ABSENT, url, 0, null);
  }

  /** The real path of a file. Few files are ever read, so it is not kept. */
  public Path filePath() {
    return requireNonNull(directory).path().resolve(PercentEncoding.decode(real.name()));
  }

  @Override
  public long weight() {
    return (kind == Kind.DIRECTORY ? 3 : 1) * (170L + real.length());
  }
}
