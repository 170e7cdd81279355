package dev.resolvent.graaljs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.DirectoryStream;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Set;

/**
 * The only file system that scripts have. It is read-only, lists nothing, and takes every path for
 * a specifier, so that a file can be reached only through the algorithm and the host.
 */
final class ModuleFileSystem implements org.graalvm.polyglot.io.FileSystem {
  private final Sources sources;

  ModuleFileSystem(Sources sources) {
    this.sources = sources;
  }

  @Override
  public Path parsePath(URI uri) {
    return parsePath(uri.toString());
  }

  @Override
  public Path parsePath(String path) {
    return new ModulePath(path, null);
  }

  @Override
  public Path toAbsolutePath(Path path) {
    return path;
  }

  @Override
  public Path toRealPath(Path path, LinkOption... options) throws IOException {
    return parsePath(id(path));
  }

  private String id(Path path) throws IOException {
    return sources.locate(((ModulePath) path).text(), ((ModulePath) path).importer());
  }

  @Override
  public void checkAccess(Path path, Set<? extends AccessMode> modes, LinkOption... options)
      throws IOException {
    if (modes.contains(AccessMode.WRITE) || modes.contains(AccessMode.EXECUTE)) throw denied(path);
  }

  @Override
  public SeekableByteChannel newByteChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    if (!Set.of(StandardOpenOption.READ).containsAll(options)) throw denied(path);
    return new BytesChannel(sources.read(id(path)).getBytes(UTF_8));
  }

  @Override
  public Map<String, Object> readAttributes(Path path, String attributes, LinkOption... options) {
    return Map.of(
        "isRegularFile", true,
        "isDirectory", false,
        "isSymbolicLink", false,
        "isOther", false,
        "size", 0L,
        "lastModifiedTime", FileTime.fromMillis(0));
  }

  @Override
  public String getMimeType(Path path) {
    return sources.mimeType(((ModulePath) path).text());
  }

  @Override
  public Charset getEncoding(Path path) {
    return UTF_8;
  }

  @Override
  public String getSeparator() {
    return "/";
  }

  @Override
  public void createDirectory(Path directory, FileAttribute<?>... attributes) throws IOException {
    throw denied(directory);
  }

  @Override
  public void delete(Path path) throws IOException {
    throw denied(path);
  }

  @Override
  public DirectoryStream<Path> newDirectoryStream(
      Path directory, DirectoryStream.Filter<? super Path> filter) throws IOException {
    throw denied(directory);
  }

  private static IOException denied(Path path) {
    return new AccessDeniedException(path.toString(), null, "scripts can only import modules");
  }
}
