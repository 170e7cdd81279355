package dev.resolvent.host.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.resolvent.bare.BundleFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The first bytes of a bundle, which say where its header lies.
 *
 * @param headerOffset the number of bytes before the header
 */
public record BundleStart(int headerOffset, long headerLength) {
  /** Enough for the longest hashbang that any system runs. */
  static final int MOST_BYTES = 4096;

  private static final Pattern START = Pattern.compile("(?:#![^\n]*\n)?(\\d{1,18})(?=\\s*\\{)");

  /** Returns null if no bundle starts with these bytes. */
  static @Nullable BundleStart of(byte[] first) {
    Matcher start = START.matcher(new String(first, ISO_8859_1));
    return start.lookingAt() ? new BundleStart(start.end(), Long.parseLong(start.group(1))) : null;
  }

  /** What stands before the opening quote of a wrapper's string. */
  public static String preambleOf(BundleFormat format) {
    return switch (format) {
      case BUNDLE_CJS -> "module.exports = ";
      case BUNDLE_MJS -> "export default ";
      case BUNDLE, BUNDLE_JSON -> "";
    };
  }

  /** Whether a file starts as the bundles of bare-bundle do, with or without a wrapper. */
  public static boolean isAtStartOf(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = UnwrappingStream.ifWrapped(raw)) {
      byte[] first = in.readNBytes(MOST_BYTES);
      BundleStart start = of(first);
      return start != null
          && new String(first, ISO_8859_1)
              .substring(start.headerOffset())
              .matches("(?s)\\s*\\{\\s*\"version\".*");
    } catch (MalformedBundleException noBundle) {
      return false;
    }
  }
}
