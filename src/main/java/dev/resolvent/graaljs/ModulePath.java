package dev.resolvent.graaljs;

import dev.resolvent.url.Url;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import org.jspecify.annotations.Nullable;

/**
 * A module's id, or a specifier, as one name with no parts. GraalJS passes each import as written
 * to {@link #resolveSibling(String)} of the importer's path, and that is where Resolvent comes in.
 *
 * @param text the id or specifier
 * @param importer the path of the module that wrote the specifier, if GraalJS has told it
 */
record ModulePath(String text, @Nullable String importer) implements Path {
  @Override
  public Path resolveSibling(String specifier) {
    return new ModulePath(specifier, text);
  }

  @Override
  public URI toUri() {
    return Url.parse(Glue.idOf(text)).toUri();
  }

  /** Stack traces show this, so it leaves out the prefix that marks the body of a module. */
  @Override
  public String toString() {
    return Glue.idOf(text);
  }

  @Override
  public boolean isAbsolute() {
    return true;
  }

  @Override
  public @Nullable Path getRoot() {
    return null;
  }

  @Override
  public @Nullable Path getParent() {
    return null;
  }

  @Override
  public Path getFileName() {
    return new ModulePath(Glue.idOf(text), null);
  }

  @Override
  public int getNameCount() {
    return 1;
  }

  @Override
  public Path getName(int index) {
    return subpath(index, index + 1);
  }

  @Override
  public Path subpath(int begin, int end) {
    if (begin != 0 || end != 1) throw new IllegalArgumentException(text + " has one name");
    return this;
  }

  @Override
  public boolean startsWith(Path other) {
    return equals(other);
  }

  @Override
  public boolean endsWith(Path other) {
    return equals(other);
  }

  @Override
  public Path normalize() {
    return this;
  }

  @Override
  public Path resolve(Path other) {
    return other;
  }

  @Override
  public Path relativize(Path other) {
    return other;
  }

  @Override
  public Path toAbsolutePath() {
    return this;
  }

  @Override
  public Path toRealPath(LinkOption... options) {
    throw new UnsupportedOperationException("Only the file system resolves a path");
  }

  @Override
  public int compareTo(Path other) {
    return text.compareTo(other.toString());
  }

  @Override
  public FileSystem getFileSystem() {
    throw new UnsupportedOperationException("A module lies in no java.nio file system");
  }

  @Override
  public WatchKey register(
      WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers) {
    throw new UnsupportedOperationException("A module cannot be watched");
  }
}
