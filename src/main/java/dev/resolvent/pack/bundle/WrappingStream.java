package dev.resolvent.pack.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.bare.BundleEncoding;
import dev.resolvent.bare.BundleFormat;
import dev.resolvent.host.bundle.BundleStart;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;

/** Writes the bytes of a bundle as the string of a wrapper, one chunk at a time. */
final class WrappingStream extends ChunkedOutput {
  /** A multiple of three and of two, so that no group of base64 or of UTF-16 is split. */
  private static final int CHUNK_BYTES = 6 << 12;

  private final OutputStream out;
  private final BundleEncoding encoding;

  WrappingStream(OutputStream out, BundleFormat format, BundleEncoding encoding)
      throws IOException {
    super(CHUNK_BYTES);
    this.out = out;
    this.encoding = encoding;
    out.write((BundleStart.preambleOf(format) + '"').getBytes(UTF_8));
  }

  @Override
  void takeChunk() throws IOException {
    writeChunk(false);
  }

  /** Ends the wrapper, and leaves the stream beneath it open. */
  void finish() throws IOException {
    // An odd byte would be lost, and Bare passes over what follows the last file.
    if (encoding == BundleEncoding.UTF16LE && chunk.position() % 2 == 1) chunk.put((byte) '\n');
    writeChunk(true);
    out.write("\"\n".getBytes(UTF_8));
  }

  private void writeChunk(boolean isLast) throws IOException {
    int end = chunk.flip().limit();
    // A pair of surrogates is written as it is, but either half alone would be escaped.
    if (encoding == BundleEncoding.UTF16LE
        && !isLast
        && Character.isHighSurrogate(chunk.getChar(end - 2))) end -= 2;
    byte[] bytes = new byte[end];
    chunk.get(bytes).compact();
    out.write(
        switch (encoding) {
          // The bytes are known to be text, and none of those beyond ASCII needs an escape.
          case UTF8, ASCII -> escaped(new String(bytes, ISO_8859_1)).getBytes(ISO_8859_1);
          case BASE64 -> Base64.getEncoder().encode(bytes);
          case HEX -> HexFormat.of().formatHex(bytes).getBytes(ISO_8859_1);
          case UTF16LE ->
              escaped(ByteBuffer.wrap(bytes).order(chunk.order()).asCharBuffer().toString())
                  .getBytes(UTF_8);
        });
  }

  private static String escaped(String text) {
    return Stringify.escaped(text, new StringBuilder()).toString();
  }
}
