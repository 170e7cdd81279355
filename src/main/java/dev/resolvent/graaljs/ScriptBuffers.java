package dev.resolvent.graaljs;

import static java.nio.ByteOrder.BIG_ENDIAN;

import java.nio.ByteBuffer;
import org.graalvm.polyglot.Value;

/**
 * Copies bytes from and to a script's ArrayBuffer. Handing over a Java array would need host
 * access, which is the user's to grant.
 */
final class ScriptBuffers {
  private ScriptBuffers() {}

  static byte[] toBytes(Value buffer) {
    byte[] bytes = new byte[Math.toIntExact(buffer.getBufferSize())];
    buffer.readBuffer(0, bytes, 0, bytes.length);
    return bytes;
  }

  static Value toBuffer(byte[] bytes, ScriptRuntime runtime) {
    Value buffer = runtime.script("bytes").invokeMember("allocate", bytes.length);
    ByteBuffer source = ByteBuffer.wrap(bytes);
    while (source.remaining() >= Long.BYTES) {
      buffer.writeBufferLong(BIG_ENDIAN, source.position(), source.getLong());
    }
    while (source.hasRemaining()) buffer.writeBufferByte(source.position(), source.get());
    return buffer;
  }
}
