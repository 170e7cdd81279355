package dev.resolvent.host.image.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.CRC32C;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a tar archive once, and notes where each file lies. Only this class needs commons-compress.
 */
final class Tars {
  private static final int BUFFER = 64 << 10;
  private static final String GZIP = "1f8b";
  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "28b52ffd",
          "zstd",
          "fd377a585a00",
          "xz",
          "425a683.314159",
          "bzip2",
          "04224d18",
          "lz4",
          "504b0304",
          "zip");

  /** A file in an archive. If its bytes were not kept, each read goes back to the archive. */
  private static final class Member implements Inode.Regular {
    private final Blob archive;
    private final long header;
    private final long size;
    private final int checksum;
    private final byte @Nullable [] kept;

    Member(Blob archive, long header, long size, int checksum, byte @Nullable [] kept) {
      this.archive = archive;
      this.header = header;
      this.size = size;
      this.checksum = checksum;
      this.kept = kept;
    }

    @Override
    public long size() {
      return size;
    }

    @Override
    public InputStream open() throws IOException {
      if (kept != null) return new ByteArrayInputStream(kept);
      InputStream in = unpack(archive);
      try {
        in.skipNBytes(header);
        TarArchiveInputStream tar = new TarArchiveInputStream(in, UTF_8.name());
        if (next(tar) == null) throw new EOFException();
        return tar;
      } catch (IOException e) {
        in.close();
        throw e;
      }
    }

    @Override
    public byte[] bytes() throws IOException {
      byte[] bytes = Inode.Regular.super.bytes();
      CRC32C actual = new CRC32C();
      actual.update(bytes);
      if ((int) actual.getValue() != checksum) {
        throw new IOException("its archive has changed since it was verified");
      }
      return bytes;
    }
  }

  private Tars() {}

  /** Hands each entry to {@code layers}, and the unpacked stream to {@code hash}. */
  static void index(Blob archive, long mostBytes, @Nullable MessageDigest hash, LayerStack layers)
      throws IOException {
    try (InputStream in = unpack(archive)) {
      Meter meter = new Meter(hash == null ? in : new DigestInputStream(in, hash), mostBytes);
      try {
        addEntries(archive, meter, layers);
      } catch (LimitException e) {
        throw e;
      } catch (IOException e) {
        throw meter.hasEnded() ? new IOException("it is truncated", e) : e;
      }
      if (meter.isInFirstRecordOfHeader()) {
        throw new IOException("it is truncated, or no tar archive");
      }
      meter.endHeader();
      meter.transferTo(OutputStream.nullOutputStream());
    }
  }

  private static void addEntries(Blob archive, Meter meter, LayerStack layers) throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(meter, UTF_8.name());
    byte[] buffer = new byte[BUFFER];
    long declared = 0;
    while (true) {
      long header = meter.startHeader();
      TarArchiveEntry entry = next(tar);
      if (entry == null) break;
      meter.endHeader();
      // The holes of a sparse file are not in the stream, so the meter alone would miss them.
      long size = entry.isDirectory() ? 0 : entry.getRealSize();
      meter.checkSize(size);
      declared += size;
      meter.checkSize(declared);
      byte[] kept = layers.keeps(entry.getName(), size) ? tar.readNBytes((int) size) : null;
      CRC32C checksum = new CRC32C();
      if (kept != null) checksum.update(kept);
      for (int count; (count = tar.read(buffer)) > 0; ) checksum.update(buffer, 0, count);
      add(entry, new Member(archive, header, size, (int) checksum.getValue(), kept), layers);
    }
  }

  private static void add(TarArchiveEntry entry, Member contents, LayerStack layers)
      throws IOException {
    String path = entry.getName();
    if (entry.isSymbolicLink()) {
      layers.add(path, new Inode.Link(entry.getLinkName()));
    } else if (entry.isLink()) {
      layers.addHardLink(path, entry.getLinkName());
    } else if (entry.isDirectory()) {
      layers.addDirectory(path);
    } else if (entry.isFIFO() || entry.isCharacterDevice() || entry.isBlockDevice()) {
      layers.add(path, new Inode.Special());
    } else {
      layers.add(path, contents);
    }
  }

  private static @Nullable TarArchiveEntry next(TarArchiveInputStream tar) throws IOException {
    TarArchiveEntry entry;
    try {
      entry = tar.getNextEntry();
    } catch (RuntimeException e) {
      throw new IOException("it has a malformed tar header", e);
    }
    if (entry != null && !entry.isCheckSumOK()) {
      throw new IOException("it is damaged, or no tar archive");
    }
    return entry;
  }

  /**
   * Opens the uncompressed stream. The compression is recognized by the first bytes, because a
   * saved archive gives its layers no media type.
   */
  private static InputStream unpack(Blob archive) throws IOException {
    InputStream in = new BufferedInputStream(archive.open(), BUFFER);
    try {
      in.mark(8);
      String start = HexFormat.of().formatHex(in.readNBytes(8));
      in.reset();
      if (start.startsWith(GZIP)) {
        return new BufferedInputStream(
            GzipCompressorInputStream.builder()
                .setInputStream(in)
                .setDecompressConcatenated(true)
                .get(),
            BUFFER);
      }
      for (Map.Entry<String, String> format : UNSUPPORTED.entrySet()) {
        if (start.matches(format.getKey() + ".*")) {
          throw new IOException(
              "its compression, " + format.getValue() + ", is unsupported; use gzip or none");
        }
      }
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }
}
