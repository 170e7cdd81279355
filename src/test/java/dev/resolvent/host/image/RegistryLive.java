package dev.resolvent.host.image;

import static dev.resolvent.host.image.TestImage.assertFails;
import static dev.resolvent.host.image.TestImage.hostFor;
import static dev.resolvent.host.image.TestImage.load;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.host.ContainerImage;
import dev.resolvent.host.ImageHost;
import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Processes.Finished;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Resolves from an image that umoci builds and skopeo pushes to a real registry. See .ci/registry.
 */
class RegistryLive {
  @TempDir static Path work;
  @TempDir Path home;

  /** Debian's docker-registry, on a port of its own choice. */
  private static final class Registry implements AutoCloseable {
    private final Process process;
    private final String host;

    Registry(Path directory, String moreConfiguration) throws IOException, InterruptedException {
      String configuration =
          "version: 0.1\nstorage: {filesystem: {rootdirectory: '%s'}}\nhttp: {addr: '127.0.0.1:0'}\n"
              .formatted(directory.resolve("storage"));
      Path file =
          Files.writeString(directory.resolve("registry.yml"), configuration + moreConfiguration);
      Path log = directory.resolve("registry.log");
      process =
          new ProcessBuilder("docker-registry", "serve", file.toString())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      Matcher listening = Pattern.compile("listening on (127\\.0\\.0\\.1:\\d+)\"").matcher("");
      for (int tries = 0; !listening.reset(Files.readString(log)).find(); tries++) {
        if (tries == 600 || process.waitFor(100, TimeUnit.MILLISECONDS)) {
          close();
          throw new IllegalStateException("The registry did not start: " + Files.readString(log));
        }
      }
      host = listening.group(1);
    }

    String push(String tag, String... options) {
      String reference = host + "/team/lib:" + tag;
      copy(
          "oci:layout:v1",
          "docker://" + reference,
          Stream.concat(Stream.of("--dest-tls-verify=false"), Stream.of(options))
              .toArray(String[]::new));
      return reference;
    }

    @Override
    public void close() {
      process.destroyForcibly().onExit().join();
    }
  }

  private static void copy(String from, String to, String... options) {
    List<String> command =
        new ArrayList<>(List.of("skopeo", "--insecure-policy", "copy", "--quiet"));
    command.addAll(List.of(options));
    command.addAll(List.of(from, to));
    Processes.succeed(work, command.toArray(String[]::new));
  }

  @BeforeAll
  static void buildImage() {
    String script =
        """
        umoci init --layout layout
        umoci new --image layout:v1
        umoci unpack --rootless --image layout:v1 bundle
        repack() { umoci repack --refresh-bundle --image layout:v1 bundle; }
        m=bundle/rootfs/jk/modules
        mkdir -p $m/lib $m/opaque bundle/rootfs/opt
        for name in lib/index lib/util gone opaque/old; do printf "$name 1" > $m/$name.js; done
        printf elsewhere > bundle/rootfs/opt/x.js
        repack
        printf 'lib/index 2' > $m/lib/index.js
        rm $m/gone.js
        ln -s /opt/x.js $m/soft.js
        printf twin > $m/a.js
        ln $m/a.js $m/hard.js
        repack
        mkdir fresh
        printf new > fresh/new.js
        umoci insert --rootless --opaque --image layout:v1 fresh /jk/modules/opaque
        umoci unpack --rootless --image layout:v1 unpacked
        """;
    Processes.succeed(work, "bash", "-euc", script);
  }

  private static void assertHoldsTheImage(ContainerImage image, ImageHost.Builder options) {
    ImageHost host = options.build();
    Map.of(
            "lib",
            "lib/index 2",
            "lib/util",
            "lib/util 1",
            "soft",
            "elsewhere",
            "hard",
            "twin",
            "opaque/new",
            "new")
        .forEach(
            (specifier, text) ->
                assertEquals(text, load(specifier, image, host), image + " " + specifier));
    for (String hidden : List.of("gone", "opaque/old")) {
      assertFails(MODULE_NOT_FOUND, "library image", () -> load(hidden, image, host));
    }
  }

  private Path cache() {
    return home.resolve("resolvent/images");
  }

