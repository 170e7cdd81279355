package dev.resolvent.pack.bundle;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.output.PackFile;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32;

/** A file that has been read once, with enough to notice whether a later read gives other bytes. */
record Measured(PackFile file, long size, long checksum) {
  /** Writes the file to a stream, which stays open. */
  static Measured of(PackFile file, OutputStream out) throws IOException {
    Meter meter = new Meter(out);
    file.contents().writeTo(meter);
    return new Measured(file, meter.size, meter.checksum.getValue());
  }

  /** A file that has changed would no longer fit the header, and would shift all those after it. */
  void copyTo(OutputStream out) throws IOException {
    Measured again = of(file, out);
    if (again.size != size || again.checksum != checksum)
      throw new ResolveException(
          ErrorCode.IO_FAILURE,
          "Cannot pack " + Text.printable(file.path()) + ": it changed while it was being read");
  }

  private static final class Meter extends FilterOutputStream {
    private final CRC32 checksum = new CRC32();
    private long size;

    Meter(OutputStream out) {
      super(out);
    }

    @Override
    public void write(int one) throws IOException {
      write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      checksum.update(bytes, offset, length);
      size += length;
      out.write(bytes, offset, length);
    }
  }
}
