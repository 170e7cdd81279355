package dev.resolvent.bench;

import dev.resolvent.driver.AsyncResolver;
import dev.resolvent.host.AsyncHost;
import dev.resolvent.machine.Resolution;
import dev.resolvent.testing.Corpus;
import dev.resolvent.testing.Corpus.Import;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole resolutions. An operation is one import; "fresh" starts each pass with empty caches. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 1)
public class ResolverBenchmark {
  @Param({"bare", "node", "typescript", "bundler", "jspm", "jk"})
  public String algorithm;

  private Workload workload;
  private Workload.Resolvers resolvers;
  private AsyncResolver asyncRequire;
  private AsyncResolver asyncImport;
  private int turn;

  @Setup
  public void load() throws IOException {
    workload = Workload.of(algorithm, Corpus.load());
    resolvers = workload.fresh();
  }

  private Import next() {
    Import item = workload.imports().get(turn);
    if (++turn == workload.imports().size()) turn = 0;
    return item;
  }

  @Benchmark
  public Optional<Resolution> fresh() {
    if (turn == 0) resolvers = workload.fresh();
    return resolvers.resolve(next());
  }

  @Benchmark
  public Optional<Resolution> warm() {
    return resolvers.resolve(next());
  }

  /** The host answers in the calling thread, so what this adds to "fresh" is the driver's. */
  @Benchmark
  public Resolution asyncFresh() {
    if (turn == 0) {
      AsyncHost host = AsyncHost.from(workload.hosts().get(), Runnable::run);
      asyncRequire = AsyncResolver.of(workload.rules().apply(true), host);
      asyncImport = AsyncResolver.of(workload.rules().apply(false), host);
    }
    Import item = next();
    return (item.isRequire() ? asyncRequire : asyncImport)
        .resolve(item.specifier(), item.parent())
        .join();
  }
}