  private ImageHost.Builder pulling(ContainerImage image) {
    return hostFor(image).cacheDirectory(cache());
  }

  private Finished cli(String lib) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Processes.cli(List.of(), "resolve", "lib", "--algorithm", "jk", "--lib", lib));
    builder.environment().keySet().removeAll(Set.of("REGISTRY_AUTH_FILE", "XDG_RUNTIME_DIR"));
    for (String variable : List.of("HOME", "XDG_CACHE_HOME", "DOCKER_CONFIG")) {
      builder.environment().put(variable, home.toString());
    }
    return Processes.run(builder.directory(work.toFile()));
  }

  private void assertCliResolves(String lib, ContainerImage image) {
    assertEquals(new Finished(0, image.root() + "jk/modules/lib/index.js\n", ""), cli(lib));
  }

  @Test
  void withoutAPasswordAndThenOffline() throws Exception {
    List<ContainerImage> images = new ArrayList<>();
    try (Registry registry = new Registry(home, "")) {
      images.add(ContainerImage.parse(registry.push("oci", "--digestfile", "digest")));
      images.add(ContainerImage.parse(registry.push("docker", "--format", "v2s2")));
      images.add(
          ContainerImage.parse(
              registry.host + "/team/lib@" + Files.readString(work.resolve("digest"))));
      assertCliResolves(images.get(0).toString(), images.get(0));
      for (ContainerImage image : images) assertHoldsTheImage(image, pulling(image));

      ContainerImage unknown = ContainerImage.parse(registry.host + "/team/lib:unknown");
      assertFails(
          IO_FAILURE, "has no tag 'unknown'", () -> load("lib", unknown, pulling(unknown).build()));
    }
    assertCliResolves(images.get(0).toString(), images.get(0));
    assertEquals(3, MockRegistry.assertSound(cache()).size());
    for (ContainerImage image : images) {
      assertHoldsTheImage(image, pulling(image).offline(true));
      Path exported = home.resolve("exported" + images.indexOf(image) + ".tar");
      copy("oci:" + cache() + ":" + image, "docker-archive:" + exported);
      assertHoldsTheImage(ContainerImage.of(exported), hostFor(ContainerImage.of(exported)));
    }
  }

  @Test
  void withAPassword() throws Exception {
    Path passwords =
        Files.writeString(
            home.resolve("htpasswd"),
            Processes.succeed(home, "htpasswd", "-Bbn", "user", "secret"));
    try (Registry registry =
        new Registry(home, "auth: {htpasswd: {realm: test, path: '" + passwords + "'}}\n")) {
      String reference = registry.push("v1", "--dest-creds", "user:secret");
      ContainerImage image = ContainerImage.parse(reference);
      assertTrue(cli(reference).err().contains("it wants credentials"));
      assertFails(
          IO_FAILURE,
          "refused the credentials",
          () ->
              load(
                  "lib",
                  image,
                  pulling(image).credentials(registry.host, "user", "wrong").build()));
      Processes.succeed(
          home,
          "skopeo",
          "login",
          "--tls-verify=false",
          "--authfile",
          "config.json",
          "-u",
          "user",
          "-p",
          "secret",
          registry.host);
      assertCliResolves(reference, image);
      assertHoldsTheImage(
          image,
          hostFor(image)
              .cacheDirectory(home.resolve("second"))
              .credentials(registry.host, "user", "secret"));
    }
  }

  @Test
  void fromDirectoriesAndArchives() throws IOException {
    copy("oci:layout:v1", "docker-archive:docker.tar:r.example/team/lib:v1");
    copy("oci:layout:v1", "oci-archive:oci.tar:v1");
    for (String lib :
        List.of("unpacked/rootfs", "layout", "docker.tar", "oci.tar", "./docker.tar:v1")) {
      ContainerImage image = ContainerImage.parse(work.toRealPath() + "/" + lib);
      assertHoldsTheImage(image, hostFor(image));
      assertCliResolves(lib, image);
    }
    copy("oci:layout:v1", "oci:zstd:v1", "--dest-compress-format", "zstd");
    assertFails(IO_FAILURE, "zstd", () -> load("lib", ContainerImage.of(work.resolve("zstd"))));
  }
}
