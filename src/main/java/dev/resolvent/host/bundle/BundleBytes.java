package dev.resolvent.host.bundle;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a bundle on disk. A wrapped one is unwrapped into a temporary file, so that neither
 * kind is ever in the heap. Threads may share it.
 */
public final class BundleBytes implements Closeable {
  /** A channel would be closed for all threads as soon as one of them is interrupted. */
  private final RandomAccessFile file;

  private final @Nullable Path temporary;

  private BundleBytes(Path path, @Nullable Path temporary) throws IOException {
    this.file = new RandomAccessFile(path.toFile(), "r");
    this.temporary = temporary;
  }

  public static BundleBytes open(Path path) throws IOException {
    // Opening a named pipe would wait for a writer.
    if (!Files.isRegularFile(path)) throw new IOException("there is no such regular file");
    try (InputStream raw = Files.newInputStream(path);
        InputStream in = UnwrappingStream.ifWrapped(raw)) {
      if (!(in instanceof UnwrappingStream)) return new BundleBytes(path, null);
      Path copy = Files.createTempFile("resolvent-", ".bundle");
      try {
        try (OutputStream out = Files.newOutputStream(copy)) {
          in.transferTo(out);
        }
        return new BundleBytes(copy, copy);
      } catch (IOException e) {
        Files.delete(copy);
        throw e;
      }
    }
  }

  boolean wasWrapped() {
    return temporary != null;
  }

  long length() throws IOException {
    return file.length();
  }

  /** Some of the bytes. The stream holds nothing that needs to be closed. */
  InputStream slice(long start, long length) {
    return new InputStream() {
      private long done;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] into, int offset, int most) throws IOException {
        if (done == length) return most == 0 ? 0 : -1;
        int count = (int) Math.min(most, length - done);
        readAt(start + done, into, offset, count);
        done += count;
        return count;
      }
    };
  }

  byte[] read(long start, int length) throws IOException {
    byte[] bytes = new byte[length];
    readAt(start, bytes, 0, length);
    return bytes;
  }

  private synchronized void readAt(long start, byte[] into, int offset, int count)
      throws IOException {
    try {
      file.seek(start);
      file.readFully(into, offset, count);
    } catch (EOFException e) {
      throw new IOException("its bundle has been cut short since it was opened", e);
    }
  }

  @Override
  public synchronized void close() {
    try {
      file.close();
      if (temporary != null) Files.deleteIfExists(temporary);
    } catch (IOException ignored) {
      // Nothing of the user's was written, so nothing is lost.
    }
  }
}
