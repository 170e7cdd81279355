package dev.resolvent.host.cache;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/**
 * Adds files to a cache on disk. Each is written under {@code tmp/} and renamed into place, so that
 * no killed process, full disk or second writer lets a reader see half of one.
 */
public final class Drafts {
  private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

  /** Writes a file. */
  public interface Writing {
    void writeTo(Path file) throws IOException;
  }

  private final Path cache;

  public Drafts(Path cache) {
    this.cache = cache;
  }

  /** A name that no other thread or process has. The caller deletes the file. */
  public Path newDraft() throws IOException {
    Path folder = cache.resolve("tmp");
    if (!Files.isDirectory(folder)) {
      createPrivately();
      Files.createDirectories(folder);
    }
    return folder.resolve(UUID.randomUUID() + ".part");
  }

  /** Adds a file, and has it reach the disk first. */
  public void publish(String path, Writing contents) throws IOException {
    publishUnflushed(
        path,
        draft -> {
          contents.writeTo(draft);
          try (FileChannel written = FileChannel.open(draft, WRITE)) {
            written.force(true);
          }
        });
  }

  /** Adds a file whose readers notice if a loss of power has damaged it. */
  public void publishUnflushed(String path, Writing contents) throws IOException {
    Path draft = newDraft();
    try {
      contents.writeTo(draft);
      Path target = cache.resolve(path);
      Path folder = requireNonNull(target.getParent());
      if (!Files.isDirectory(folder)) Files.createDirectories(folder);
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Creates the cache for its owner alone, because it may hold what took a password to fetch. */
  private void createPrivately() throws IOException {
    if (Files.isDirectory(cache)
        || !cache.getFileSystem().supportedFileAttributeViews().contains("posix")) return;
    Files.createDirectories(
        cache, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
  }

  /** Removes what killed processes have left. */
  public void sweep() {
    Instant oldest = Instant.now().minus(ABANDONED_AFTER);
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(cache.resolve("tmp"), "*.part")) {
      for (Path draft : drafts) {
        if (Files.getLastModifiedTime(draft).toInstant().isBefore(oldest))
          Files.deleteIfExists(draft);
      }
    } catch (IOException | DirectoryIteratorException e) {
      // Another process has just finished with a draft. The next sweep gets the rest.
    }
  }
}
