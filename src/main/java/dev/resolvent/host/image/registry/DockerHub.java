package dev.resolvent.host.image.registry;

import java.util.List;

/** The several names of Docker Hub, the registry of references that name no other. */
final class DockerHub {
  /** The name in references. Nothing is served there. */
  static final String NAME = "docker.io";

  static final String API_HOST = "registry-1.docker.io";

  /** The key under which {@code docker login} saves the login, in a file or with a helper. */
  static final String LOGIN_KEY = "https://index.docker.io/v1/";

  static final List<String> HOSTS =
      List.of(NAME, "index.docker.io", API_HOST, "registry.hub.docker.com");

  private DockerHub() {}
}
