package dev.resolvent.bench;

import dev.resolvent.host.DiskHost;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Corpus;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Prints the nanoseconds for each import in a file of rows: in the first pass, fresh, and warm. */
public final class YoungJvm {
  private static final long WARM_UP_NANOS = 4_000_000_000L;

  private YoungJvm() {}

  public static void main(String[] arguments) throws IOException {
    List<Corpus.Import> imports = new ArrayList<>();
    for (String row : Files.readAllLines(Path.of(arguments[0]))) {
      String[] fields = row.split("\t", -1);
      imports.add(
          new Corpus.Import(fields[0].equals("require"), fields[1], Url.of(Path.of(fields[2]))));
    }
    Workload workload =
        new Workload(isRequire -> isRequire ? Node.cjs() : Node.esm(), DiskHost::create, imports);
    Runnable fresh = () -> workload.runAll(workload.fresh());
    double first = Measure.medians(1, fresh)[0];
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) fresh.run();
    double later = Measure.medians(5, fresh)[0];
    Workload.Resolvers kept = workload.filled();
    double warm = Measure.medians(101, () -> workload.runAll(kept))[0];
    System.out.println(
        first / imports.size() + " " + later / imports.size() + " " + warm / imports.size());
  }
}
