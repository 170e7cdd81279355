package dev.resolvent.host.image.registry;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a registry asks to be authenticated to.
 *
 * @param scheme in lower case
 * @param parameters under names in lower case
 */
record Challenge(String scheme, Map<String, String> parameters) {
  private static final Pattern PART =
      Pattern.compile("([\\w-]++)(?:\\s*+=\\s*+(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^\\s,]*+)))?");

  /** The challenge for a scheme in some {@code WWW-Authenticate} headers, or null. */
  static @Nullable Challenge find(String scheme, List<String> headers) {
    Map<String, String> parameters = null;
    for (Matcher part = PART.matcher(String.join(", ", headers)); part.find(); ) {
      String name = part.group(1).toLowerCase(Locale.ROOT);
      String value =
          part.group(2) != null ? part.group(2).replaceAll("\\\\(.)", "$1") : part.group(3);
      if (value == null && parameters != null) break;
      if (value == null && name.equals(scheme)) parameters = new HashMap<>();
      if (value != null && parameters != null) parameters.put(name, value);
    }
    return parameters == null ? null : new Challenge(scheme, parameters);
  }
}
