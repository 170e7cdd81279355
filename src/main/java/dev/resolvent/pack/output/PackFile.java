package dev.resolvent.pack.output;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.graph.GraphPackage;
import dev.resolvent.host.Host;
import dev.resolvent.host.disk.DiskErrors;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * One file of a pack. Its bytes are made only while it is written, so that no pack is ever in the
 * heap.
 *
 * @param path where it lies in the pack, with slashes and not percent-encoded
 * @param owner the package that it counts towards, if any
 * @param contents its bytes
 */
public record PackFile(String path, @Nullable GraphPackage owner, Contents contents) {
  /** Writes a file's bytes, as often as it is asked to. */
  public interface Contents {
    /** An {@link IOException} is a fault of {@code out}; any other fault has a code. */
    void writeTo(OutputStream out) throws IOException;
  }

  public static Contents text(String text) {
    return out -> out.write(text.getBytes(UTF_8));
  }

  public static Contents copyOf(Host host, Url source) {
    return out -> {
      try (InputStream in = HostFailures.asking(source, () -> host.openStream(source))) {
        if (in == null) throw gone(source);
        byte[] buffer = new byte[1 << 14];
        for (int count; (count = read(in, buffer, source)) >= 0; ) out.write(buffer, 0, count);
      }
    };
  }

  /** Reads a whole file that a walk has found, up to a limit. */
  public static byte[] bytesOf(Host host, Url source, int mostBytes) {
    byte[] bytes = HostFailures.asking(source, () -> host.read(source, mostBytes));
    if (bytes == null) throw gone(source);
    return bytes;
  }

  private static ResolveException gone(Url source) {
    return new ResolveException(IO_FAILURE, "Cannot read " + source + ": it is not there");
  }

  private static int read(InputStream in, byte[] buffer, Url source) {
    try {
      return in.read(buffer);
    } catch (IOException e) {
      throw DiskErrors.of("read", source, e);
    }
  }
}
