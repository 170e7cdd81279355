package dev.resolvent.testing;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A copy of spec/examples/spring-boot outside the checkout, with a registry on loopback. */
public final class SpringBootExample implements AutoCloseable {
  private static final Path SOURCE = Path.of("spec/examples/spring-boot");
  private static final Duration LONGEST_START = Duration.ofMinutes(2);

  public final Path directory;
  public final RealMaven maven;
  private final Path scratch;
  private final LoopbackServer registry;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private Process application;
  private URI page;

  public SpringBootExample(Path scratch) throws IOException {
    this.scratch = scratch;
    this.directory = scratch.resolve("my shop");
    this.maven = new RealMaven("3.9.16", scratch);
    try (Stream<Path> files = Files.walk(SOURCE)) {
      for (Path file : files.toList()) {
        Path relative = SOURCE.relativize(file);
        if (!relative.startsWith("target") && !relative.startsWith("node_modules"))
          Files.copy(file, directory.resolve(relative.toString()));
      }
    }
    this.registry = NpmCacheRegistry.serving(SOURCE.resolve("package-lock.json"));
  }

  /** Runs {@code mvn package}. */
  public Processes.Finished build(String... flags) {
    List<String> arguments = new ArrayList<>(List.of(flags));
    arguments.add("package");
    return maven.run(
        directory,
        Map.of("npm_config_registry", registry.url("/").toString()),
        arguments.toArray(String[]::new));
  }

  public Path jar() {
    return directory.resolve("target/shop.jar");
  }

  /** Runs the jar from an empty folder, and returns the first page. */
  public String start() throws IOException, InterruptedException {
    Path empty = Files.createTempDirectory(scratch, "run");
    Files.copy(jar(), empty.resolve("shop.jar"));
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    page = URI.create("http://127.0.0.1:" + port + "/");
    Path log = scratch.resolve("application.log");
    ProcessBuilder java =
        new ProcessBuilder(
            Processes.java(),
            "-jar",
            "shop.jar",
            "--server.address=127.0.0.1",
            "--server.port=" + port);
    java.environment().clear();
    application =
        java.directory(empty.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    for (long start = System.nanoTime();
        application.isAlive() && System.nanoTime() - start < LONGEST_START.toNanos(); ) {
      try {
        return get("").body();
      } catch (ConnectException notYet) {
        Thread.sleep(20);
      }
    }
    throw new AssertionError("The application does not start:\n" + Files.readString(log));
  }

  public URI page() {
    return page;
  }

  public HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return client.send(
        HttpRequest.newBuilder(page.resolve("/" + path)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  public void stop() {
    if (application != null) application.destroyForcibly().onExit().join();
  }

  @Override
  public void close() throws IOException {
    stop();
    registry.close();
  }
}
