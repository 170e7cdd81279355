package example;

import dev.resolvent.graaljs.GraalJs;
import java.nio.file.Path;

/** Runs a package of the project that its argument names. */
public final class Main {
  public static void main(String[] arguments) {
    try (GraalJs js = GraalJs.open(Path.of(arguments[0]))) {
      System.out.println(js.importModule("greeter/polite").invokeMember("greet", "import"));
      System.out.println(js.require("greeter/polite").invokeMember("greet", "require"));
    }
  }
}
