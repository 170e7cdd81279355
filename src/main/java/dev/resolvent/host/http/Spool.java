package dev.resolvent.host.http;

import dev.resolvent.host.size.SpooledBytes;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Collects a body within a limit, and inflates it. */
final class Spool implements Sink {

  private final Url url;
  private final long limit;
  private final boolean isGzipped;
  private final SpooledBytes body = new SpooledBytes(1 << 20);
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
    body.write(bytes, 0, bytes.length);
    return true;
  }

  @Override
  public byte[] finish() throws IOException {
    if (isGzipped && size > 0) return inflated();

    if (size > Runtime.getRuntime().maxMemory() / 4) throw HttpFailures.tooLargeForHeap(url, size);
    return body.toArray();
  }

  private byte[] inflated() throws IOException {
    try (InputStream in = new GZIPInputStream(body.open());
        Spool plain = new Spool(url, limit, false)) {
      byte[] piece;
      do {
        piece = in.readNBytes(64 << 10);
        plain.write(piece);
      } while (piece.length > 0);
      return plain.finish();
    }
  }

  @Override
  public void close() throws IOException {
    body.clear();
  }
}
