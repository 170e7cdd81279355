package dev.resolvent.host.npm.lock;

import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a lockfile's reader needs to know of the project's own files. Faults are coded errors. */
public interface ProjectTree {
  boolean exists(Url place);

  /** The bytes of a file, or null if there is none. */
  byte @Nullable [] read(Url file, int mostBytes);

  /** The names in a directory; none if there is no such directory. */
  List<String> names(Url directory);
}
