package dev.resolvent.host;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.archive.ArchiveFiles;
import dev.resolvent.host.archive.OpenZips;
import dev.resolvent.host.archive.ZipInMemory;
import dev.resolvent.host.archive.ZipOnDisk;
import dev.resolvent.host.pnp.FileCache;
import dev.resolvent.host.pnp.VirtualAliases;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.cache.BoundedCache;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pnp.data.PnpFiles;
import dev.resolvent.pnp.data.PnpPaths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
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
  private static final int MOST_OPEN_ZIPS = 32;

  private final Host files;
  private final OpenZips openZips;
  private final FileCache<ArchiveFiles> zips;
  private final FileCache<String> tables;
  private final BoundedCache<ArchiveFiles, Manifest> manifests = ArchiveFiles.newManifestCache();
  private final VirtualAliases aliases = new VirtualAliases();

  private PnpHost(Host files, int mostOpenZips) {
    this.files = requireNonNull(files, "files");
    this.openZips = new OpenZips(mostOpenZips);
    this.zips =
        new FileCache<>(files::generation, files::changesSince, this::open, ArchiveFiles::weight);
    this.tables =
        new FileCache<>(files::generation, files::changesSince, this::readTable, String::length);
  }

  /** A host over {@code files}, which answers for all that is neither zipped nor virtual. */
  public static PnpHost of(Host files) {
    return files instanceof PnpHost already ? already : new PnpHost(files, MOST_OPEN_ZIPS);
  }

  /**
   * Like {@link #of}, but the host closes a zip file after each read, and so needs no closing
   * itself. That suits resolving, which reads little but manifests, better than reading many
   * sources.
   */
  public static PnpHost keepingNothingOpen(Host files) {
    return files instanceof PnpHost already ? already : new PnpHost(files, 0);
  }

  @Override
  public @Nullable Manifest manifest(Url url) {
    Url physical = physical(url);
    ArchiveFiles zip = zipAround(physical);
    return zip == null ? files.manifest(physical) : zip.manifest(physical);
  }

  @Override
  public boolean exists(Url url) {
    Url physical = physical(url);
    ArchiveFiles zip = zipAround(physical);
    return zip == null ? files.exists(physical) : zip.exists(physical);
  }

  @Override
  public boolean isDirectory(Url url, boolean assumed) {
    if (!url.hasRootedPath()) return files.isDirectory(url, assumed);
    Url physical = physical(url.asDirectory());
    ArchiveFiles zip = zipAround(physical);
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
    ArchiveFiles zip = zipAround(url);
    if (zip == null) return files.realPath(url);
    Url file = FilePaths.asFile(zip.root());
    Url real = files.realPath(file);
    if (real.equals(file) || !real.name().endsWith(".zip") || !zip.exists(url)) return url;
    return FilePaths.sibling(real.asDirectory(), url.path().substring(zip.root().path().length()));
  }

  @Override
  public byte @Nullable [] read(Url url) {
    return read(url, files::read, (zip, file) -> zip.read(file, SizeLimit.FILE));
  }

  @Override
  public byte @Nullable [] read(Url url, int mostBytes) {
    return read(url, file -> files.read(file, mostBytes), (zip, file) -> zip.read(file, mostBytes));
  }

  @Override
  public @Nullable InputStream openStream(Url url) {
    return read(url, files::openStream, ArchiveFiles::openStream);
  }

  private <T> @Nullable T read(
      Url url,
      Function<Url, @Nullable T> outside,
      BiFunction<ArchiveFiles, Url, @Nullable T> inside) {
    Url physical = physical(url);
    ArchiveFiles zip = zipAround(physical);
    // A read is never refused from memory, and the zip file may have been missing only until now.
    if (zip == null && PnpPaths.mayLeadIntoZip(physical) && files.recheck(List.of(physical)))
      zip = zipAround(physical);
    return zip == null ? outside.apply(physical) : inside.apply(zip, physical);
  }

  @Override
  public @Nullable String text(Url url) {
    Url physical = physical(url);
    if (zipAround(physical) != null) return Host.super.text(physical);
    if (!PnpFiles.includes(physical)) return files.text(physical);
    return tables.get(physical.withoutQueryAndFragment().toString());
  }

  private @Nullable String readTable(Url file) {
    if (!files.exists(file)) return null;
    byte[] bytes = files.read(file, PnpFiles.MOST_BYTES);
    return bytes == null ? files.text(file) : Text.decode(bytes);
  }

  @Override
  public void anticipate(String specifier, Url importer) {
    files.anticipate(specifier, importer);
  }

  @Override
  public Optional<Url> virtualRoot() {
    return files.virtualRoot();
  }

  @Override
  public Map<Url, String> packagePaths() {
    return files.packagePaths();
  }

  @Override
  public Optional<List<String>> list(Url directory) {
    if (!directory.hasRootedPath()) return files.list(directory);
    Url physical = physical(directory.asDirectory());
    ArchiveFiles zip = zipAround(physical);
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
  private @Nullable ArchiveFiles zipAround(Url url) {
    if (!url.hasRootedPath()) return null;
    String directory = url.directory().toString();
    for (int end = PnpPaths.endOfZipName(directory, 0);
        end >= 0;
        end = PnpPaths.endOfZipName(directory, end)) {
      ArchiveFiles zip = zips.get(directory.substring(0, end));
      if (zip != null) return zip;
    }
    return null;
  }

  private @Nullable ArchiveFiles open(Url file) {
    if (file.isDirectory() || !files.exists(file)) return null;
    // Of a zip file on disk, only the index and the entries that are needed are read.
    if (files instanceof DiskHost disk && disk.fileSystem().equals(FileSystems.getDefault()))
      return new ArchiveFiles(
          file.asDirectory(), new ZipOnDisk(file.toPath(), openZips), manifests);
    byte[] bytes = files.read(file, SizeLimit.FILE);
    return bytes == null
        ? null
        : new ArchiveFiles(file.asDirectory(), new ZipInMemory(bytes), manifests);
  }
}
