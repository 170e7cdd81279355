package dev.resolvent.host.pnp;

import dev.resolvent.manifest.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A zip file of the default file system, of which only the entries that are needed are read. */
public final class ZipOnDisk implements ZipContents {
  private final Path path;
  private final OpenZips pool;

  public ZipOnDisk(Path path, OpenZips pool) {
    this.path = path;
    this.pool = pool;
  }

  @Override
  public List<String> names() throws IOException {
    // What is still open under this path may be an earlier file.
    pool.close(path);
    return pool.use(path, zip -> zip.stream().map(ZipEntry::getName).toList());
  }

  @Override
  public byte @Nullable [] read(String name, int most) throws IOException {
    return pool.use(path, zip -> read(zip, name, most)).orElse(null);
  }

  private static Optional<byte[]> read(ZipFile zip, String name, int most) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) throw new ZipException("it has changed since it was first read");
    if (entry.getSize() > most) return Optional.empty();
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes((int) Math.max(0, entry.getSize()));
      // ZipFile checks no sums, and Yarn stores most entries without compression to fail on.
      CRC32 sum = new CRC32();
      sum.update(bytes);
      if (sum.getValue() != entry.getCrc())
        throw new ZipException("the checksum of " + Text.quoted(name) + " is wrong");
      return Optional.of(bytes);
    }
  }

  @Override
  public long weight() {
    return 200;
  }
}
