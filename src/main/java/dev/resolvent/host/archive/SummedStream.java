package dev.resolvent.host.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;

/** Gives a known number of bytes, and fails before the last of them if their CRC-32 is wrong. */
public class SummedStream extends InputStream {
  private final InputStream in;
  private final long expected;
  private final CRC32 sum = new CRC32();
  private long remaining;

  public SummedStream(InputStream in, long size, long crc) {
    this.in = in;
    this.remaining = size;
    this.expected = crc;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0) return 0;
    if (remaining == 0) return -1;
    int count = in.read(into, offset, (int) Math.min(length, remaining));
    if (count < 0) throw new ZipException("it is cut short");
    sum.update(into, offset, count);
    remaining -= count;
    if (remaining == 0 && sum.getValue() != expected)
      throw new ZipException("its checksum is wrong");
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
