package dev.resolvent.conformance;

import dev.resolvent.host.Host;
import dev.resolvent.url.Url;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/**
 * Checks a host against generated trees. Extend it in a test class; a failure shows the smallest
 * tree that jqwik could find.
 *
 * <pre>{@code
 * class MyHostTest extends HostContract {
 *   protected Mounted mount(Tree tree, Path scratch) throws IOException {
 *     Url root = tree.writeTo(scratch);
 *     return new Mounted(new MyHost(), root);
 *   }
 * }
 * }</pre>
 *
 * <p>A host may leave the optional answers at their defaults, but what it answers must be true.
 */
@PropertyDefaults(tries = 60)
public abstract class HostContract {
  /**
   * A host that has a tree's files.
   *
   * @param host the host, which the contract closes if it is {@link AutoCloseable}
   * @param root the real URL of the directory that the files are in
   */
  public record Mounted(Host host, Url root) {}

  /** For a test class to extend. */
  protected HostContract() {}

  /**
   * Makes a host with these files. {@code scratch} is an empty directory, which is deleted later.
   */
  protected abstract Mounted mount(Tree tree, Path scratch) throws Exception;

  /** Whether a URL that ends in a slash exists if it is a directory. A web server cannot tell. */
  protected boolean knowsDirectories() {
    return true;
  }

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

  /** A URL exists exactly if it is a file's, whatever its query and fragment. */
  @Property(seed = "1")
  public void filesExist(@ForAll("trees") Tree tree) throws Exception {
    check(tree, HostCheck::files);
  }

  /** A directory exists exactly if something lies in it. */
  @Property(seed = "2")
  public void directoriesExist(@ForAll("trees") Tree tree) throws Exception {
    check(tree, HostCheck::directories);
  }

  /** A manifest is parsed, absent or reported as malformed. */
  @Property(seed = "3")
  public void manifestsAreRead(@ForAll("trees") Tree tree) throws Exception {
    check(tree, HostCheck::manifests);
  }

  /**
   * If the host offers contents, they are those of the file. The real path of a file is the file
   * itself.
   */
  @Property(seed = "4")
  public void contentsAndRealPathsAreTrue(@ForAll("trees") Tree tree) throws Exception {
    check(tree, HostCheck::contents);
  }

  /** Each algorithm ends as it does on the same files in memory, on several threads at once. */
  @Property(seed = "5")
  public void importsResolve(@ForAll("trees") Tree tree, @ForAll("specifiers") String specifier)
      throws Exception {
    check(tree, check -> check.resolution(specifier));
  }

  private void check(Tree tree, Consumer<HostCheck> check) throws Exception {
    Path scratch = Files.createTempDirectory("resolvent-contract");
    try {
      Mounted mounted = mount(tree, scratch);
      try {
        check.accept(
            new HostCheck(tree, mounted.host(), mounted.root().asDirectory(), knowsDirectories()));
      } finally {
        if (mounted.host() instanceof AutoCloseable closeable) closeable.close();
      }
    } finally {
      try (Stream<Path> walk = Files.walk(scratch)) {
        for (Path path : walk.sorted(Comparator.reverseOrder()).toList()) Files.delete(path);
      }
    }
  }
}
