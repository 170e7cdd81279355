package dev.resolvent.host.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheFolderTest {
  @Test
  void aFolderThatCannotBeSpelledIsACodedError() {
    Map<String, String> environment = Map.of("XDG_CACHE_HOME", "/a\0b");
    assertEquals(
        ErrorCode.IO_FAILURE,
        assertThrows(ResolveException.class, () -> CacheFolder.of(environment, "images")).code());
  }

  @Test
  void followsThePlatform(@TempDir Path home) {
    Map<String, String> environment =
        Map.of(
            "HOME",
            home.toString(),
            "LOCALAPPDATA",
            home.resolve("local").toString(),
            "XDG_CACHE_HOME",
            "relative");
    assertEquals(home.resolve(".cache"), CacheFolder.platformFolder(environment, "Linux"));
    assertEquals(
        home.resolve("Library/Caches"), CacheFolder.platformFolder(environment, "Mac OS X"));
    assertEquals(home.resolve("local"), CacheFolder.platformFolder(environment, "Windows 11"));
    assertEquals(
        home.resolve("resolvent/images"),
        CacheFolder.of(Map.of("XDG_CACHE_HOME", home.toString()), "images"));
  }
}
