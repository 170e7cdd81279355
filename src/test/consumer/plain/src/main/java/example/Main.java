package example;

import dev.resolvent.bare.Bare;
import dev.resolvent.driver.Resolver;
import dev.resolvent.host.DiskHost;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.node.Node;
import dev.resolvent.url.Url;
import java.nio.file.Path;
import java.util.List;

/** Resolves an import in the project that its argument names. */
public final class Main {
  public static void main(String[] arguments) {
    Url parent = Url.of(Path.of(arguments[0], "src/main.js"));
    for (Algorithm algorithm : List.of(Node.cjs(), Bare.builder().conditions("import").build())) {
      System.out.println(
          Resolver.of(algorithm, DiskHost.create()).resolve("greeter/polite", parent).url().name());
    }
  }
}
