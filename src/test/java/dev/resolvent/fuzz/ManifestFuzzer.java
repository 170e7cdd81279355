package dev.resolvent.fuzz;

import dev.resolvent.bare.Bare;
import dev.resolvent.host.Host;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.node.Node;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;

/** The input is a package.json, which each algorithm then has to resolve through. */
public final class ManifestFuzzer {
  private static final Url PARENT = Url.parse("file:///app/m.js");
  private static final List<Algorithm> ALGORITHMS =
      List.of(
          Bare.builder()
              .conditions("node")
              .extensions(".js")
              .engines(Map.of("bare", "1.2.3"))
              .build(),
          Node.esm(),
          Node.cjs());

  private ManifestFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Host host =
        MemoryHost.builder()
            .file(PARENT.resolve("package.json"), input)
            .file(PARENT.resolve("node_modules/a/package.json"), input)
            .file("file:///app/node_modules/a/x.js", "")
            .build();
    for (Algorithm algorithm : ALGORITHMS) {
      for (String specifier : List.of("a", "a/x", "#x"))
        Coded.resolve(algorithm, host, specifier, PARENT);
    }
  }
}
