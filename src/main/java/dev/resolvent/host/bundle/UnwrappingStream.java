package dev.resolvent.host.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.bare.BundleEncoding;
import dev.resolvent.bare.BundleFormat;
import dev.resolvent.url.encoding.PercentEncoding;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Base64;
import java.util.HexFormat;

/**
 * The bytes of the bundle that a wrapper holds as a string. A wrapper does not name its encoding,
 * but every bundle starts with a number or a hashbang, and those look different in each.
 */
final class UnwrappingStream extends InputStream {
  /** A multiple of four, so that no group of base64 or hexadecimal digits is split. */
  private static final int CHUNK_LENGTH = 1 << 14;

  private final Reader source;
  private final CharBuffer unread = CharBuffer.allocate(CHUNK_LENGTH).flip();
  private final BundleEncoding encoding;
  private ByteBuffer decoded;
  private boolean isAtEnd;

  private UnwrappingStream(InputStream afterQuote) throws IOException {
    source = new InputStreamReader(afterQuote, UTF_8.newDecoder());
    String first = nextChunk();
    encoding = encodingOf(first);
    decoded = decode(first);
  }

  /** The bundle in a file, which is the file itself unless that starts as a wrapper does. */
  static InputStream ifWrapped(InputStream file) throws IOException {
    InputStream in = new BufferedInputStream(file);
    for (BundleFormat format : BundleFormat.values()) {
      String opening = BundleStart.preambleOf(format) + '"';
      in.mark(opening.length());
      if (opening.equals(new String(in.readNBytes(opening.length()), ISO_8859_1)))
        return new UnwrappingStream(in);
      in.reset();
    }
    return in;
  }

  private static BundleEncoding encodingOf(String start) {
    if (BundleStart.of(start.getBytes(UTF_8)) != null) return BundleEncoding.UTF8;
    if (!start.isEmpty() && start.charAt(0) > 0xff) return BundleEncoding.UTF16LE;
    return start.startsWith("3") || start.startsWith("2321")
        ? BundleEncoding.HEX
        : BundleEncoding.BASE64;
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? decoded.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0) return 0;
    if (!hasMore()) return -1;
    int count = Math.min(length, decoded.remaining());
    decoded.get(into, offset, count);
    return count;
  }

  private boolean hasMore() throws IOException {
    while (!decoded.hasRemaining() && !isAtEnd) decoded = decode(nextChunk());
    return decoded.hasRemaining();
  }

  private ByteBuffer decode(String chunk) throws MalformedBundleException {
    try {
      return switch (encoding) {
        case UTF8, ASCII -> ByteBuffer.wrap(chunk.getBytes(UTF_8));
        case BASE64 -> ByteBuffer.wrap(Base64.getDecoder().decode(chunk));
        case HEX -> ByteBuffer.wrap(HexFormat.of().parseHex(chunk));
        case UTF16LE -> {
          // A charset would replace the lone surrogates, which stand for bytes like any others.
          ByteBuffer bytes = ByteBuffer.allocate(2 * chunk.length()).order(ByteOrder.LITTLE_ENDIAN);
          bytes.asCharBuffer().put(chunk);
          yield bytes;
        }
      };
    } catch (IllegalArgumentException e) {
      throw new MalformedBundleException("its string is no bundle in any encoding");
    }
  }

  /** The next characters of the string. A chunk never ends within a pair of surrogates. */
  private String nextChunk() throws IOException {
    StringBuilder chunk = new StringBuilder();
    for (char last = 0;
        chunk.length() < CHUNK_LENGTH
            || (chunk.length() == CHUNK_LENGTH && Character.isHighSurrogate(last)); ) {
      last = nextChar();
      isAtEnd = last == '"';
      if (isAtEnd) break;
      if (last == '\\') last = escapedChar();
      chunk.append(last);
    }
    return chunk.toString();
  }

  private char escapedChar() throws IOException {
    char letter = nextChar();
    int simple = "\"\\/bfnrt".indexOf(letter);
    if (simple >= 0) return "\"\\/\b\f\n\r\t".charAt(simple);
    int code = 0;
    for (int i = 0; i < 4; i++) {
      int digit = letter == 'u' ? PercentEncoding.hexDigit(nextChar()) : -1;
      if (digit < 0) throw new MalformedBundleException("its string has an escape that JSON lacks");
      code = code << 4 | digit;
    }
    return (char) code;
  }

  private char nextChar() throws IOException {
    if (!unread.hasRemaining()) {
      try {
        int count = source.read(unread.clear());
        if (count < 0) throw new MalformedBundleException("it is truncated");
        unread.flip();
      } catch (CharacterCodingException e) {
        throw new MalformedBundleException("its wrapper is not in UTF-8");
      }
    }
    return unread.get();
  }
}
