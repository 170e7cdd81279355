package dev.resolvent.pack.bundle;

import java.util.HexFormat;

/** The hash BLAKE2b-256 of RFC 7693, which a bundle's id is made with and which the JDK lacks. */
final class Blake2b extends ChunkedOutput {
  private static final int BLOCK_BYTES = 128;
  private static final int HASH_BYTES = 32;

  /** The order in which each round takes the words of a block, in hexadecimal digits. */
  private static final String SCHEDULE =
      "0123456789abcdef"
          + "ea489fd61c02b753"
          + "b8c052fdae367194"
          + "7931dcbe265a40f8"
          + "905724afe1bc683d"
          + "2c6a0b834d75fe19"
          + "c51fed4a0763928b"
          + "db7ec13950f4862a"
          + "6fe9b308c2d714a5"
          + "a2847615fb9e3cd0";

  private final long[] initial = {
    0x6a09e667f3bcc908L, 0xbb67ae8584caa73bL, 0x3c6ef372fe94f82bL, 0xa54ff53a5f1d36f1L,
    0x510e527fade682d1L, 0x9b05688c2b3e6c1fL, 0x1f83d9abfb41bd6bL, 0x5be0cd19137e2179L
  };
  private final int[] schedule = SCHEDULE.chars().map(HexFormat::fromHexDigit).toArray();
  private final long[] state = initial.clone();
  private final long[] work = new long[16];
  private final long[] words = new long[16];
  private long count;

  Blake2b() {
    super(BLOCK_BYTES);
    // The parameters: no key, and one hash for the whole input.
    state[0] ^= 0x01010000 | HASH_BYTES;
  }

  @Override
  void takeChunk() {
    compress(false);
  }

  /** Ends the input, and returns the hash in hexadecimal. */
  String finish() {
    compress(true);
    chunk.asLongBuffer().put(state);
    return HexFormat.of().formatHex(chunk.array(), 0, HASH_BYTES);
  }

  private void compress(boolean isLast) {
    count += chunk.position();
    while (chunk.hasRemaining()) chunk.put((byte) 0);
    for (int i = 0; i < 16; i++) words[i] = chunk.getLong(8 * i);
    chunk.clear();
    System.arraycopy(state, 0, work, 0, 8);
    System.arraycopy(initial, 0, work, 8, 8);
    work[12] ^= count;
    if (isLast) work[14] = ~work[14];
    for (int round = 0; round < 12; round++) {
      int step = round % 10 * 16;
      mix(0, 4, 8, 12, step);
      mix(1, 5, 9, 13, step + 2);
      mix(2, 6, 10, 14, step + 4);
      mix(3, 7, 11, 15, step + 6);
      mix(0, 5, 10, 15, step + 8);
      mix(1, 6, 11, 12, step + 10);
      mix(2, 7, 8, 13, step + 12);
      mix(3, 4, 9, 14, step + 14);
    }
    for (int i = 0; i < 8; i++) state[i] ^= work[i] ^ work[i + 8];
  }

  /** The RFC's function G. */
  private void mix(int first, int second, int third, int fourth, int step) {
    long[] v = work;
    long a = v[first] + v[second] + words[schedule[step]];
    long d = v[fourth] ^ a;
    d = d >>> 32 | d << 32;
    long c = v[third] + d;
    long b = v[second] ^ c;
    b = b >>> 24 | b << 40;
    a += b + words[schedule[step + 1]];
    d ^= a;
    d = d >>> 16 | d << 48;
    c += d;
    b ^= c;
    v[first] = a;
    v[second] = b >>> 63 | b << 1;
    v[third] = c;
    v[fourth] = d;
  }
}
