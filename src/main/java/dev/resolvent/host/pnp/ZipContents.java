package dev.resolvent.host.pnp;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entries of one zip file, wherever that is kept. */
public interface ZipContents {
  /** The name of each entry. That of a directory ends in a slash. */
  List<String> names() throws IOException;

  /** The bytes of an entry, or null if there are more than {@code most}. */
  byte @Nullable [] read(String name, int most) throws IOException;

  /** About how many bytes it keeps alive. */
  long weight();
}
