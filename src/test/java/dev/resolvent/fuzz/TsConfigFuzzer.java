package dev.resolvent.fuzz;

import dev.resolvent.host.Host;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.typescript.TypeScript;
import dev.resolvent.url.Url;
import java.util.List;

/** The input is a tsconfig, and also the file that it may extend. */
public final class TsConfigFuzzer {
  private static final Url PARENT = Url.parse("file:///app/src/m.ts");

  private TsConfigFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Host host =
        MemoryHost.builder()
            .file(PARENT.resolve("../tsconfig.json"), input)
            .file(PARENT.resolve("../config/base.json"), input)
            .file("file:///app/package.json", "{\"imports\":{\"#x\":\"./dist/x.js\"}}")
            .file("file:///app/src/x.ts", "")
            .build();
    Algorithm typeScript = TypeScript.builder().nearestTsconfig().build();
    for (String specifier : List.of("./x", "a/x", "#x"))
      Coded.resolve(typeScript, host, specifier, PARENT);
  }
}
