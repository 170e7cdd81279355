package dev.resolvent.host.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A zip file of the default file system, of which only the entries that are needed are read. */
public final class ZipOnDisk implements ArchiveContents {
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
    return Optional.ofNullable(Entries.read(zip, entry, most));
  }

  @Override
  public InputStream open(String name) throws IOException {
    return Entries.open(path, name);
  }

  @Override
  public long weight() {
    return 200;
  }
}
