package dev.resolvent.url;

import dev.resolvent.url.encoding.DriveLetters;
import dev.resolvent.url.encoding.PercentEncoding;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.Path;

/** Converts between {@link Url} and the JDK's {@link Path} and {@link URI}. */
final class Conversions {
  private Conversions() {}

  static Url fromPath(Path path) {
    String text = path.toAbsolutePath().normalize().toString();
    if (isWindows(path.getFileSystem())) text = text.replace('\\', '/');
    String encoded = PercentEncoding.FILE_PATH.encode(text);
    boolean networkShare = encoded.startsWith("//");
    return Url.parse(
        (networkShare ? "file:" : encoded.startsWith("/") ? "file://" : "file:///") + encoded);
  }

  static Path toPath(Url url, FileSystem fileSystem) {
    if (!url.isFile()) throw new InvalidUrlException(url + " is not a file: URL");
    boolean windows = isWindows(fileSystem);
    String path = url.path();
    if (windows
        ? PercentEncoding.hasEncodedSeparator(path)
        : path.contains("%2F") || path.contains("%2f")) {
      throw new InvalidUrlException(url + " has an encoded separator in a file name");
    }
    path = PercentEncoding.decode(path);
    if (!windows) {
      if (!url.host().isEmpty()) throw new InvalidUrlException(url + " is on another machine");
      return fileSystem.getPath(path);
    }
    path = path.replace('/', '\\');
    if (!url.host().isEmpty()) return fileSystem.getPath("\\\\" + url.host() + path);
    if (!DriveLetters.isInUrl(path, 1)) throw new InvalidUrlException(url + " has no drive");
    return fileSystem.getPath(path.length() == 3 ? path.substring(1) + "\\" : path.substring(1));
  }

  private static boolean isWindows(FileSystem fileSystem) {
    return fileSystem.getSeparator().equals("\\");
  }

  static URI toUri(Url url) {
    String authority = url.authority();
    String query = url.query();
    String fragment = url.fragment();
    String beforePath =
        authority != null
            ? "//" + escapeStrayPercents(authority)
            : url.path().startsWith("//") ? "/." : "";
    try {
      return new URI(
          url.scheme()
              + ":"
              + beforePath
              + escape(url.path())
              + (query == null ? "" : "?" + escape(query))
              + (fragment == null ? "" : "#" + escape(fragment)));
    } catch (URISyntaxException e) {
      throw new InvalidUrlException(url + " has no form as a URI: " + e.getReason());
    }
  }

  private static String escape(String component) {
    return PercentEncoding.URI.encode(escapeStrayPercents(component));
  }

  private static String escapeStrayPercents(String component) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < component.length(); i++) {
      char c = component.charAt(i);
      out.append(c);
      if (c == '%' && !PercentEncoding.isEscapeAt(component, i)) out.append("25");
    }
    return out.toString();
  }
}
