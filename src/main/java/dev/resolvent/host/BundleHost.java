package dev.resolvent.host;

import dev.resolvent.host.archive.ArchiveFiles;
import dev.resolvent.host.bundle.BundleBytes;
import dev.resolvent.host.bundle.BundleIndex;
import dev.resolvent.host.failure.IoFailures;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Answers from a bundle for Bare, as bare-pack and {@code BarePack} write it, in any of their
 * formats and encodings. Threads may share it.
 *
 * <pre>{@code
 * try (BundleHost bundle = BundleHost.open(Path.of("app.bundle"))) {
 *   Bare rules = BareRuntime.moduleRules().resolutions(bundle.resolutions().toMap()).build();
 *   Resolver.of(rules, bundle).resolve("hypercore", bundle.main().orElseThrow());
 * }
 * }</pre>
 *
 * <p>As in Bare, the files appear in a directory that has the bundle's own path. Those that were
 * offloaded are not in the bundle, and so the host does not have them.
 */
public final class BundleHost implements Host, AutoCloseable {
  private final BundleBytes bytes;
  private final Url root;
  private final BundleIndex index;
  private final ArchiveFiles files;

  private BundleHost(BundleBytes bytes, Url root) throws IOException {
    this.bytes = bytes;
    this.root = root;
    this.index = new BundleIndex(bytes, root);
    this.files = new ArchiveFiles(index.top(), index, ArchiveFiles.newManifestCache());
  }

  /**
   * Opens a file of the default file system. Its contents tell its format, whatever its name is.
   *
   * @throws ResolveException with {@code IO_FAILURE} if it is no readable bundle, or with {@code
   *     LIMIT_EXCEEDED} if its header is larger than 32 MiB
   */
  public static BundleHost open(Path bundle) {
    Url file = Url.of(bundle.toAbsolutePath().normalize());
    try {
      BundleBytes bytes = BundleBytes.open(bundle);
      try {
        return new BundleHost(bytes, file.asDirectory());
      } catch (IOException | RuntimeException e) {
        bytes.close();
        throw e;
      }
    } catch (IOException e) {
      throw IoFailures.coded("open " + file + " as a bundle", e);
    } catch (UnsupportedOperationException e) {
      throw IoFailures.coded(
          "open " + file + " as a bundle",
          new IOException("it is not on the default file system", e));
    }
  }

  /** The directory that the files appear in, such as {@code file:///dist/app.bundle/}. */
  public Url root() {
    return root;
  }

  /** The name that the bundle has been given; a pack names it by the hash of its files. */
  public Optional<String> id() {
    return Optional.ofNullable(index.id);
  }

  /** The module that Bare runs first. */
  public Optional<Url> main() {
    return Optional.ofNullable(index.main);
  }

  /** The map for every module, in the form of Bare's option {@code imports}. */
  public JsonObject imports() {
    return index.imports;
  }

  /** Where each module's specifiers lead, in the form of Bare's option {@code resolutions}. */
  public JsonObject resolutions() {
    return index.resolutions;
  }

  /** The addons that are in the bundle, or that are linked or built in. */
  public List<Url> addons() {
    return index.addons;
  }

  /** The assets that are in the bundle. */
  public List<Url> assets() {
    return index.assets;
  }

  @Override
  public @Nullable Manifest manifest(Url url) {
    return files.manifest(url);
  }

  @Override
  public Optional<List<String>> list(Url directory) {
    return files.list(directory);
  }

  @Override
  public boolean isDirectory(Url url, boolean assumed) {
    return files.isDirectory(url);
  }

  @Override
  public boolean exists(Url url) {
    return files.exists(url);
  }

  @Override
  public @Nullable InputStream openStream(Url url) {
    return files.openStream(url);
  }

  @Override
  public byte @Nullable [] read(Url url, int mostBytes) {
    return files.read(url, mostBytes);
  }

  @Override
  public byte @Nullable [] read(Url url) {
    return read(url, SizeLimit.FILE);
  }

  @Override
  public Optional<Url> virtualRoot() {
    return Optional.of(root);
  }

  @Override
  public long generation() {
    return 0;
  }

  /** Closes the bundle. Reading from it is an {@code IO_FAILURE} from then on. */
  @Override
  public void close() {
    bytes.close();
  }
}
