package dev.resolvent.url;

import dev.resolvent.url.encoding.PercentEncoding;
import java.net.IDN;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a domain, an IP address or an opaque host. */
final class HostParser {
  private static final String FORBIDDEN = "\0\t\n\r #/:<>?@[\\]^|";

  private HostParser() {}

  /** Returns the serialized host, or null if it is invalid. */
  static @Nullable String parse(String input, boolean special) {
    if (input.startsWith("[")) {
      return input.endsWith("]") ? Ipv6.parse(input.substring(1, input.length() - 1)) : null;
    }
    if (!special) {
      return hasForbidden(input, false) ? null : PercentEncoding.C0_CONTROL.encode(input);
    }
    String domain = toAscii(PercentEncoding.decode(input));
    if (domain == null || domain.isEmpty() || hasForbidden(domain, true)) return null;
    return Ipv4.endsInNumber(domain) ? Ipv4.parse(domain) : domain;
  }

  private static boolean hasForbidden(String host, boolean isDomain) {
    for (int i = 0; i < host.length(); i++) {
      char c = host.charAt(i);
      if (FORBIDDEN.indexOf(c) >= 0 || (isDomain && (c < ' ' || c == '%' || c == 0x7F))) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable String toAscii(String domain) {
    boolean ascii = true;
    for (int i = 0; i < domain.length(); i++) ascii &= domain.charAt(i) < 128;
    try {
      return (ascii ? domain : IDN.toASCII(domain, IDN.ALLOW_UNASSIGNED)).toLowerCase(Locale.ROOT);
    } catch (IllegalArgumentException refused) {
      return null;
    }
  }
}
