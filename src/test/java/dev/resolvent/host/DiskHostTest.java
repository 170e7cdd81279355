package dev.resolvent.host;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.testing.Errors.assertFails;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.resolvent.driver.Resolver;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Disks;
import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskHostTest {
  @TempDir Path directory;
  private final DiskHost disk = Disks.inUse();

  @Test
  void tellsFilesFromDirectories() {
    Url root = Trees.write(directory, "lib/a.js", "text", "odd/package.json/x", "");
    assertTrue(
        disk.exists(root.resolve("lib/a.js?query#fragment"))
            && disk.exists(root.resolve("lib/"))
            && disk.exists(Url.parse("builtin:fs")));
    for (String absent :
        List.of(
            "lib",
            "lib/a.js/",
            "lib/a.js/b",
            "none/b",
            "lib%2Fa.js",
            "a%00",
            "x".repeat(300),
            "https://example.com/",
            "//machine/share/a")) {
      assertFalse(disk.exists(root.resolve(absent)), absent);
    }
    assertNull(disk.manifest(root.resolve("odd/package.json")));
    assertArrayEquals("text".getBytes(UTF_8), disk.read(root.resolve("lib//%61.js")));
    assertEquals(root.resolve("lib/a.js"), disk.realPath(root.resolve("lib//%61.js")));
  }

  @Test
  void answersAlikeOnceItHasListedADirectory() throws IOException {
    Url root =
        Trees.write(
            directory,
            """
        --- a.js
        --- B.js
        --- lib/c.js
        """);
    Files.createSymbolicLink(directory.resolve("loop"), Path.of("loop"));
    for (int i = 0; i < 100; i++) assertFalse(disk.exists(root.resolve("none" + i)));
    for (String name : List.of("a.js", "B.js", "b.js", "lib/", "lib/c.js")) {
      assertEquals(Files.exists(directory.resolve(name)), disk.exists(root.resolve(name)), name);
    }
    assertFails(IO_FAILURE, () -> disk.exists(root.resolve("loop")));

    // Only an answer from the listing can miss a file that nobody has asked for yet.
    Trees.write(directory, "later.js", "");
    assertFalse(disk.exists(root.resolve("later.js")));
    assertTrue(disk.recheck(List.of(root.resolve("later.js"))));
    assertTrue(disk.exists(root.resolve("later.js")));
  }

  @Test
  void readsAFileThatHasGrownSinceItWasFound() {
    Url manifest = Trees.write(directory, "package.json", "{}").resolve("package.json");
    assertTrue(disk.exists(manifest));
    Trees.write(directory, "package.json", "{\"name\": \"grown\"}");
    assertEquals("grown", disk.manifest(manifest).string("name"));
  }

  @Test
  void remembersUntilItIsInvalidated() throws IOException {
    Url root = Trees.write(directory, "a.js", "");
    Resolver resolver = Resolver.of(Node.cjs(), disk);
    assertEquals("a.js", resolver.resolve("./a", root).url().name());
    Files.move(directory.resolve("a.js"), directory.resolve("a.json"));
    assertEquals("a.js", resolver.resolve("./a", root).url().name());
    disk.invalidate();
    assertEquals("a.json", resolver.resolve("./a", root).url().name());
  }

  @Test
  void invalidatingOneUrlSeesThroughLinksAndKeepsOtherManifests() throws IOException {
    Url root =
        Trees.write(directory, "real/package.json", "{\"name\":\"old\"}", "package.json", "{}");
    Files.createSymbolicLink(directory.resolve("link"), Path.of("real"));
    Manifest other = disk.manifest(root.resolve("package.json"));
    assertEquals("old", disk.manifest(root.resolve("real/package.json")).string("name"));
    Trees.write(directory, "real/package.json", "{\"name\":\"new\"}");
    disk.invalidate(root.resolve("link"));
    assertEquals("new", disk.manifest(root.resolve("real/package.json")).string("name"));
    assertSame(other, disk.manifest(root.resolve("package.json")));
  }

  @Test
  void noThreadGetsAnAnswerFromBeforeAFinishedInvalidation() throws Exception {
    int versions = 150;
    Url root =
        Trees.write(
            directory,
            IntStream.rangeClosed(0, versions)
                .boxed()
                .collect(Collectors.toMap(String::valueOf, i -> "")));
    Trees.write(directory, "package.json", "{\"main\":\"0\"}");
    Resolver resolver = Resolver.of(Node.cjs(), disk);
    AtomicInteger published = new AtomicInteger();
    ExecutorService threads = Executors.newFixedThreadPool(4);
    Runnable reader =
        () -> {
          for (int oldest = 0; oldest < versions && !Thread.currentThread().isInterrupted(); ) {
            oldest = published.get();
            assertTrue(Integer.parseInt(resolver.resolve("./", root).url().name()) >= oldest);
          }
        };
    try {
      List<Future<?>> readers =
          Stream.<Future<?>>generate(() -> threads.submit(reader)).limit(4).toList();
      for (int version = 1; version <= versions; version++) {
        Path next = Files.writeString(directory.resolve("next"), "{\"main\":\"" + version + "\"}");
        Files.move(next, directory.resolve("package.json"), StandardCopyOption.ATOMIC_MOVE);
        if (version % 2 == 0) disk.invalidate();
        else disk.invalidate(root.resolve("package.json"));
        published.set(version);
      }
      for (Future<?> finished : readers) finished.get();
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void aLinkLoopIsAFailureAndADanglingLinkIsAbsent() throws IOException {
    Url root = Trees.write(directory);
    Files.createSymbolicLink(directory.resolve("loop"), Path.of("loop"));
    Files.createSymbolicLink(directory.resolve("dangling"), Path.of("none"));
    assertFails(
        IO_FAILURE,
        () -> Resolver.of(Node.cjs(), disk).resolve("./loop/a", root),
        root + "loop",
        "form a loop");
    assertFalse(disk.exists(root.resolve("dangling")));
  }

  @Test
  void aLinkThroughAFileIsAbsent() throws IOException {
    Url root = Trees.write(directory, "file", "");
    Files.createSymbolicLink(directory.resolve("link"), Path.of("file/inside"));
    assertFalse(disk.exists(root.resolve("link")));
  }

  @Test
  void aNamedPipeIsNotOpened() {
    Url root = Trees.write(directory);
    Processes.succeed(directory, "mkfifo", "package.json");
    assertFails(
        IO_FAILURE,
        () -> Resolver.of(Node.cjs(), disk).resolve("./a", root),
        root + "package.json",
        "not a regular file");
  }

  @Test
  void aFileThatVanishesIsAFailureOnce() throws IOException {
    Url manifest = Trees.write(directory, "package.json", "{}").resolve("package.json");
    assertTrue(disk.exists(manifest));
    Files.delete(directory.resolve("package.json"));
    assertFails(IO_FAILURE, () -> disk.manifest(manifest), manifest.toString(), "deleted");
    assertNull(disk.manifest(manifest));
  }

  @Test
  void aMalformedManifestIsNotRemembered() {
    Url manifest =
        Trees.write(directory, "package.json", "{\n  \"name\": \"a\",\n}").resolve("package.json");
    assertFails(
        INVALID_PACKAGE_CONFIGURATION,
        () -> disk.manifest(manifest),
        manifest.toString(),
        "line 2, column 14",
        "trailing comma");
    Trees.write(directory, "package.json", "{\"name\": \"a\"}");
    assertEquals("a", disk.manifest(manifest).string("name"));
  }

  @Test
  void aConfinedHostSeesNothingOutsideItsRoots() throws IOException {
    Url root =
        Trees.write(
            directory,
            """
        --- app/a.js
        --- app-secret/b.js
        --- package.json
        {}
        """);
    Files.createSymbolicLink(directory.resolve("app/out"), Path.of("../app-secret"));
    DiskHost confined = DiskHost.builder().roots(directory.resolve("app")).build();
    assertTrue(confined.exists(root.resolve("app/a.js")));
    for (String outside :
        List.of(
            "app-secret/b.js",
            "app/out/b.js",
            "app/%2E%2E/package.json",
            "app/..%2Fpackage.json")) {
      assertNull(confined.read(root.resolve(outside)), outside);
    }
    assertEquals(root.resolve("app/out/b.js"), confined.realPath(root.resolve("app/out/b.js")));
    assertFails(
        IO_FAILURE, () -> DiskHost.builder().roots(directory.resolve("none")).build(), "none");
  }

  @Test
  void followsWindowsRules() throws IOException {
    try (FileSystem windows =
        Jimfs.newFileSystem(
            Configuration.windows().toBuilder()
                .setRoots("C:\\", "D:\\", "\\\\server\\share\\")
                .build())) {
      Url app =
          Trees.write(
              windows.getPath("C:\\my app"), "lib\\a.js", "", "node_modules\\p\\index.js", "");
      Trees.write(windows.getPath("D:\\"), "d.js", "");
      Url share =
          Trees.write(windows.getPath("\\\\server\\share\\app"), "node_modules\\q\\index.js", "");
      Resolver cjs = Resolver.of(Node.cjs(), DiskHost.of(windows));
      assertEquals("file:///C:/my%20app/lib/a.js", cjs.resolve(".\\lib\\a", app).url().toString());
      assertEquals("file:///D:/d.js", cjs.resolve("D:\\d", app).url().toString());
      assertEquals(
          "file://server/share/app/node_modules/q/index.js",
          cjs.resolve("q", share).url().toString());
      assertTrue(cjs.tryResolve("P", app).isPresent());
      for (String absent : List.of("none", "./a*b", "E:\\a", "./D:d.js")) {
        assertEquals(Optional.empty(), cjs.tryResolve(absent, app), absent);
      }
      assertEquals(Optional.empty(), cjs.tryResolve("none", share));
      assertTrue(Resolver.of(Node.esm(), DiskHost.of(windows)).tryResolve("p", app).isPresent());
    }
  }

  @Test
  void followsMacRules() throws IOException {
    try (FileSystem mac = Jimfs.newFileSystem(Configuration.osX())) {
      Url app = Trees.write(mac.getPath("/app"), "Cafe\u0301.js", "");
      Resolver cjs = Resolver.of(Node.cjs(), DiskHost.of(mac));
      // As in Node.js, the result keeps the spelling of the import.
      assertEquals("caf%C3%A9.js", cjs.resolve("./caf\u00e9", app).url().name());
    }
  }

  @Test
  void invalidatesAManifestUnderAnotherSpellingOfItsPath() throws IOException {
    try (FileSystem mac = Jimfs.newFileSystem(Configuration.osX())) {
      Url app = Trees.write(mac.getPath("/app"), "Caf\u00e9/package.json", "{}");
      DiskHost disk = DiskHost.of(mac);
      Url manifest = app.resolve("Caf\u00e9/package.json");
      assertEquals(Manifest.parse("{}"), disk.manifest(manifest));
      Files.writeString(manifest.toPath(mac), "[]");
      disk.invalidate(app.resolve("cafe\u0301"));
      assertEquals(Manifest.parse("[]"), disk.manifest(manifest));
    }
  }

  @Test
  void findsALongPathAndMissesOneFarBeyondIt() throws IOException {
    try (FileSystem unix = Jimfs.newFileSystem(Configuration.unix())) {
      String deep = "folder/".repeat(400);
      Url app = Trees.write(unix.getPath("/app"), deep + "a.js", "");
      DiskHost disk = DiskHost.of(unix);
      assertFalse(disk.exists(app.resolve(deep + "b/".repeat(500_000))));
      assertTrue(disk.exists(app.resolve(deep + "a.js")));
    }
  }
}
