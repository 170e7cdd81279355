package dev.resolvent.host.archive;

import dev.resolvent.host.size.SizeLimit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entries of a zip file, or of several jars, wherever those are kept. */
public interface ArchiveContents {
  /** The name of each entry. That of a directory ends in a slash. */
  List<String> names() throws IOException;

  /** The bytes of an entry, or null if there are more than {@code most}. */
  byte @Nullable [] read(String name, int most) throws IOException;

  /** Opens an entry. Unless the archive can do better, the entry is read whole first. */
  default InputStream open(String name) throws IOException {
    byte[] bytes = read(name, SizeLimit.FILE);
    if (bytes == null)
      throw new IOException("it is larger than the limit of " + SizeLimit.inWords(SizeLimit.FILE));
    return new ByteArrayInputStream(bytes);
  }

  /** About how many bytes it keeps alive. */
  long weight();
}
