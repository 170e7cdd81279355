package dev.resolvent.host.http;

import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;

/** Writes a body to a file, byte for byte. */
final class Download implements Sink {
  private final Url url;
  private final OutputStream out;
  private final long limit;
  private final LongConsumer progress;
  private long size;

  Download(Url url, Path file, long limit, LongConsumer progress) throws IOException {
    this.url = url;
    this.out = Files.newOutputStream(file);
    this.limit = limit;
    this.progress = progress;
  }

  @Override
  public boolean write(byte[] bytes) throws IOException {
    size += bytes.length;
    if (size > limit) throw HttpFailures.tooLarge(url, limit);
    out.write(bytes);
    progress.accept(size);
    return true;
  }

  @Override
  public byte[] finish() {
    return new byte[0];
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
