package dev.resolvent.host.image.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.host.failure.IoFailures;
import dev.resolvent.host.image.format.Documents;
import dev.resolvent.host.image.tree.Blob;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the logins that {@code docker login}, {@code podman login} and {@code skopeo login} have
 * saved. A file that cannot be used is skipped, because the image may be public. If the registry
 * then wants a login, the error names that file.
 *
 * @param environment the variables that say where the files and the credential helpers are
 */
public record SavedLogins(Map<String, String> environment) {
  public Login find(Reference image) {
    String why = "none were given or saved for " + image.registry();
    for (Path file : files()) {
      try {
        Login login = findIn(file, image);
        if (login != null) return login;
      } catch (IOException e) {
        why = "cannot use " + file + ": " + IoFailures.describe(e);
      }
    }
    return Login.none(why);
  }

  private List<Path> files() {
    List<Path> files = new ArrayList<>();
    add(files, "REGISTRY_AUTH_FILE", "");
    if (!add(files, "DOCKER_CONFIG", "config.json") && !add(files, "HOME", ".docker/config.json")) {
      add(files, "USERPROFILE", ".docker/config.json");
    }
    add(files, "XDG_RUNTIME_DIR", "containers/auth.json");
    add(files, "HOME", ".config/containers/auth.json");
    return files;
  }

  private boolean add(List<Path> files, String variable, String rest) {
    String value = environment.getOrDefault(variable, "");
    if (!value.isEmpty()) files.add(Path.of(value, rest));
    return !value.isEmpty();
  }

  private @Nullable Login findIn(Path file, Reference image) throws IOException {
    Blob blob = Blob.at(file);
    if (blob == null) return null;
    Documents.checkSize("it", blob.size());
    JsonObject config = secrets(blob.bytes());
    JsonObject helpers = Documents.object(config.get("credHelpers"));
    String helperKey = keyFor(image, helpers);
    String helper = helperKey == null ? null : helpers.string(helperKey);
    if (helper != null && !helper.isEmpty()) return ask(helper, image);
    // An empty helper's name exempts a registry from the store.
    String store = helper == null ? Documents.string(config.get("credsStore")) : "";
    if (store.isEmpty()) return writtenIn(config, file, image);
    try {
      return ask(store, image);
    } catch (IOException e) {
      // Tools that know no stores write their logins into the same file.
      Login written = writtenIn(config, file, image);
      if (written == null) throw e;
      return written;
    }
  }

  private Login ask(String helper, Reference image) throws IOException {
    if (!DockerHub.HOSTS.contains(image.registry()))
      return CredentialHelper.ask(helper, List.of(image.registry()), environment);
    return CredentialHelper.ask(
        helper, List.of(DockerHub.LOGIN_KEY, image.registry()), environment);
  }

  private static @Nullable Login writtenIn(JsonObject config, Path file, Reference image)
      throws IOException {
    JsonObject auths = Documents.object(config.get("auths"));
    String key = keyFor(image, auths);
    return key == null ? null : decode(Documents.object(auths.get(key)), " from " + file);
  }

  /** A parser's message could quote a password, so it is dropped. */
  @SuppressWarnings("UnusedException")
  static JsonObject secrets(byte[] json) throws IOException {
    try {
      return Documents.object(JsonValue.parse(json));
    } catch (JsonException e) {
      throw new IOException("its JSON is malformed");
    }
  }

  /**
   * A key is a host, a host with the start of a repository, or a URL. The longest match wins, and
   * among Docker Hub's names the one that Docker itself writes.
   */
  private static @Nullable String keyFor(Reference image, JsonObject entries) {
    String full = Reference.loginName(image.registry()) + "/" + image.repository() + "/";
    String best = null;
    int longest = 0;
    for (int i = 0; i < entries.size(); i++) {
      String key = entries.key(i);
      // Docker keeps the tokens of a browser sign-in beneath its key, and they are no logins.
      if (key.startsWith(DockerHub.LOGIN_KEY) && !key.equals(DockerHub.LOGIN_KEY)) continue;
      String name = Reference.loginName(key);
      boolean isBetter =
          name.length() > longest || (name.length() == longest && key.equals(DockerHub.LOGIN_KEY));
      if (isBetter && full.startsWith(name + "/")) {
        best = key;
        longest = name.length();
      }
    }
    return best;
  }

  private static @Nullable Login decode(JsonObject entry, String source) throws IOException {
    String auth = Documents.string(entry.get("auth"));
    if (auth.isEmpty()) {
      String user = entry.string("username");
      return user == null ? null : Login.of(user, Documents.string(entry.get("password")), source);
    }
    try {
      String[] pair = new String(Base64.getDecoder().decode(auth.strip()), UTF_8).split(":", 2);
      if (pair.length == 2) return Login.of(pair[0], pair[1], source);
      throw new IOException("its \"auth\" holds no USER:PASSWORD");
    } catch (IllegalArgumentException e) {
      throw new IOException("its \"auth\" is not Base64", e);
    }
  }
}
