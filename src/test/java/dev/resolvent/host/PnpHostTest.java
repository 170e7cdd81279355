package dev.resolvent.host;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.testing.Errors.assertFails;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.batch.ProcessContext;
import dev.resolvent.batch.Session;
import dev.resolvent.driver.AsyncResolver;
import dev.resolvent.driver.Resolver;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import dev.resolvent.testing.YarnInstall;
import dev.resolvent.testing.Zips;
import dev.resolvent.url.Url;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PnpHostTest {
  @TempDir Path folder;
  private final PnpHost host = PnpHost.of(DiskHost.create());

  @AfterEach
  void closeHost() {
    host.close();
  }

  @Test
  void listsAndReadsThroughVirtualFoldersAndZipFiles() throws IOException {
    Zips.write(folder.resolve("a.zip"), Map.of("lib/x y.js", "x", "lib/z/z.js", "", "lib.js", ""));
    Url zip = Url.of(folder).asDirectory().resolve("b/__virtual__/a-1f/1/a.zip/");
    assertEquals(Optional.of(List.of("x y.js", "z")), host.list(zip.resolve("lib/")));
    assertEquals(Optional.empty(), host.list(zip.resolve("li/")));
    assertArrayEquals(new byte[] {'x'}, host.read(zip.resolve("lib/x%20y.js?raw")));
    assertNull(host.read(zip.resolve("lib")));
  }

  @Test
  void aDirectoryMayHaveTheNameOfAZipFile() throws IOException {
    Url root = Trees.write(folder, "a.zip/x.js", "x");
    Zips.write(folder.resolve("a.zip/b.zip"), Map.of("y.js", "y"));
    assertEquals("x", host.text(root.resolve("a.zip/x.js")));
    assertEquals("y", host.text(root.resolve("a.zip/b.zip/y.js")));
  }

  @Test
  void aConfinedHostStaysConfined() throws IOException {
    Url app = Trees.write(folder.resolve("app"), "main.js", "");
    Zips.write(folder.resolve("a.zip"), Map.of("x.js", ""));
    try (PnpHost confined = PnpHost.of(DiskHost.builder().roots(folder.resolve("app")).build())) {
      for (String path : List.of("../a.zip/x.js", "__virtual__/1f/1/a.zip/x.js")) {
        assertNotNull(host.read(app.resolve(path)));
        assertNull(confined.read(app.resolve(path)));
      }
    }
  }

  @Test
  void aDamagedZipFileIsNamedAndIsNeverAbsent() throws IOException {
    byte[] whole = stored("x.js", "some text");
    byte[] altered = new String(whole, ISO_8859_1).replace("some", "same").getBytes(ISO_8859_1);
    Url file = Url.of(folder.resolve("a.zip"));
    for (byte[] bytes : List.of(new byte[0], Arrays.copyOf(whole, whole.length - 30), altered)) {
      Files.write(file.toPath(), bytes);
      for (Host files :
          List.of(DiskHost.create(), MemoryHost.builder().file(file, bytes).build())) {
        try (PnpHost zipped = PnpHost.of(files)) {
          assertFails(
              IO_FAILURE, () -> zipped.read(file.asDirectory().resolve("x.js")), file.toString());
        }
      }
    }
  }

  private static byte[] stored(String name, String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      CRC32 sum = new CRC32();
      sum.update(text.getBytes(UTF_8));
      ZipEntry entry = new ZipEntry(name);
      entry.setMethod(ZipEntry.STORED);
      entry.setSize(text.length());
      entry.setCrc(sum.getValue());
      zip.putNextEntry(entry);
      zip.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  void aManifestThatInflatesTooFarPassesTheLimit() throws IOException {
    Url zip =
        Url.of(Zips.write(folder.resolve("a.zip"), Map.of("package.json", " ".repeat(33 << 20))));
    assertFails(
        LIMIT_EXCEEDED, () -> host.manifest(zip.asDirectory().resolve("package.json")), "32 MiB");
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "It counts open files in /proc")
  void fewFilesStayOpenHoweverManyThreadsRead() throws IOException {
    YarnInstall yarn = new YarnInstall(folder);
    for (int i = 0; i < 100; i++) yarn.zip("p" + i, "x.js", "p" + i);
    IntStream.range(0, 1_000)
        .parallel()
        .mapToObj(i -> "p" + i % 100)
        .forEach(
            name ->
                assertEquals(
                    name,
                    host.text(Url.of(yarn.zipOf(name).resolve("node_modules/" + name + "/x.js")))));
    assertEquals(32, openFiles());
    host.close();
    assertEquals(0, openFiles());
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "It counts open files in /proc")
  void aResolverThatMakesItsOwnHostLeavesNothingOpen() throws IOException {
    Url root = Url.of(folder).asDirectory();
    Zips.write(folder.resolve("a.zip"), Map.of("package.json", "{\"main\": \"x.js\"}", "x.js", ""));
    Resolver now = Resolver.withPlugAndPlay(Node.cjs(), DiskHost.create(), root);
    AsyncResolver later =
        AsyncResolver.withPlugAndPlay(Node.cjs(), DiskHost.create(), root, Runnable::run);
    assertEquals("x.js", now.resolve("./a.zip/", root).url().name());
    assertEquals("x.js", later.resolve("./a.zip/", root).join().url().name());
    assertEquals(0, openFiles());
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "It counts open files in /proc")
  void aSessionClosesTheZipFilesThatItHasRead() throws IOException {
    YarnInstall yarn = new YarnInstall(folder);
    yarn.zip("a", "index.js", "").cached("a").write("a");
    try (Session session = new Session(ProcessContext.none())) {
      session.respond(
          JsonValue.of(
              Map.of("algorithm", "node-cjs", "specifier", "a", "parent", yarn.root().toString())));
      assertEquals(1, openFiles());
    }
    assertEquals(0, openFiles());
  }

  private int openFiles() throws IOException {
    Path real = folder.toRealPath();
    int count = 0;
    try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
      for (Path descriptor : descriptors.toList()) {
        if (descriptor.toFile().getCanonicalFile().toPath().startsWith(real)) count++;
      }
    }
    return count;
  }

  @Test
  void aLinkToAZipFileIsFollowedAndAVirtualFolderStays() throws IOException {
    Url root = Trees.write(folder);
    Zips.write(folder.resolve("real.zip"), Map.of("x.js", ""));
    Zips.write(folder.resolve("blob"), Map.of("x.js", ""));
    Files.createSymbolicLink(folder.resolve("link.zip"), Path.of("real.zip"));
    Files.createSymbolicLink(folder.resolve("unnamed.zip"), Path.of("blob"));
    assertEquals(root.resolve("real.zip/x.js"), host.realPath(root.resolve("link.zip/x.js")));
    for (String path :
        List.of("link.zip/gone.js", "unnamed.zip/x.js", "__virtual__/a-1f/0/real.zip/x.js"))
      assertEquals(root.resolve(path), host.realPath(root.resolve(path)));
  }

  @Test
  void aZipFileIsReadOnceItAppearsAndAgainOnceItsFolderHasChanged() throws IOException {
    Url root = Trees.write(folder, "cache/other.js", "");
    DiskHost disk = DiskHost.create();
    try (PnpHost zipped = PnpHost.keepingNothingOpen(disk)) {
      assertSame(zipped, PnpHost.keepingNothingOpen(zipped));
      Url file = root.resolve("cache/a.zip/x.js");
      assertFalse(zipped.exists(file));
      Zips.write(folder.resolve("cache/a.zip"), Map.of("x.js", "x"));
      assertArrayEquals(new byte[] {'x'}, zipped.read(file));
      Zips.write(folder.resolve("cache/a.zip"), Map.of("y.js", ""));
      assertFails(IO_FAILURE, () -> zipped.read(file), "has changed");
      assertFails(IO_FAILURE, () -> zipped.openStream(file), "x.js");
      disk.invalidate(root.resolve("cache/"));
      assertFalse(zipped.exists(file));
      Zips.write(folder.resolve("cache/a.zip"), Map.of("x.js", ""));
      disk.invalidate();
      assertTrue(zipped.exists(file));
    }
  }
}
