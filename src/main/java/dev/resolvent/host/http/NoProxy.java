package dev.resolvent.host.http;

import dev.resolvent.url.Url;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the value of {@code NO_PROXY}, which lists the servers to contact directly. */
final class NoProxy {
  private static final Pattern BLOCK = Pattern.compile("(.+)/([0-9]{1,3})");
  private static final Pattern WITH_PORT = Pattern.compile("([^:]+|\\[.+]):([0-9]{1,5})");

  private NoProxy() {}

  static boolean covers(String list, Url url) {
    for (String entry : list.toLowerCase(Locale.ROOT).split("[,\\s]+", -1)) {
      if (entry.equals("*") || (!entry.isEmpty() && matches(entry, url))) return true;
    }
    return false;
  }

  private static boolean matches(String entry, Url url) {
    String host = Origins.hostName(url);
    Matcher block = BLOCK.matcher(entry);
    if (block.matches()) {
      return sharePrefix(address(block.group(1)), address(host), Integer.parseInt(block.group(2)));
    }
    Matcher withPort = WITH_PORT.matcher(entry);
    if (withPort.matches() && Integer.parseInt(withPort.group(2)) != Origins.port(url))
      return false;
    String name = withPort.matches() ? withPort.group(1) : entry;
    byte[] address = address(host);
    if (address != null) return Arrays.equals(address, address(name));
    return ("." + host.replaceFirst("\\.$", ""))
        .endsWith("." + name.replaceAll("^\\*?\\.|\\.$", ""));
  }

  private static boolean sharePrefix(byte @Nullable [] left, byte @Nullable [] right, int bits) {
    if (left == null || right == null || left.length != right.length) return false;
    int ignored = left.length * Byte.SIZE - bits;
    return ignored >= 0
        && new BigInteger(1, left).xor(new BigInteger(1, right)).bitLength() <= ignored;
  }

  /** The bytes of an IP address, or null for a name. No name is ever looked up. */
  private static byte @Nullable [] address(String text) {
    boolean isIpv6 = text.contains(":");
    if (!isIpv6 && !text.matches("[0-9]{1,3}(\\.[0-9]{1,3}){3}")) return null;
    Url url = Url.tryParse("http://" + (isIpv6 && !text.startsWith("[") ? "[" + text + "]" : text));
    if (url == null || (isIpv6 && !url.host().startsWith("["))) return null;
    try {
      return InetAddress.getByName(Origins.hostName(url)).getAddress();
    } catch (UnknownHostException e) {
      return null;
    }
  }
}
