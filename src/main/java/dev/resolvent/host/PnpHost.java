package dev.resolvent.host;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.cache.HeapShares;
import dev.resolvent.host.disk.DiskErrors;
import dev.resolvent.host.pnp.FileCache;
import dev.resolvent.host.pnp.OpenZips;
import dev.resolvent.host.pnp.VirtualAliases;
import dev.resolvent.host.pnp.ZipInMemory;
import dev.resolvent.host.pnp.ZipOnDisk;
import dev.resolvent.host.pnp.ZipPackage;
import dev.resolvent.machine.cache.BoundedCache;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pnp.data.PnpFiles;
import dev.resolvent.pnp.data.PnpPaths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Adds the two kinds of path that Yarn's Plug'n'Play uses to another host: a zip file is also a
 * directory, and a {@code __virtual__} folder shows another directory. Threads may share it.
 *
 * <pre>{@code
 * try (PnpHost host = PnpHost.of(DiskHost.create())) {
 *   byte[] source = host.read(cache.resolve("preact.zip/node_modules/preact/dist/preact.js"));
 * }
 * }</pre>
 *
 * <p>It forgets what the other host forgets, so tell that one when a zip file or a .pnp.cjs
 * changes.
 */
public final class PnpHost implements Host, AutoCloseable {
  private final Host files;
  private final OpenZips openZips = new OpenZips();
  private final FileCache<ZipPackage> zips;
  private final FileCache<String> tables;
  private final BoundedCache<ZipPackage, Manifest> manifests =
      new BoundedCache<>(HeapShares.onePartIn(16));
  private final VirtualAliases aliases = new VirtualAliases();

  private PnpHost(Host files) {
    this.files = files;
    this.zips =
        new FileCache<>(files::generation, files::changesSince, this::open, ZipPackage::weight);
    this.tables =
        new FileCache<>(files::generation, files::changesSince, this::readTable, String::length);
  }

  /** A host over {@code files}, which answers for all that is neither zipped nor virtual. */
  public static PnpHost of(Host files) {
    return files instanceof PnpHost already ? already : new PnpHost(requireNonNull(files, "files"));
  }

  @Override
  public @Nullable Manifest manifest(Url url) {
    Url physical = physical(url);
    ZipPackage zip = zipAround(physical);
    return zip == null ? files.manifest(physical) : zip.manifest(physical);
  }

  @Override
  public boolean exists(Url url) {
    Url physical = physical(url);
    ZipPackage zip = zipAround(physical);
    return zip == null ? files.exists(physical) : zip.exists(physical);
  }

  @Override
  public boolean isDirectory(Url url, boolean assumed) {
    if (!url.hasRootedPath()) return files.isDirectory(url, assumed);
    Url physical = physical(url.asDirectory());
    ZipPackage zip = zipAround(physical);
    return zip == null ? files.isDirectory(physical, assumed) : zip.exists(physical);
  }

  /** A virtual path stays virtual, since that is what tells the instances of a package apart. */
  @Override
  public Url realPath(Url url) {
    Url physical = physical(url);
    Url real = followLinks(physical);
    if (physical.equals(url)) return real;
    return real.equals(physical) ? url : PnpPaths.remount(url, real);
  }

  private Url followLinks(Url url) {
    ZipPackage zip = zipAround(url);
    if (zip == null) return files.realPath(url);
    Url real = files.realPath(zip.file());
    if (real.equals(zip.file()) || !real.name().endsWith(".zip") || !zip.exists(url)) return url;
    return FilePaths.sibling(real.asDirectory(), url.path().substring(zip.root().path().length()));
  }

  @Override
  public byte @Nullable [] read(Url url) {
    Url physical = physical(url);
    ZipPackage zip = zipAround(physical);
    // A read is never refused from memory, and the zip file may have been missing only until now.
    if (zip == null && ZipPackage.isNamedIn(physical) && files.recheck(List.of(physical)))
      zip = zipAround(physical);
    return zip == null ? files.read(physical) : zip.read(physical);
  }

  @Override
  public @Nullable String text(Url url) {
    Url physical = physical(url);
    ZipPackage zip = zipAround(physical);
    if (zip != null) return zip.text(physical);
    if (!PnpFiles.includes(physical)) return files.text(physical);
    return tables.get(physical.withoutQueryAndFragment().toString());
  }

  private @Nullable String readTable(Url file) {
    if (!files.exists(file)) return null;
    Path path = pathOf(file);
    try {
      if (path != null) PnpFiles.checkSize(file, Files.size(path));
    } catch (IOException e) {
      throw DiskErrors.of("read", file, e);
    }
    byte[] bytes = files.read(file);
    if (bytes == null) return files.text(file);
    PnpFiles.checkSize(file, bytes.length);
    return Text.decode(bytes);
  }

  @Override
  public Optional<List<String>> list(Url directory) {
    if (!directory.hasRootedPath()) return files.list(directory);
    Url physical = physical(directory.asDirectory());
    ZipPackage zip = zipAround(physical);
    return zip == null ? files.list(physical) : zip.list(physical);
  }

  @Override
  public @Nullable List<String> versions(String name, String range) {
    return files.versions(name, range);
  }

  @Override
  public long generation() {
    return files.generation();
  }

  @Override
  public Optional<List<Url>> changesSince(long generation) {
    return files.changesSince(generation).flatMap(aliases::widen);
  }

  @Override
  public boolean recheck(List<Url> missing) {
    // What an existing zip file lacks can only appear when the file is replaced.
    List<Url> outside =
        missing.stream().map(this::physical).filter(url -> zipAround(url) == null).toList();
    return !outside.isEmpty() && files.recheck(outside);
  }

  /** Closes the zip files that are open. The host stays usable, and opens them again if need be. */
  @Override
  public void close() {
    openZips.closeAll();
  }

  private Url physical(Url url) {
    if (!url.hasRootedPath()) return url;
    Url physical = PnpPaths.physical(url);
    if (!physical.equals(url)) aliases.note(url);
    return physical;
  }

  /** The zip file that a URL leads into, or null. A directory may be called "a.zip" too. */
  private @Nullable ZipPackage zipAround(Url url) {
    if (!url.hasRootedPath()) return null;
    String directory = url.directory().toString();
    for (int end = ZipPackage.endOfName(directory, 0);
        end >= 0;
        end = ZipPackage.endOfName(directory, end)) {
      ZipPackage zip = zips.get(directory.substring(0, end));
      if (zip != null) return zip;
    }
    return null;
  }

  private @Nullable ZipPackage open(Url file) {
    if (file.isDirectory() || !files.exists(file)) return null;
    Path path = pathOf(file);
    if (path != null && path.getFileSystem().equals(FileSystems.getDefault()))
      return new ZipPackage(file, new ZipOnDisk(path, openZips), manifests);
    byte[] bytes = files.read(file);
    return bytes == null ? null : new ZipPackage(file, new ZipInMemory(bytes), manifests);
  }

  /** Where a file is, if the other host is known to answer from a file system. */
  private @Nullable Path pathOf(Url file) {
    return files instanceof DiskHost disk ? file.toPath(disk.fileSystem()) : null;
  }
}
