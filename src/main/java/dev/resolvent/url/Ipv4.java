package dev.resolvent.url;

import dev.resolvent.url.encoding.PercentEncoding;
import org.jspecify.annotations.Nullable;

/** Reads IPv4 hosts, whose one to four parts may be decimal, octal or hexadecimal. */
final class Ipv4 {
  private static final long TOO_LARGE = 1L << 32;

  private Ipv4() {}

  static boolean endsInNumber(String domain) {
    String trimmed = withoutFinalDot(domain);
    String last = trimmed.substring(trimmed.lastIndexOf('.') + 1);
    return !last.isEmpty() && (digits(last, 10) >= 0 || number(last) >= 0);
  }

  /** Returns the dotted decimal form, or null if the address is invalid. */
  static @Nullable String parse(String domain) {
    String[] parts = withoutFinalDot(domain).split("\\.", -1);
    if (parts.length > 4) return null;
    long address = 0;
    for (int i = 0; i < parts.length; i++) {
      int bits = i == parts.length - 1 ? 8 * (4 - i) : 8;
      long part = number(parts[i]);
      if (part < 0 || part >= 1L << bits) return null;
      address = (address << bits) | part;
    }
    return (address >> 24)
        + "."
        + ((address >> 16) & 255)
        + "."
        + ((address >> 8) & 255)
        + "."
        + (address & 255);
  }

  private static String withoutFinalDot(String domain) {
    return domain.endsWith(".") ? domain.substring(0, domain.length() - 1) : domain;
  }

  private static long number(String part) {
    if (part.isEmpty()) return -1;
    if (part.startsWith("0x")) return digits(part.substring(2), 16);
    return digits(part, part.startsWith("0") ? 8 : 10);
  }

  /** The value of the digits, at most 2^32, or -1 if one is no digit. */
  static long digits(String text, int radix) {
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = PercentEncoding.hexDigit(text.charAt(i));
      if (digit < 0 || digit >= radix) return -1;
      value = Math.min(value * radix + digit, TOO_LARGE);
    }
    return value;
  }
}
