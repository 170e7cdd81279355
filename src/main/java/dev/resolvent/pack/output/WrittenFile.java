package dev.resolvent.pack.output;

import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A file of a pack whose bytes have been seen.
 *
 * @param sha256 their hash, in hexadecimal
 */
public record WrittenFile(PackFile file, long size, String sha256) {
  /** Writes a file to a stream, which stays open. */
  public static WrittenFile of(PackFile file, OutputStream out) throws IOException {
    Tally tally = new Tally(out);
    file.contents().writeTo(tally);
    return new WrittenFile(file, tally.size, HexFormat.of().formatHex(tally.hash.digest()));
  }

  private static final class Tally extends OutputStream {
    private final OutputStream out;
    private final MessageDigest hash;
    private long size;

    Tally(OutputStream out) {
      this.out = out;
      try {
        this.hash = MessageDigest.getInstance("SHA-256");
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("Every JVM has SHA-256", e);
      }
    }

    @Override
    public void write(int one) throws IOException {
      write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      hash.update(bytes, offset, length);
      size += length;
    }
  }
}
