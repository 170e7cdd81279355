package dev.resolvent.bench;

import dev.resolvent.host.DiskHost;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.Done;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.PackageRequest;
import dev.resolvent.machine.Step;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.testing.Corpus;
import dev.resolvent.testing.Corpus.Import;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The parts of a resolution. An operation is one URL, one manifest or one import. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 1)
public class PartsBenchmark {
  private final List<byte[]> manifestFiles = new ArrayList<>();
  private final Map<Url, Optional<Manifest>> manifests = new HashMap<>();
  private final Map<Url, Boolean> files = new HashMap<>();
  private final DiskHost disk = DiskHost.create();
  private List<Import> imports;
  private Algorithm forRequire;
  private Algorithm forImport;
  private int turn;

  @Setup
  public void load() throws IOException {
    Corpus corpus = Corpus.load();
    for (Path file : corpus.manifests()) manifestFiles.add(Files.readAllBytes(file));
    Workload bare = Workload.of("bare", corpus);
    imports = bare.imports();
    forRequire = bare.rules().apply(true);
    forImport = bare.rules().apply(false);
  }

  private <T> T next(List<T> items) {
    if (++turn >= items.size()) turn = 0;
    return items.get(turn);
  }

  @Benchmark
  public Url urlParse() {
    return Url.parse(next(imports).parent().toString());
  }

  @Benchmark
  public Url urlResolve() {
    Import item = next(imports);
    return item.parent().resolve(item.specifier());
  }

  @Benchmark
  public Manifest manifestParse() {
    return Manifest.parse(next(manifestFiles));
  }

  /** Bare by hand, answered from memory. */
  @Benchmark
  public Step stepping() {
    Import item = next(imports);
    Machine machine =
        (item.isRequire() ? forRequire : forImport).start(item.specifier(), item.parent());
    Step step = machine.step();
    while (!(step instanceof Done)) {
      step =
          step instanceof PackageRequest request
              ? machine.answer(manifest(request.url()))
              : machine.answer(exists(((Candidate) step).url()));
    }
    return step;
  }

  private Manifest manifest(Url url) {
    if (!manifests.containsKey(url)) manifests.put(url, Optional.ofNullable(disk.manifest(url)));
    return manifests.get(url).orElse(null);
  }

  private boolean exists(Url url) {
    Boolean known = files.get(url);
    return known != null ? known : files.computeIfAbsent(url, disk::exists);
  }
}
