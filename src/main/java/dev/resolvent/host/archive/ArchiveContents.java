package dev.resolvent.host.archive;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entries of a zip file, or of several jars, wherever those are kept. */
public interface ArchiveContents {
  /** The name of each entry. That of a directory ends in a slash. */
  List<String> names() throws IOException;

  /** The bytes of an entry, or null if there are more than {@code most}. */
  byte @Nullable [] read(String name, int most) throws IOException;

  /** About how many bytes it keeps alive. */
  long weight();
}
