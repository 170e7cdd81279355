package dev.resolvent.host;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;

import dev.resolvent.host.archive.ArchiveFiles;
import dev.resolvent.host.archive.Entries;
import dev.resolvent.host.archive.Entries.Entry;
import dev.resolvent.host.archive.Layouts;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Answers from jars or zip files, without unpacking them. Threads may share it.
 *
 * <pre>{@code
 * try (JarHost jar = JarHost.open(Path.of("scripts.zip"))) {
 *   Resolver.of(Node.esm(), jar).resolve("preact", jar.root().resolve("main.js"));
 * }
 * }</pre>
 *
 * <p>The entries appear beneath {@link #root()}, which is {@code file:///jar/}. A package in the
 * layout of WebJars or mvnpm appears in node_modules there, too.
 */
public final class JarHost implements Host, AutoCloseable {
  private static final Url ROOT = Url.parse("file:///jar/");

  private final ArchiveFiles files;
  private final Map<Url, String> packagePaths;
  private final List<ZipFile> archives;

  private JarHost(List<ZipFile> archives, Layouts.Arrangement files) {
    this.files = files.at(ROOT);
    this.packagePaths = files.packagePathsAt(ROOT);
    this.archives = archives;
  }

  /**
   * Opens files of the default file system as one tree. Where two hold the same file or package,
   * the first wins.
   *
   * @throws ResolveException with {@code IO_FAILURE} if one is no readable zip file
   */
  public static JarHost open(Path... archives) {
    List<ZipFile> opened = new ArrayList<>();
    List<Map<String, Entry>> entries = new ArrayList<>();
    Url reading = ROOT;
    try {
      for (Path archive : archives) {
        reading = Url.of(archive);
        // Opening a named pipe would wait for a writer.
        if (!Files.isRegularFile(archive)) throw new IOException("there is no such regular file");
        ZipFile zip = new ZipFile(archive.toFile());
        opened.add(zip);
        entries.add(Entries.of(zip));
      }
      return new JarHost(opened, Layouts.arrange(entries, ""));
    } catch (IOException | UnsupportedOperationException e) {
      closeAll(opened);
      throw new ResolveException(
          IO_FAILURE, "Cannot open " + reading + " as a zip file: " + e.getMessage(), e);
    }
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

  /** Closes the files. Reading from them is an {@code IO_FAILURE} from then on. */
  @Override
  public void close() {
    closeAll(archives);
  }

  private static void closeAll(List<ZipFile> archives) {
    for (ZipFile archive : archives) {
      try {
        archive.close();
      } catch (IOException ignored) {
        // Nothing was written, so nothing is lost, and the others still have to be closed.
      }
    }
  }
}
