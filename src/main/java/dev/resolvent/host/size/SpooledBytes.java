package dev.resolvent.host.size;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * Collects bytes whose number is not known beforehand. Once they are many, they wait in a temporary
 * file, so that they can be refused at a limit above the size of the heap.
 */
public final class SpooledBytes {
  private static final int PIECE = 1 << 20;

  private final int mostInMemory;
  private ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private @Nullable SeekableByteChannel file;

  public SpooledBytes(int mostInMemory) {
    this.mostInMemory = mostInMemory;
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (file == null && length > mostInMemory - memory.size()) {
      file =
          Files.newByteChannel(
              Files.createTempFile("resolvent", ".spool"), READ, WRITE, DELETE_ON_CLOSE);
      memory.writeTo(Channels.newOutputStream(file));
      memory = new ByteArrayOutputStream();
    }
    (file == null ? memory : Channels.newOutputStream(file)).write(bytes, offset, length);
  }

  /** Reads the bytes from the start. No more may be written afterwards. */
  public InputStream open() throws IOException {
    return file == null
        ? new ByteArrayInputStream(memory.toByteArray())
        : Channels.newInputStream(file.position(0));
  }

  /** All the bytes. The caller has checked that they fit into the heap. */
  public byte[] toArray() throws IOException {
    if (file == null) return memory.toByteArray();
    byte[] bytes = new byte[Math.toIntExact(file.size())];
    InputStream in = open();
    // A channel copies each read through native memory of the same size.
    for (int at = 0; at < bytes.length; at += PIECE)
      in.readNBytes(bytes, at, Math.min(PIECE, bytes.length - at));
    return bytes;
  }

  /** Forgets the bytes and deletes their file. */
  public void clear() throws IOException {
    memory.reset();
    if (file != null) file.close();
    file = null;
  }
}
