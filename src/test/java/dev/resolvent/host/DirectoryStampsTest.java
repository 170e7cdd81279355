package dev.resolvent.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.driver.Resolver;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Disks;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** "Not found" stays true in directories that are old enough for their times to be trusted. */
class DirectoryStampsTest {
  private static final FileTime OLD = FileTime.fromMillis(1_600_000_000_123L);

  @TempDir Path directory;
  private final Resolver resolver = Resolver.of(Node.cjs(), Disks.inUse());

  private Path folder(String name, FileTime time, String... files) throws IOException {
    Path folder = Files.createDirectories(directory.resolve(name));
    for (String file : files) Files.writeString(folder.resolve(file), "");
    return Files.setLastModifiedTime(folder, time);
  }

  private boolean finds(String specifier) {
    return resolver.tryResolve(specifier, Url.of(directory.resolve("src/main.js"))).isPresent();
  }

  /** On the native path, the first failure takes the stamp and the second relies on it. */
  private void missTwice() {
    for (int i = 0; i < 2; i++) assertFalse(finds("./a"));
  }

  @Test
  void aNewFileIsFound() throws IOException {
    Path src = folder("src", OLD);
    missTwice();
    Files.writeString(src.resolve("a.js"), "");
    assertTrue(finds("./a"));
  }

  @Test
  void aFileThatCameBeforeTheFirstFailureIsFound() throws IOException {
    folder("src", OLD, "a.json", "b.json");
    assertTrue(finds("./a") && finds("./b"));
    folder("src", FileTime.fromMillis(OLD.toMillis() + 1), "a.js", "c.js");
    assertTrue(finds("./a.js") && finds("./c"));
  }

  @Test
  void anotherDirectoryOfTheSameAgeIsNoticed() throws IOException {
    Path src = folder("src", OLD);
    Path other = folder("other", OLD, "a.js");
    missTwice();
    Files.move(src, directory.resolve("earlier"));
    Files.setLastModifiedTime(Files.move(other, src), OLD);
    assertTrue(finds("./a"));
  }

  @Test
  void aTimeInWholeSecondsIsNotTrusted() throws IOException {
    FileTime fixed = FileTime.fromMillis(499_162_500_000L);
    folder("src", fixed);
    missTwice();
    folder("src", fixed, "a.js");
    assertTrue(finds("./a"));
  }

  @Test
  void aNewLoopOfLinksIsAFailure() throws IOException {
    Path src = folder("src", OLD);
    missTwice();
    Files.createSymbolicLink(src.resolve("a.js"), Path.of("a.js"));
    assertEquals(
        ErrorCode.IO_FAILURE, assertThrows(ResolveException.class, () -> finds("./a")).code());
  }

  /** This is the limit that the manual states, and it shows that the stamp is used at all. */
  @Test
  void aRestoredTimeHidesAFile() throws IOException {
    folder("src", OLD);
    missTwice();
    folder("src", OLD, "a.js");
    assertFalse(finds("./a"));
  }
}
