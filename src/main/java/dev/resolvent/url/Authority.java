package dev.resolvent.url;

import dev.resolvent.url.encoding.PercentEncoding;
import org.jspecify.annotations.Nullable;

/** Reads "user:password@host:port". */
final class Authority {
  private static final int HIGHEST_PORT = 65_535;

  private Authority() {}

  /** The default port of a special scheme, or -1. */
  static int defaultPort(String scheme) {
    return switch (scheme) {
      case "http", "ws" -> 80;
      case "https", "wss" -> 443;
      case "ftp" -> 21;
      default -> -1;
    };
  }

  /** Returns the serialized authority, or null if it is invalid. */
  static @Nullable String parse(String input, String scheme, boolean special) {
    int at = input.lastIndexOf('@');
    String hostAndPort = input.substring(at + 1);
    int colon =
        hostAndPort.indexOf(':', hostAndPort.startsWith("[") ? hostAndPort.indexOf(']') : 0);
    String hostText = colon < 0 ? hostAndPort : hostAndPort.substring(0, colon);
    if (hostText.isEmpty()) return special || !input.isEmpty() ? null : "";
    String host = HostParser.parse(hostText, special);
    String port = colon < 0 ? "" : port(hostAndPort.substring(colon + 1), scheme);
    if (host == null || port == null) return null;
    return (at < 0 ? "" : credentials(input.substring(0, at))) + host + port;
  }

  private static String credentials(String input) {
    int colon = input.indexOf(':');
    String user = PercentEncoding.USERINFO.encode(colon < 0 ? input : input.substring(0, colon));
    String password = colon < 0 ? "" : PercentEncoding.USERINFO.encode(input.substring(colon + 1));
    if (!password.isEmpty()) return user + ":" + password + "@";
    return user.isEmpty() ? "" : user + "@";
  }

  private static @Nullable String port(String digits, String scheme) {
    int port = 0;
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      port = port * 10 + (c - '0');
      if (c < '0' || c > '9' || port > HIGHEST_PORT) return null;
    }
    return digits.isEmpty() || port == defaultPort(scheme) ? "" : ":" + port;
  }
}
