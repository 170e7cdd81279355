package dev.resolvent.host.http;

import dev.resolvent.url.Url;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Collects a body and inflates it. A large one waits in a temporary file, so that it can be refused
 * at a limit above the size of the heap.
 */
final class Spool implements Sink {
  private static final int MOST_IN_MEMORY = 1 << 20;

  private final Url url;
  private final long limit;
  private final boolean isGzipped;
  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private @Nullable SeekableByteChannel file;
  private long size;

  Spool(Url url, long limit, boolean isGzipped) {
    this.url = url;
    this.limit = limit;
    this.isGzipped = isGzipped;
  }

  @Override
  public boolean write(byte[] bytes) throws IOException {
    size += bytes.length;
    if (size > limit) throw HttpFailures.tooLarge(url, limit);
    if (file == null && size > MOST_IN_MEMORY) {
      file =
          Files.newByteChannel(
              Files.createTempFile("resolvent", ".body"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      memory.writeTo(Channels.newOutputStream(file));
    }
    (file == null ? memory : Channels.newOutputStream(file)).write(bytes);
    return true;
  }

  @Override
  public byte[] finish() throws IOException {
    if (isGzipped && size > 0) return inflated();
    if (file == null) return memory.toByteArray();
    if (size > Runtime.getRuntime().maxMemory() / 4) throw HttpFailures.tooLargeForHeap(url, size);
    byte[] bytes = new byte[Math.toIntExact(size)];
    InputStream in = contents();
    // The file is read in pieces, because a channel copies each read through a native buffer of the
    // same size.
    for (int at = 0; at < bytes.length; at += MOST_IN_MEMORY) {
      in.readNBytes(bytes, at, Math.min(MOST_IN_MEMORY, bytes.length - at));
    }
    return bytes;
  }

  private byte[] inflated() throws IOException {
    try (InputStream in = new GZIPInputStream(contents());
        Spool plain = new Spool(url, limit, false)) {
      byte[] piece;
      do {
        piece = in.readNBytes(64 << 10);
        plain.write(piece);
      } while (piece.length > 0);
      return plain.finish();
    }
  }

  private InputStream contents() throws IOException {
    return file == null
        ? new ByteArrayInputStream(memory.toByteArray())
        : Channels.newInputStream(file.position(0));
  }

  @Override
  public void close() throws IOException {
    if (file != null) file.close();
  }
}
