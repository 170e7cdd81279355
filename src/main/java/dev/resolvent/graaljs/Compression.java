package dev.resolvent.graaljs;

import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** The formats "gzip", "deflate" and "deflate-raw", for the compression streams of scripts. */
final class Compression {
  private Compression() {}

  static byte[] compress(String format, byte[] bytes) {
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, format.equals("deflate-raw"));
    try (OutputStream out =
        format.equals("gzip")
            ? new GZIPOutputStream(result)
            : new DeflaterOutputStream(result, deflater)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return result.toByteArray();
  }

  /** Returns null if the bytes are not in that format, or are cut short. */
  static byte @Nullable [] decompress(String format, byte[] bytes) {
    InputStream source = new ByteArrayInputStream(bytes);
    Inflater inflater = new Inflater(format.equals("deflate-raw"));
    try (InputStream in =
        format.equals("gzip")
            ? new GZIPInputStream(source)
            : new InflaterInputStream(source, inflater)) {
      byte[] result = in.readNBytes(SizeLimit.SOURCE);
      if (in.read() < 0) return result;
      throw new ResolveException(
          ErrorCode.LIMIT_EXCEEDED,
          "A DecompressionStream passes the limit of " + SizeLimit.inWords(SizeLimit.SOURCE));
    } catch (IOException e) {
      return null;
    } finally {
      inflater.end();
    }
  }
}
