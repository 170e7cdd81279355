package dev.resolvent.host.tar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.host.failure.LimitException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.jspecify.annotations.Nullable;

/** Goes through an uncompressed tar archive once. It needs commons-compress. */
public final class TarReader {
  public enum Kind {
    FILE,
    DIRECTORY,
    SYMBOLIC_LINK,
    HARD_LINK,
    SPECIAL
  }

  /**
   * One entry.
   *
   * @param target where a link leads
   * @param header where in the archive the entry starts
   */
  public record Entry(String name, Kind kind, String target, long size, long header) {}

  /** Takes each entry. It need not read the contents, and must not close them. */
  public interface Visitor {
    void visit(Entry entry, InputStream contents) throws IOException;
  }

  private final Meter meter;

  /** Beyond {@code mostBytes}, reading fails with a {@link LimitException}. */
  public TarReader(InputStream in, long mostBytes) {
    this.meter = new Meter(in, mostBytes);
  }

  /** The contents of the entry whose header comes next in a stream. */
  public static InputStream openFirst(InputStream in) throws IOException {
    TarArchiveInputStream tar = entriesOf(in);
    if (next(tar) == null) throw new EOFException();
    return tar;
  }

  public void forEach(Visitor visitor) throws IOException {
    try {
      visitAll(visitor);
    } catch (LimitException e) {
      throw e;
    } catch (IOException e) {
      throw meter.hasEnded() ? new IOException("it is truncated", e) : e;
    }
    if (meter.isInFirstRecordOfHeader())
      throw new IOException("it is truncated, or no tar archive");
    meter.endHeader();
  }

  /** Reads what follows the last entry, for a caller that hashes the whole stream. */
  public void readPadding() throws IOException {
    meter.transferTo(OutputStream.nullOutputStream());
  }

  private void visitAll(Visitor visitor) throws IOException {
    TarArchiveInputStream tar = entriesOf(meter);
    byte[] unread = new byte[8192];
    long declared = 0;
    while (true) {
      long header = meter.startHeader();
      TarArchiveEntry entry = next(tar);
      if (entry == null) return;
      meter.endHeader();
      // The holes of a sparse file are not in the stream, so the meter alone would miss them.
      long size = entry.isDirectory() ? 0 : entry.getRealSize();
      meter.checkSize(size);
      declared += size;
      meter.checkSize(declared);
      visitor.visit(
          new Entry(entry.getName(), kindOf(entry), entry.getLinkName(), size, header), tar);
      while (tar.read(unread) > 0) {
        // The meter can tell where the next header starts only once these bytes have passed it.
      }
    }
  }

  /** It is lenient about an entry's owner, mode and time, which nothing here needs. */
  private static TarArchiveInputStream entriesOf(InputStream in) {
    return new TarArchiveInputStream(
        in,
        TarConstants.DEFAULT_BLKSIZE,
        TarConstants.DEFAULT_RCDSIZE,
        UTF_8.name(),
        /* lenient= */ true);
  }

  private static Kind kindOf(TarArchiveEntry entry) {
    if (entry.isSymbolicLink()) return Kind.SYMBOLIC_LINK;
    if (entry.isLink()) return Kind.HARD_LINK;
    if (entry.isDirectory()) return Kind.DIRECTORY;
    boolean isSpecial = entry.isFIFO() || entry.isCharacterDevice() || entry.isBlockDevice();
    return isSpecial ? Kind.SPECIAL : Kind.FILE;
  }

  private static @Nullable TarArchiveEntry next(TarArchiveInputStream tar) throws IOException {
    TarArchiveEntry entry;
    try {
      entry = tar.getNextEntry();
    } catch (RuntimeException e) {
      throw new IOException("it has a malformed tar header", e);
    }
    if (entry != null && !entry.isCheckSumOK())
      throw new IOException("it is damaged, or no tar archive");
    return entry;
  }
}
