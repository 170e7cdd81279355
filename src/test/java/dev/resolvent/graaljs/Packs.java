package dev.resolvent.graaljs;

import dev.resolvent.host.JarHost;
import dev.resolvent.pack.GraalJsPack;
import dev.resolvent.pack.PackResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Makes packs and runs them, for the tests. */
final class Packs {
  private Packs() {}

  static PackResult write(
      Path directory, String entry, Path output, UnaryOperator<GraalJsPack> options) {
    try (var project = dev.resolvent.project.Project.builder(directory).entries(entry).open()) {
      return options.apply(GraalJsPack.of(project)).writeTo(output);
    }
  }

  /** Runs a jar with a compiler that fails, since a pack must need none. */
  static <T> T run(Path jar, Function<GraalJs, T> job) {
    try (JarHost host = JarHost.open(jar);
        GraalJs js =
            GraalJs.builder()
                .host(host)
                .directory(host.root())
                .compiler(
                    (file, source, options) -> {
                      throw new AssertionError(file + " was not compiled");
                    })
                .build()) {
      return job.apply(js);
    }
  }

  static String defaultExport(Path jar, String entry) {
    return run(jar, js -> js.importModule("./" + entry).getMember("default").toString());
  }

  static List<String> filesIn(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> !name.endsWith("/") && !name.matches("resolvent-\\w+\\.json"))
          .toList();
    }
  }
}
