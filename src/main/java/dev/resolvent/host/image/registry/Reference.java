package dev.resolvent.host.image.registry;

import dev.resolvent.host.image.format.Digest;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An image in a registry.
 *
 * @param origin the scheme, host and port to ask
 * @param repository such as "team/lib"
 * @param tag not asked for if there is a digest
 * @param digest that of the manifest or index, or null
 */
public record Reference(Url origin, String repository, String tag, @Nullable Digest digest) {
  private static final int LONGEST = 1024;
  private static final Pattern FORM =
      Pattern.compile("(?:(docker|oci|https?)://)?([^/@]+)/([^:@]+?)(?::([^@/]*))?(?:@([^/]*))?/?");
  private static final Pattern HOST =
      Pattern.compile("(?:[A-Za-z0-9][\\w.-]*|\\[[0-9A-Fa-f:]+])(?::[0-9]+)?");
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(?:localhost|127(?:\\.[0-9]+){3}|\\[::1])(?::[0-9]+)?");
  private static final Pattern NAME = Pattern.compile("[a-z0-9]++(?:(?:\\.|__?|-++)[a-z0-9]++)*+");
  private static final Pattern TAG = Pattern.compile("\\w[\\w.-]{0,127}");

  /**
   * Reads {@code HOST/REPOSITORY[:TAG][@DIGEST]}.
   *
   * @throws IllegalArgumentException if the text is no such thing
   */
  public static Reference parse(String text) {
    if (text.length() > LONGEST) throw invalid(text, "it is longer than 1,024 characters");
    if (text.matches("(?:\\w+://)?[^/@]*:[^/@]*@[^/]*/.*")) {
      throw new IllegalArgumentException(
          "An image's reference cannot hold a password; log in to its registry instead");
    }
    Matcher parts = FORM.matcher(text);
    if (!parts.matches() || (parts.group(1) == null && !namesHost(parts.group(2)))) {
      throw invalid(
          text,
          "it is neither a path nor HOST/REPOSITORY[:TAG][@DIGEST], and there is no default registry");
    }
    String host = parts.group(2);
    Url origin =
        HOST.matcher(host).matches()
            ? Url.tryParse(scheme(parts.group(1), host) + "://" + host)
            : null;
    if (origin == null) throw invalid(text, Text.quoted(host) + " is no valid host");
    String repository = parts.group(3);
    for (String name : repository.split("/", -1)) {
      if (!NAME.matcher(name).matches()) {
        throw invalid(
            text,
            "a repository's names are lower-case letters and digits, joined by '.', '_' or '-'");
      }
    }
    String tag = parts.group(4) == null ? "latest" : parts.group(4);
    if (!TAG.matcher(tag).matches()) throw invalid(text, Text.quoted(tag) + " is no valid tag");
    Digest digest = parts.group(5) == null ? null : Digest.tryParse(parts.group(5));
    if (digest == null && parts.group(5) != null) {
      throw invalid(text, "its digest is no sha256 or sha512 digest");
    }
    return new Reference(origin, repository, tag, digest);
  }

  /**
   * Whether the first part of a reference is a host. As in Docker, a plain name such as "library"
   * is part of the repository instead.
   */
  private static boolean namesHost(String first) {
    return first.contains(".") || first.contains(":") || first.equals("localhost");
  }

  private static String scheme(@Nullable String given, String host) {
    if (given != null && given.startsWith("http")) return given;
    return LOOPBACK.matcher(host).matches() ? "http" : "https";
  }

  private static IllegalArgumentException invalid(String text, String why) {
    return new IllegalArgumentException(Text.quoted(text) + " names no image: " + why);
  }

  /** The registry's host, with its port unless that is the default. */
  public String registry() {
    return origin.host();
  }

  /** The name of the image in the cache and in URLs. */
  @Override
  public String toString() {
    return registry() + "/" + repository + (digest == null ? ":" + tag : "@" + digest);
  }
}
