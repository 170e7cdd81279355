package dev.resolvent.pack.bundle;

import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Takes bytes, and throws by the time that it is closed unless they are text in a charset. */
final class TextCheck extends ChunkedOutput {
  private static final int CHUNK_BYTES = 1 << 12;

  private final CharsetDecoder decoder;
  private final CharBuffer text = CharBuffer.allocate(CHUNK_BYTES);

  TextCheck(Charset charset) {
    super(CHUNK_BYTES);
    decoder = charset.newDecoder();
  }

  @Override
  void takeChunk() throws CharacterCodingException {
    decode(false);
  }

  @Override
  public void close() throws CharacterCodingException {
    decode(true);
  }

  private void decode(boolean isLast) throws CharacterCodingException {
    CoderResult result = decoder.decode(chunk.flip(), text.clear(), isLast);
    chunk.compact();
    if (result.isError()) result.throwException();
  }
}
