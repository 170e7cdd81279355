package dev.resolvent.pack.bundle;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A stream that works on chunks of one size, and treats the last of them in its own way. */
abstract class ChunkedOutput extends OutputStream {
  /** The bytes that have been written but not yet taken. */
  final ByteBuffer chunk;

  ChunkedOutput(int chunkBytes) {
    chunk = ByteBuffer.allocate(chunkBytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Makes room in a chunk that is full. It is called only once more bytes are known to follow. */
  abstract void takeChunk() throws IOException;

  @Override
  public final void write(int one) throws IOException {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public final void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      if (!chunk.hasRemaining()) takeChunk();
      int count = Math.min(chunk.remaining(), length - done);
      chunk.put(bytes, offset + done, count);
      done += count;
    }
  }
}
