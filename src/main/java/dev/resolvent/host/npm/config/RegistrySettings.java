package dev.resolvent.host.npm.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.resolvent.host.http.Origins;
import dev.resolvent.host.http.Request;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says which registry serves a package, and which login a URL gets. */
public final class RegistrySettings {
  private final NpmConfig config;

  public RegistrySettings(NpmConfig config) {
    this.config = config;
  }

  /** The registry of a package's scope, or else the general one, or null if neither is set. */
  public @Nullable Url registryOf(String name) throws IOException {
    String key = name.startsWith("@") ? name.split("/", 2)[0] + ":registry" : "registry";
    if (config.get(key) == null) key = "registry";
    String value = config.get(key);
    if (value == null) return null;
    String unset = NpmConfig.unsetVariableIn(value);
    if (unset != null)
      throw new IOException(
          "the setting " + key + " names the variable " + unset + ", which is not set");
    // The value may hold a password, so it is not quoted.
    Url url = Url.tryParse(value.endsWith("/") ? value : value + "/");
    if (url == null || !url.isHttp())
      throw new IOException("the setting " + key + " is no http: or https: URL");
    return url;
  }

  /** Whether a registry may stand in for the server that a lockfile names. */
  public boolean replacesServerOf(Url resolved) {
    String replaced = requireNonNullElse(config.get("replace-registry-host"), "always");
    return List.of("always", "npmjs", Origins.hostName(resolved)).contains(replaced);
  }

  /** The request for a URL, with the login that belongs to it. */
  public Request requestFor(Url url, @Nullable Url registry) throws IOException {
    String login = loginFor(url, registry);
    try {
      return login == null ? Request.get(url) : Request.get(url).with("Authorization", login);
    } catch (IllegalArgumentException e) {
      throw new IOException(
          "the login for " + url.host() + " has characters that cannot be sent", e);
    }
  }

  private @Nullable String loginFor(Url url, @Nullable Url registry) {
    // A lockfile must not get a login sent in the clear by turning https: into http:.
    if (url.scheme().equals("http") && isOnlyNamedWithHttps(url.host())) return null;
    String own = ownLoginOf(url);
    // Some registries keep their tarballs under another path of the same server.
    return own == null && registry != null && registry.host().equals(url.host())
        ? ownLoginOf(registry)
        : own;
  }

  private @Nullable String ownLoginOf(Url url) {
    String written = Origins.authorizationIn(url);
    return written != null ? written : nearest(url, this::loginAt);
  }

  /** The registry of any scope counts, since a lockfile can give any package any URL. */
  private boolean isOnlyNamedWithHttps(String host) {
    Set<String> schemes = new HashSet<>();
    for (String key : config.keys()) {
      String value = key.equals("registry") || key.endsWith(":registry") ? config.get(key) : null;
      Url registry = value == null ? null : Url.tryParse(value);
      if (registry != null && registry.host().equals(host)) schemes.add(registry.scheme());
    }
    return schemes.equals(Set.of("https"));
  }

  private @Nullable String loginAt(String prefix) {
    String token = config.get(prefix + "_authToken");
    if (token != null) return "Bearer " + token;
    String encoded = config.get(prefix + "_auth");
    if (encoded != null) return "Basic " + encoded;
    String user = config.get(prefix + "username");
    String password = config.get(prefix + "_password");
    if (user == null || password == null) return null;
    try {
      return Origins.basic(user, new String(Base64.getMimeDecoder().decode(password), UTF_8));
    } catch (IllegalArgumentException notBase64) {
      return Origins.basic(user, password);
    }
  }

  /** The file of certificates that is set for a URL's own registry, or null. */
  public @Nullable String certificatesFor(Url url) {
    return nearest(url, prefix -> config.get(prefix + "cafile"));
  }

  /** What to do when a server has refused a request. */
  public String adviceOnRefusal(Url url, @Nullable Url registry) {
    String login = loginFor(url, registry);
    if (login == null)
      return "Add a login to .npmrc, as in //" + url.host() + "/:_authToken=${NPM_TOKEN}";
    String unset = NpmConfig.unsetVariableIn(login);
    return unset == null
        ? "Check the login that .npmrc has for " + url.host()
        : "Its login names the variable " + unset + ", which is not set";
  }

  /** Looks under keys such as "//host/path/:", from the URL's whole path up to its host. */
  private static @Nullable String nearest(Url url, Function<String, @Nullable String> lookUp) {
    String place = "//" + url.host() + url.path();
    while (place.length() > "//".length()) {
      String found = lookUp.apply(place + ":");
      if (found != null) return found;
      place =
          place.substring(0, place.endsWith("/") ? place.length() - 1 : place.lastIndexOf('/') + 1);
    }
    return null;
  }
}
