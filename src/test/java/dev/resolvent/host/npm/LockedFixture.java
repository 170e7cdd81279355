package dev.resolvent.host.npm;

import dev.resolvent.host.LockedHost;
import dev.resolvent.testing.LockedProject;
import dev.resolvent.testing.NpmRegistry;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A project with a lockfile, and a registry for it. */
abstract class LockedFixture {
  final NpmRegistry registry = new NpmRegistry();
  Path home;
  LockedProject project;

  @BeforeEach
  final void makeProject(@TempDir Path scratch) throws IOException {
    home = scratch.toRealPath();
    project = new LockedProject(home);
  }

  @AfterEach
  final void stopRegistry() throws IOException {
    registry.close();
  }

  /** Options that name no registry. */
  LockedHost.Builder under(String... variables) {
    return LockedHost.builder().environment(project.environment(variables));
  }

  LockedHost.Builder options() {
    return under().registry(registry.url());
  }

  LockedHost open() {
    return options().open(project.directory());
  }

  /** The text of a file in the project, or null. */
  static String text(LockedHost host, String path) {
    return host.text(FilePaths.resolve(host.root(), path));
  }

  /** The text of a package's index.js, through a new host. */
  String indexOf(String name, LockedHost.Builder options) {
    return text(options.open(project.directory()), "node_modules/" + name + "/index.js");
  }

  static List<String> names(LockedHost host, String directory) {
    return host.list(host.root().resolve(directory)).orElseThrow().stream().sorted().toList();
  }

  List<Path> cachedFiles() throws IOException {
    try (Stream<Path> all = Files.walk(project.cache())) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
