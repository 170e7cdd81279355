package dev.resolvent.jk;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.stack.StackMachine;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules of jk: its standard library, paths, node_modules, and libraries in container images.
 *
 * <pre>{@code
 * Algorithm jk = Jk.builder()
 *     .scriptDirectory(Url.parse("file:///app/"))
 *     .libs(ContainerImage.of(Path.of("kubernetes.tar")).root())
 *     .build();
 * }</pre>
 *
 * <p>To the rules, an image is the URL of its root directory. An {@code ImageHost} answers for the
 * URLs beneath it.
 */
public final class Jk implements Algorithm {
  private final Roots roots;

  private Jk(Roots roots) {
    this.roots = roots;
  }

  /** Starts with no libraries, and with each importing module as its own script. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Machine start(String specifier, Url parent) {
    return StackMachine.of(specifier, parent, new JkResolve(specifier, parent, roots));
  }

  @Override
  public Url cacheKey(Url parent) {
    return parent.hasRootedPath() ? parent.directory() : parent;
  }

  /** jk's options. Each call replaces what an earlier one set. */
  public static final class Builder {
    private @Nullable Url scriptDirectory;
    private List<Url> roots = List.of();

    private Builder() {}

    /**
     * The directory of the script that jk was started with; unless set, the importing module's.
     * Once it is set, no ".." leads out of it.
     *
     * @throws IllegalArgumentException if the URL has an opaque path
     */
    public Builder scriptDirectory(Url directory) {
      scriptDirectory = asDirectory(directory);
      return this;
    }

    /**
     * The root directories of the library images, in the order in which they are searched.
     *
     * @throws IllegalArgumentException if a URL has an opaque path
     */
    public Builder libs(Url... imageRoots) {
      roots = Stream.of(imageRoots).map(Builder::asDirectory).toList();
      return this;
    }

    private static Url asDirectory(Url url) {
      Url directory = url.asDirectory();
      if (!directory.hasRootedPath()) {
        throw new IllegalArgumentException(url + " cannot be a directory");
      }
      return FilePaths.canonical(directory);
    }

    /** Makes the algorithm. */
    public Jk build() {
      return new Jk(new Roots(scriptDirectory, roots));
    }
  }
}
