package dev.resolvent.host.npm.store;

import dev.resolvent.host.disk.FileReading;
import dev.resolvent.host.failure.LimitException;
import dev.resolvent.host.tar.TarReader;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;

/** Turns a verified tarball into an entry of the cache. */
final class Unpacker implements TarReader.Visitor {
  private static final int BUFFER = 1 << 16;

  private final OutputStream out;
  private final TarballNames names = new TarballNames();
  private final Map<String, PackageIndex.Span> files = new TreeMap<>();
  private final byte[] buffer = new byte[BUFFER];
  private long position;
  private int entries;

  private Unpacker(OutputStream out) {
    this.out = out;
  }

  static void unpack(Path tarball, Path entry, String key) throws IOException {
    try (InputStream packed = new BufferedInputStream(FileReading.open(tarball));
        InputStream in = isGzipped(packed) ? new GZIPInputStream(packed, BUFFER) : packed;
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(entry), BUFFER)) {
      Unpacker unpacker = new Unpacker(out);
      new TarReader(new BufferedInputStream(in, BUFFER), PackageLimits.UNPACKED_BYTES)
          .forEach(unpacker);
      new PackageIndex(unpacker.files).writeTo(out, key);
    }
  }

  private static boolean isGzipped(InputStream in) throws IOException {
    in.mark(2);
    int magic = in.read() | (in.read() << 8);
    in.reset();
    return magic == GZIPInputStream.GZIP_MAGIC;
  }

  /** npm unpacks nothing but files, so a package has no links and no empty directories. */
  @Override
  public void visit(TarReader.Entry entry, InputStream contents) throws IOException {
    if (++entries > PackageLimits.ENTRIES)
      throw new LimitException("it has more than", PackageLimits.ENTRIES, "entries");
    String path = entry.kind() == TarReader.Kind.FILE ? names.place(entry.name()) : null;
    if (path == null) return;
    long start = position;
    CRC32 sum = new CRC32();
    for (int count; (count = contents.read(buffer)) > 0; position += count) {
      sum.update(buffer, 0, count);
      out.write(buffer, 0, count);
    }
    files.put(path, new PackageIndex.Span(start, position - start, (int) sum.getValue()));
  }
}
