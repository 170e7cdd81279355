package dev.resolvent.host;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static java.util.Objects.requireNonNull;

import dev.resolvent.host.archive.ArchiveFiles;
import dev.resolvent.host.archive.ClassPathListing;
import dev.resolvent.host.archive.Entries.Entry;
import dev.resolvent.host.archive.Layouts;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Answers from a class path: its WebJars and mvnpm packages, and one directory of your own
 * resources. No other resource can be reached. Threads may share it.
 *
 * <pre>{@code
 * ClassPathHost host = ClassPathHost.builder().directory("js").build();
 * Resolver.of(Node.esm(), host).resolve("marked", host.root().resolve("main.js"));
 * }</pre>
 *
 * <p>The directory appears as {@link #root()}, which is {@code file:///classpath/}, and the
 * packages appear in node_modules there. The class path is listed once, when the host is made.
 */
public final class ClassPathHost implements Host {
  private static final Url ROOT = Url.parse("file:///classpath/");

  private final ArchiveFiles files;
  private final Map<Url, String> packagePaths;

  private ClassPathHost(Layouts.Arrangement files) {
    this.files = files.at(ROOT);
    this.packagePaths = files.packagePathsAt(ROOT);
  }

  /** A host for the packages that the current thread's context class loader has. */
  public static ClassPathHost create() {
    return builder().build();
  }

  /** Starts from the options of {@link #create()}. */
  public static Builder builder() {
    return new Builder();
  }

  /** The directory that the files appear in. It does not exist on disk. */
  public Url root() {
    return files.root();
  }

  @Override
  public Optional<Url> virtualRoot() {
    return Optional.of(root());
  }

  @Override
  public Map<Url, String> packagePaths() {
    return packagePaths;
  }

  @Override
  public @Nullable Manifest manifest(Url url) {
    return files.manifest(url);
  }

  @Override
  public boolean exists(Url url) {
    return files.exists(url);
  }

  @Override
  public boolean isDirectory(Url url, boolean assumed) {
    return files.isDirectory(url);
  }

  @Override
  public byte @Nullable [] read(Url url) {
    return read(url, SizeLimit.FILE);
  }

  @Override
  public byte @Nullable [] read(Url url, int mostBytes) {
    return files.read(url, mostBytes);
  }

  @Override
  public Optional<List<String>> list(Url directory) {
    return files.list(directory);
  }

  @Override
  public long generation() {
    return 0;
  }

  /** Chooses the class path and your own resources. */
  public static final class Builder {
    private ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
    private @Nullable String directory;

    private Builder() {}

    /** Whose resources to answer from. */
    public Builder classLoader(ClassLoader loader) {
      this.loader = requireNonNull(loader, "loader");
      return this;
    }

    /** The directory of resources, such as "js" or "com/example/scripts", that is the root. */
    public Builder directory(String name) {
      String trimmed = name.replaceAll("^/+|/+$", "");
      directory = trimmed.isEmpty() ? "" : trimmed + "/";
      return this;
    }

    /**
     * Lists the class path and makes the host.
     *
     * @throws ResolveException with {@code IO_FAILURE} if that fails, or the directory has no files
     */
    public ClassPathHost build() {
      List<String> directories = new ArrayList<>(Layouts.DIRECTORIES);
      String own = directory;
      if (own != null) directories.add(own);
      try {
        List<Map<String, Entry>> entries = ClassPathListing.of(loader, directories);
        if (own != null
            && entries.stream()
                .flatMap(each -> each.keySet().stream())
                .noneMatch(name -> name.startsWith(own))) {
          throw new IOException("it has no resource in " + Text.quoted(own));
        }
        return new ClassPathHost(Layouts.arrange(entries, own));
      } catch (IOException e) {
        throw new ResolveException(IO_FAILURE, "Cannot list the class path: " + e.getMessage(), e);
      }
    }
  }
}
