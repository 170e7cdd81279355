package dev.resolvent.host.http;

import java.io.ByteArrayOutputStream;

/** Keeps the start of a body that explains an error or a redirect. */
final class Excerpt implements Sink {
  private static final int LONGEST = 64 << 10;

  private final ByteArrayOutputStream start = new ByteArrayOutputStream();

  @Override
  public boolean write(byte[] bytes) {
    start.write(bytes, 0, Math.min(bytes.length, LONGEST - start.size()));
    return start.size() < LONGEST;
  }

  @Override
  public byte[] finish() {
    return start.toByteArray();
  }
}
