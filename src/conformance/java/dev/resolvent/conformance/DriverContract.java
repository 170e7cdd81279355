package dev.resolvent.conformance;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/**
 * Checks a driver against the cases and against generated trees. Extend it in a test class.
 *
 * <pre>{@code
 * class MyDriverTest extends DriverContract {
 *   protected Driver driver() {
 *     return MyLoop::resolve;
 *   }
 * }
 * }</pre>
 */
public abstract class DriverContract {
  private static final Url ROOT = Url.parse("file:///app/");
  private static final Url PARENT = ROOT.resolve("main.js");

  /** For a test class to extend. */
  protected DriverContract() {}

  /** The driver to check. */
  protected abstract Driver driver();

  /** The trees to check with. */
  @Provide
  protected Arbitrary<Tree> trees() {
    return Generators.trees();
  }

  /** The specifiers to check with. */
  @Provide
  protected Arbitrary<String> specifiers() {
    return Generators.specifiers();
  }

  /** Each case that runs on a machine ends as it should. */
  @TestFactory
  public List<DynamicNode> cases() {
    return Cases.bundled().tests(driver());
  }

  /** Each algorithm ends as it does under {@link Resolver}. */
  @Property(seed = "1", tries = 300)
  public void importsResolve(@ForAll("trees") Tree tree, @ForAll("specifiers") String specifier) {
    compare(tree.inMemory(ROOT), specifier, "the files " + tree);
  }

  /** The driver asks for real paths, and reports a host's failure rather than "not found". */
  @Property(seed = "2", tries = 100)
  public void linksAndFailuresArePassedOn(
      @ForAll("trees") Tree tree, @ForAll("specifiers") String specifier) {
    compare(new Awkward(tree.inMemory(ROOT)), specifier, "links and failures in the files " + tree);
  }

  private void compare(Host host, String specifier, String world) {
    Generators.algorithms()
        .forEach(
            (name, algorithm) ->
                assertEquals(
                    Verdict.of(Verdict.REFERENCE, algorithm, host, specifier, PARENT),
                    Verdict.of(driver(), algorithm, host, specifier, PARENT),
                    () -> "'" + specifier + "' under " + name + ", for " + world));
  }

  /** A host in which each x.js is a link to index.js, and no "lib" directory can be read. */
  private record Awkward(Host files) implements Host {
    @Override
    public @Nullable Manifest manifest(Url url) {
      return files.manifest(url);
    }

    @Override
    public boolean exists(Url url) {
      if (url.path().contains("/lib/")) {
        throw new ResolveException(IO_FAILURE, "Cannot read " + url);
      }
      return files.exists(url);
    }

    @Override
    public boolean isDirectory(Url url, boolean assumed) {
      return files.isDirectory(url, assumed);
    }

    @Override
    public Url realPath(Url url) {
      return url.name().equals("x.js") ? url.resolve("index.js") : url;
    }
  }
}
