package dev.resolvent.host.image.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.host.http.Origins;
import dev.resolvent.manifest.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which of several saved logins counts. No registry is contacted here. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The credential helper is a shell script")
class SavedLoginsTest {
  private static final String HUB = "https://index.docker.io/v1/";

  @TempDir Path home;

  private static Map<String, String> entry(String password) {
    return Map.of("username", "user", "password", password);
  }

  private void assertPassword(String password, String reference, Map<String, ?> config)
      throws IOException {
    Files.writeString(home.resolve("config.json"), JsonValue.of(config).toString());
    Login login =
        new SavedLogins(Map.of("DOCKER_CONFIG", home.toString(), "PATH", home.toString()))
            .find(Reference.parse(reference));
    assertEquals(password == null ? null : Origins.basic("user", password), login.authorization());
  }

  /** Installs a helper that knows one key, and whose password is its own name. */
  private void installHelper(String name, String key) throws IOException {
    Path helper = home.resolve("docker-credential-" + name);
    Files.writeString(
        helper,
        "#!/bin/sh\nread -r key\n[ \"$key\" = '"
            + key
            + "' ] && echo '{\"Username\":\"user\",\"Secret\":\""
            + name
            + "\"}'\n");
    Files.setPosixFilePermissions(helper, PosixFilePermissions.fromString("rwx------"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lib", "team/lib", "index.docker.io/team/lib", "registry-1.docker.io/team/lib"})
  void dockerHubsLoginIsFoundUnderItsLegacyKey(String reference) throws IOException {
    installHelper("store", HUB);
    assertPassword(
        "hub",
        reference,
        Map.of(
            "auths",
            Map.of(
                HUB,
                entry("hub"),
                HUB + "access-token",
                entry("token"),
                "docker.io",
                entry("other"))));
    assertPassword(null, reference, Map.of("auths", Map.of(HUB + "refresh-token", entry("token"))));
    assertPassword("podman", reference, Map.of("auths", Map.of("docker.io", entry("podman"))));
    assertPassword("store", reference, Map.of("credsStore", "store"));
    assertPassword("store", reference, Map.of("credHelpers", Map.of(HUB, "store")));
    assertPassword("store", reference, Map.of("credHelpers", Map.of("docker.io", "store")));
  }

  @Test
  void dockerHubsLoginGoesToNoOtherRegistry() throws IOException {
    assertPassword(null, "docker.io.example/lib", Map.of("auths", Map.of(HUB, entry("hub"))));
  }

  @Test
  void aHelperWinsOverTheStoreAndTheStoreOverTheFile() throws IOException {
    installHelper("store", "r.example");
    installHelper("helper", "r.example");
    installHelper("empty", "other.example");
    Map<String, ?> auths = Map.of("r.example", entry("file"));
    assertPassword("store", "r.example/lib", Map.of("auths", auths, "credsStore", "store"));
    for (String helper : List.of("helper", "")) {
      assertPassword(
          helper.isEmpty() ? "file" : helper,
          "r.example/lib",
          Map.of(
              "auths", auths, "credsStore", "store", "credHelpers", Map.of("r.example", helper)));
    }
    assertPassword("file", "r.example/lib", Map.of("auths", auths, "credsStore", "empty"));
    assertPassword("file", "r.example/lib", Map.of("auths", auths, "credsStore", "missing"));
    assertPassword(
        null, "r.example/lib", Map.of("auths", auths, "credHelpers", Map.of("r.example", "empty")));
  }

  @Test
  void theLongestKeyThatCoversARepositoryWins() throws IOException {
    Map<String, Object> auths = new LinkedHashMap<>();
    auths.put("r.example/team", entry("team"));
    auths.put("r.example/crew", entry("crew"));
    auths.put("r.example", entry("all"));
    assertPassword("team", "r.example/team/lib", Map.of("auths", auths));
    assertPassword("all", "r.example/teams/lib", Map.of("auths", auths));
  }
}
