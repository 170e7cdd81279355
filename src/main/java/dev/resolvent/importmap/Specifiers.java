package dev.resolvent.importmap;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.LazyException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The HTML Standard's steps on one specifier. */
final class Specifiers {
  private static final Set<String> SPECIAL_SCHEMES =
      Set.of("http", "https", "file", "ws", "wss", "ftp");

  private Specifiers() {}

  /** "Resolve a URL-like module specifier": null for a bare one. */
  static @Nullable Url asUrl(String specifier, Url base) {
    boolean isRelative =
        specifier.startsWith("/") || specifier.startsWith("./") || specifier.startsWith("../");
    return isRelative ? base.tryResolve(specifier) : Url.tryParse(specifier);
  }

  /** "Resolve an imports match": null if no entry matches. */
  static @Nullable Url match(
      PrefixMap<Address> entries, String specifier, @Nullable Url asUrl, Url parent) {
    String normalized = asUrl == null ? specifier : asUrl.toString();
    String key = entries.longestKey(normalized);
    if (key == null) return null;
    boolean isExact = key.length() == normalized.length();
    if (!isExact && asUrl != null && !SPECIAL_SCHEMES.contains(asUrl.scheme())) return null;
    Address address = entries.get(key);
    if (address instanceof Address.Blocked blocked) {
      throw refused(specifier, parent, key, "its address " + blocked.why());
    }
    Url target = ((Address.Valid) address).url();
    if (isExact) return target;
    Url url = target.tryResolve(normalized.substring(key.length()));
    if (url == null) {
      throw refused(specifier, parent, key, "the rest is no URL relative to " + target);
    }
    if (!url.toString().startsWith(target.toString())) {
      throw refused(specifier, parent, key, "the rest backtracks out of " + target);
    }
    return url;
  }

  private static ResolveException refused(String specifier, Url parent, String key, String why) {
    return LazyException.about(
        INVALID_MODULE_SPECIFIER,
        "The import map's entry " + Text.quoted(key) + " blocks " + Text.quoted(specifier),
        parent,
        ": " + why);
  }
}
