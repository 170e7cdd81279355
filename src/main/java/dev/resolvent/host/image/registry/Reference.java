package dev.resolvent.host.image.registry;

import dev.resolvent.host.http.Origins;
import dev.resolvent.host.image.format.Digest;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An image in a registry.
 *
 * @param origin the scheme, host and port to ask
 * @param registry the registry's name, which is that host and port for all but Docker Hub
 * @param repository such as "team/lib"
 * @param tag not asked for if there is a digest
 * @param digest that of the manifest or index, or null
 */
public record Reference(
    Url origin, String registry, String repository, String tag, @Nullable Digest digest) {
  private static final int LONGEST = 1024;
  private static final Pattern FORM =
      Pattern.compile("(?:(docker|oci|https?)://)?([^/@]+)/([^:@]+?)(?::([^@/]*))?(?:@([^/]*))?/?");
  private static final Pattern HOST =
      Pattern.compile("(?:[A-Za-z0-9][\\w.-]*|\\[[0-9A-Fa-f:]+])(?::[0-9]+)?");
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(?:localhost|127(?:\\.[0-9]+){3}|\\[::1])(?::[0-9]+)?");
  private static final Pattern NAME = Pattern.compile("[a-z0-9]++(?:(?:\\.|__?|-++)[a-z0-9]++)*+");
  private static final Pattern ARCHIVE = Pattern.compile("[^:@]*\\.(?:tar|tgz|tar\\.gz)(?::.*)?");
  private static final Pattern API_PATH = Pattern.compile("/v2/(.+)/(?:manifests|blobs)/[^/]+");
  private static final Pattern TAG = Pattern.compile("\\w[\\w.-]{0,127}");

  /**
   * Reads {@code [HOST/]REPOSITORY[:TAG][@DIGEST]}.
   *
   * @throws IllegalArgumentException if the text is no such thing
   */
  public static Reference parse(String text) {
    if (text.length() > LONGEST) throw invalid(text, "it is longer than 1,024 characters");
    if (text.matches("(?:\\w+://)?[^/@]*:[^/@]*@[^/]*/.*")) {
      throw new IllegalArgumentException(
          "An image's reference cannot hold a password; log in to its registry instead");
    }
    if (isShort(text) && ARCHIVE.matcher(text).matches())
      throw invalid(text, "there is no such file");
    // After a scheme, the first of several names is always a host.
    boolean lacksHost = isShort(text) || text.matches("docker://[^/]+");
    Matcher parts =
        FORM.matcher(lacksHost ? DockerHub.NAME + "/" + text.replaceFirst("^docker://", "") : text);
    if (!parts.matches())
      throw invalid(text, "it is neither a path nor [HOST/]REPOSITORY[:TAG][@DIGEST]");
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
    if (!DockerHub.HOSTS.contains(origin.host()))
      return new Reference(origin, origin.host(), repository, tag, digest);
    return new Reference(
        Url.parse(origin.scheme() + "://" + DockerHub.API_HOST),
        origin.host().equals(DockerHub.API_HOST) ? DockerHub.API_HOST : DockerHub.NAME,
        repository.contains("/") ? repository : "library/" + repository,
        tag,
        digest);
  }

  /**
   * Whether a reference leaves out its host. As in Docker, a plain first name such as "library" is
   * part of the repository.
   */
  public static boolean isShort(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) return true;
    String first = text.substring(0, slash);
    return !first.contains(".") && !first.contains(":") && !first.equals("localhost");
  }

  /** The one spelling of a registry's name under which its login is looked up. */
  public static String loginName(String registry) {
    String name =
        registry
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^https?://([^/]*).*", "$1")
            .replaceFirst(":443(?=/|$)", "");
    String host = name.split("/", 2)[0];
    return DockerHub.HOSTS.contains(host) ? DockerHub.NAME + name.substring(host.length()) : name;
  }

  /** This image as the server knows it that a redirect has led to. */
  Reference movedTo(Url target) {
    if (Origins.of(target).equals(Origins.of(origin))) return this;
    Matcher path = API_PATH.matcher(target.path());
    return new Reference(
        Url.parse(Origins.of(target)),
        target.host(),
        path.matches() ? path.group(1) : repository,
        tag,
        digest);
  }

  private static String scheme(@Nullable String given, String host) {
    if (given != null && given.startsWith("http")) return given;
    return LOOPBACK.matcher(host).matches() ? "http" : "https";
  }

  private static IllegalArgumentException invalid(String text, String why) {
    return new IllegalArgumentException(Text.quoted(text) + " names no image: " + why);
  }

  /** The names that the cache may know the image by, with its own first. */
  List<String> cacheNames() {
    if (!DockerHub.HOSTS.contains(registry)) return List.of(toString());
    String other = registry.equals(DockerHub.NAME) ? DockerHub.API_HOST : DockerHub.NAME;
    return List.of(toString(), other + toString().substring(registry.length()));
  }

  /** The name of the image in the cache and in URLs. */
  @Override
  public String toString() {
    return registry() + "/" + repository + (digest == null ? ":" + tag : "@" + digest);
  }
}
