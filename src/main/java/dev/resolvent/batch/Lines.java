package dev.resolvent.batch;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.host.size.SpooledBytes;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream in UTF-8 or UTF-16 into lines. A long line waits in a temporary file until its end
 * shows whether it is within the limit, so that refusing one takes no memory.
 */
final class Lines {
  private static final long LONGEST = 256L << 20;

  private final InputStream in;
  private final Flushable beforeWaiting;
  private final byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private @Nullable Charset charset;

  private final SpooledBytes line = new SpooledBytes(8 << 20);
  private long length;

  Lines(InputStream in, Flushable beforeWaiting) {
    this.in = in;
    this.beforeWaiting = beforeWaiting;
  }

  /** The next line, or null at the end. After a line past the limit it throws, and can go on. */
  @Nullable String next() throws IOException {
    if (charset == null) charset = fill(2) ? Text.charset(buffer[start], buffer[start + 1]) : UTF_8;
    int width = charset.equals(UTF_8) ? 1 : 2;
    if (!fill(1)) return null;
    try {
      boolean ended = false;
      while (!ended && fill(width)) {
        int stop = start;
        while (stop + width <= end && !isNewline(stop, width)) stop += width;
        ended = stop + width <= end;
        keep(stop);
        if (ended) start += width;
      }
      if (!ended) keep(end);
      if (length > LONGEST) {
        throw new ResolveException(LIMIT_EXCEEDED, "it is longer than the limit of 256 MiB");
      }
      // The line is in the heap twice, as bytes and as text.
      if (length > Runtime.getRuntime().maxMemory() / 2) {
        throw new ResolveException(
            LIMIT_EXCEEDED, "it passes the limit of half the heap; raise it with java -Xmx");
      }
      return Text.decode(line.toArray(), charset);
    } finally {
      line.clear();
      length = 0;
    }
  }

  private boolean isNewline(int at, int width) {
    if (width == 1) return buffer[at] == '\n';
    int low = UTF_16LE.equals(charset) ? 0 : 1;
    return buffer[at + low] == '\n' && buffer[at + 1 - low] == 0;
  }

  private void keep(int stop) throws IOException {
    int from = start;
    start = stop;
    length += stop - from;
    if (length <= LONGEST) line.write(buffer, from, stop - from);
  }

  /** Returns false if the stream ends before that many bytes are buffered. */
  private boolean fill(int needed) throws IOException {
    while (end - start < needed) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
      if (in.available() == 0) beforeWaiting.flush();
      int read = in.read(buffer, end, buffer.length - end);
      if (read < 0) return false;
      end += read;
    }
    return true;
  }
}
