package dev.resolvent.host.tar;

import dev.resolvent.host.failure.LimitException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Counts the bytes of a tar stream, and stops one that unpacks to too many. */
final class Meter extends InputStream {
  private static final int RECORD = 512;
  private static final int MOST_HEADER_BYTES = 256 << 10;

  private final InputStream in;
  private final long mostBytes;
  private long position;
  private boolean hasEnded;
  private long headerStart = -1;

  Meter(InputStream in, long mostBytes) {
    this.in = in;
    this.mostBytes = mostBytes;
  }

  /** Called after an entry's last byte. Returns where the next header starts. */
  long startHeader() {
    headerStart = (position + RECORD - 1) / RECORD * RECORD;
    return headerStart;
  }

  /** Whether a read has come to the end of the stream. */
  boolean hasEnded() {
    return hasEnded;
  }

  void endHeader() {
    headerStart = -1;
  }

  boolean isInFirstRecordOfHeader() {
    return position > headerStart && position < headerStart + RECORD;
  }

  void checkSize(long bytes) throws LimitException {
    if (bytes > mostBytes) throw new LimitException("it unpacks to more than", mostBytes, "bytes");
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    if (count < 0) {
      hasEnded = true;
      if (position >= headerStart) return -1;
      // Some tools, such as "umoci insert", stop without padding the last entry.
      count = (int) Math.min(length, headerStart - position);
      Arrays.fill(into, offset, offset + count, (byte) 0);
    }
    position += count;
    checkSize(position);
    if (headerStart >= 0 && position - headerStart > MOST_HEADER_BYTES) {
      throw new LimitException("an entry's header is larger than", MOST_HEADER_BYTES, "bytes");
    }
    return count;
  }
}
