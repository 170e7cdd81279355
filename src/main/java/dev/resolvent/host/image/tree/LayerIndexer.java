package dev.resolvent.host.image.tree;

import dev.resolvent.host.tar.TarReader;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.CRC32C;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a layer once, and notes where each file lies. */
final class LayerIndexer {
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
        return TarReader.openFirst(in);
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

  private LayerIndexer() {}

  /** Hands each entry to {@code layers}, and the unpacked stream to {@code hash}. */
  static void index(Blob archive, long mostBytes, @Nullable MessageDigest hash, LayerStack layers)
      throws IOException {
    try (InputStream in = unpack(archive)) {
      byte[] buffer = new byte[BUFFER];
      TarReader tar = new TarReader(hash == null ? in : new DigestInputStream(in, hash), mostBytes);
      tar.forEach(
          (entry, contents) -> {
            long size = entry.size();
            byte[] kept = layers.keeps(entry.name(), size) ? contents.readNBytes((int) size) : null;
            CRC32C checksum = new CRC32C();
            if (kept != null) checksum.update(kept);
            for (int count; (count = contents.read(buffer)) > 0; )
              checksum.update(buffer, 0, count);
            int sum = (int) checksum.getValue();
            add(entry, new Member(archive, entry.header(), size, sum, kept), layers);
          });
      tar.readPadding();
    }
  }

  private static void add(TarReader.Entry entry, Member contents, LayerStack layers)
      throws IOException {
    String path = entry.name();
    switch (entry.kind()) {
      case SYMBOLIC_LINK -> layers.add(path, new Inode.Link(entry.target()));
      case HARD_LINK -> layers.addHardLink(path, entry.target());
      case DIRECTORY -> layers.addDirectory(path);
      case SPECIAL -> layers.add(path, new Inode.Special());
      case FILE -> layers.add(path, contents);
    }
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
