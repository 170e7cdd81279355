package dev.resolvent.jspm;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The version that each range has led to. Unlike a cache, it never forgets an entry. That could put
 * two versions of a package into one program, so passing the limit is an error instead.
 */
final class Choices {
  private static final int MOST = 100_000;

  private final Map<Dependency.Published, String> versions = new ConcurrentHashMap<>();

  @Nullable String get(Dependency.Published wanted) {
    return versions.get(wanted);
  }

  /** Records a choice. If another thread has chosen first, this returns its version instead. */
  String settle(Dependency.Published wanted, String version, Url declarer) {
    if (versions.size() >= MOST && !versions.containsKey(wanted)) {
      throw new ResolveException(
          LIMIT_EXCEEDED,
          Text.quoted(wanted.name())
              + " for "
              + declarer
              + " passes the limit of 100,000 different ranges in one resolver");
    }
    return versions.computeIfAbsent(wanted, unused -> version);
  }
}
