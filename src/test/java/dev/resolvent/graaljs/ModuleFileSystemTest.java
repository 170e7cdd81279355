package dev.resolvent.graaljs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What GraalJS does not ask of the file system today, but another version might. */
class ModuleFileSystemTest {
  private final ModuleFileSystem files = new ModuleFileSystem(null);
  private final Path path = files.parsePath("file:///a/b.js");

  @Test
  void nothingCanBeWrittenOrExecuted() {
    for (AccessMode mode : Set.of(AccessMode.WRITE, AccessMode.EXECUTE)) {
      assertThrows(AccessDeniedException.class, () -> files.checkAccess(path, Set.of(mode)));
    }
    assertThrows(
        AccessDeniedException.class,
        () -> files.newByteChannel(path, Set.of(StandardOpenOption.WRITE)));
  }

  @Test
  void aPathIsOneName() {
    assertEquals(path, path.getName(0));
    assertThrows(IllegalArgumentException.class, () -> path.getName(1));
    assertThrows(IllegalArgumentException.class, () -> path.subpath(0, 2));
  }
}
