package dev.resolvent.bench;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.PnpHost;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Corpus;
import dev.resolvent.testing.YarnInstall;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Requires in a Plug'n'Play project of 500 zipped packages, each of which requires ten others and
 * ten of its own files. An operation is one import; "fresh" reads the table and the zip files anew.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(PlugAndPlayBenchmark.PACKAGES * 2 * PlugAndPlayBenchmark.EACH)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 1)
public class PlugAndPlayBenchmark {
  static final int PACKAGES = 500;
  static final int EACH = 10;

  private final List<Corpus.Import> imports = new ArrayList<>();
  private Path folder;
  private Url root;
  private Resolver kept;

  @Setup
  public void install() throws IOException {
    folder = Files.createTempDirectory("pnp");
    YarnInstall yarn = new YarnInstall(folder);
    for (int i = 0; i < PACKAGES; i++) add(yarn, i);
    yarn.write();
    root = yarn.root();
    kept = Resolver.withPlugAndPlay(Node.cjs(), DiskHost.create(), root);
  }

  private void add(YarnInstall yarn, int index) throws IOException {
    String name = "p" + index;
    Url parent = Url.of(yarn.zipOf(name).resolve("node_modules/" + name + "/lib/f0.js"));
    List<String> files = new ArrayList<>(List.of("package.json", "{\"main\": \"lib/f0.js\"}"));
    String[] dependencies = new String[EACH];
    for (int i = 0; i < EACH; i++) {
      dependencies[i] = "p" + (index + 1 + 37 * i) % PACKAGES;
      files.addAll(List.of("lib/f" + i + ".js", ""));
      imports.add(new Corpus.Import(true, dependencies[i], parent));
      imports.add(new Corpus.Import(true, "./f" + i, parent));
    }
    yarn.zip(name, files.toArray(new String[0])).cached(name, dependencies);
  }

  @TearDown
  public void delete() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) Files.delete(file);
    }
  }

  @Benchmark
  public int fresh() {
    try (PnpHost host = PnpHost.of(DiskHost.create())) {
      return resolveAll(Resolver.withPlugAndPlay(Node.cjs(), host, root));
    }
  }

  @Benchmark
  public int warm() {
    return resolveAll(kept);
  }

  private int resolveAll(Resolver resolver) {
    int length = 0;
    for (Corpus.Import item : imports)
      length += resolver.resolve(item.specifier(), item.parent()).url().length();
    return length;
  }
}
