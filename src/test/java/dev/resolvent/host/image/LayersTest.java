package dev.resolvent.host.image;

import static dev.resolvent.host.image.TestImage.assertFails;
import static dev.resolvent.host.image.TestImage.hostFor;
import static dev.resolvent.host.image.TestImage.load;
import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.host.ContainerImage;
import dev.resolvent.host.ImageHost;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.testing.Served;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How layers stack, and what their links can reach. */
class LayersTest {
  @TempDir Path directory;
  private ContainerImage image;
  private ImageHost host;

  private void stack(TestTar... layers) throws IOException {
    stackBytes(Stream.of(layers).map(TestTar::gzipped).toArray(byte[][]::new));
  }

  private void stackBytes(byte[]... layers) throws IOException {
    image =
        ContainerImage.of(
            new TestImage(layers).writeLayout(Files.createTempDirectory(directory, "layout")));
    host = hostFor(image).build();
  }

  private Url at(String path) {
    return FilePaths.resolve(image.root(), path);
  }

  private String text(String path) {
    byte[] bytes = host.read(at(path));
    assertEquals(bytes != null, host.exists(at(path)), path);
    return bytes == null ? null : new String(bytes, UTF_8);
  }

  private static TestTar layer() {
    return new TestTar();
  }

  @Test
  void upperFilesReplaceLowerOnesAndDirectoriesMerge() throws IOException {
    stack(
        layer().file("d/a", "old").file("d/b", "b"),
        layer().directory(".").directory("./d").file("./d/a", "new").file("/d/c", "c"));
    assertEquals(List.of("new", "b", "c"), List.of(text("d/a"), text("d/b"), text("d/c")));
    assertTrue(host.isDirectory(at("d"), false));
    assertTrue(host.exists(at("d/")));
    assertFalse(host.exists(at("d")));
    assertFalse(host.exists(at("d/a/")));
  }

  @Test
  void aFileAndADirectoryReplaceEachOther() throws IOException {
    stack(
        layer().file("a/x", "").file("b", ""),
        layer().file("a", "file").file("b/y", "y"),
        layer().directory("a"));
    assertNull(text("a"));
    assertNull(text("a/x"));
    assertEquals("y", text("b/y"));
  }

  @Test
  void aWhiteoutHidesAFileOrATreeAndIsItselfHidden() throws IOException {
    stack(
        layer().file("a", "").file("d/e/f", "").file("kept", "k"),
        layer().file(".wh.a", "").file(".wh.d", "").file(".wh.never", ""),
        layer().file("d/e/g", "g"));
    assertEquals(Set.of("kept", "d"), Set.copyOf(host.list(image.root()).orElseThrow()));
    assertEquals(Optional.of(List.of("g")), host.list(at("d/e")));
    assertEquals(Optional.empty(), host.list(at("kept")));
    for (String gone : List.of("a", ".wh.a", "d/e/f")) assertNull(text(gone));
    assertEquals("kg", text("kept") + text("d/e/g"));
  }

  @Test
  void aWhiteoutSparesItsOwnLayer() throws IOException {
    stack(
        layer().file("a", "old").file("d/old", ""),
        layer().file("a", "new").file("d/new", "new").file(".wh.a", "").file(".wh.d", ""));
    assertEquals("newnew", text("a") + text("d/new"));
    assertNull(text("d/old"));
  }

  @Test
  void anOpaqueDirectoryHidesLowerLayersWhereverItsMarkerStands() throws IOException {
    stack(
        layer().file("d/old", "").file("d/sub/old", "").file("beside", "b"),
        layer().file("d/sub/before", "1").file("d/.wh..wh..opq", "").file("d/after", "2"));
    assertNull(text("d/old"));
    assertNull(text("d/sub/old"));
    assertEquals("12b", text("d/sub/before") + text("d/after") + text("beside"));
  }

  @Test
  void symbolicLinksResolveInTheFinishedImage() throws IOException {
    stack(
        layer()
            .symlink("jk/modules", "/opt/v1")
            .symlink("opt/v1/rel.js", "../x.js")
            .file("opt/x.js", "old")
            .symlink("dangling", "gone"),
        layer().file("opt/x.js", "new"));
    assertEquals("new", load("rel", image, host));
    assertEquals(at("opt/x.js"), host.realPath(at("jk/modules/rel.js")));
    assertEquals(at("opt/v1/"), host.realPath(at("jk/modules/")));
    assertNull(text("dangling"));
  }

  @Test
  void anEntryBeneathALinkGoesWhereTheLinkLeads() throws IOException {
    stack(
        layer().symlink("lib", "usr/lib").file("usr/lib/a", "").symlink("up", "../../.."),
        layer().file("lib/b", "b").file("lib/.wh.a", "").file("up/c", "c"));
    assertEquals("bc", text("usr/lib/b") + text("c"));
    assertNull(text("usr/lib/a"));
  }

  @Test
  void aHardLinkKeepsTheContentsThatItWasMadeFrom() throws IOException {
    stack(
        layer().file("a", "first").hardLink("b", "a"),
        layer().hardLink("c", "./a").file("a", "second"),
        layer().file(".wh.b", "").hardLink("d", "/c"));
    assertEquals(List.of("second", "first", "first"), List.of(text("a"), text("c"), text("d")));
  }

  @Test
  void nothingLeadsOutOfTheImage() throws IOException {
    Path secret = Files.writeString(directory.resolve("secret"), "outside");
    String climbing = "../".repeat(20) + secret;
    stack(
        layer()
            .symlink("a", secret.toString())
            .symlink("b", climbing)
            .hardLink("c", secret.toString())
            .hardLink("d", climbing)
            .file("../../e", "inside")
            .symlink("f", "../../../e"));
    for (String link : List.of("a", "b", "c", "d")) assertNull(text(link));
    assertEquals("insideinside", text("e") + text("f"));
  }

  @Test
  void aLoopOfLinksAndAPipeAreErrors() throws IOException {
    stack(layer().symlink("a", "b").symlink("b", "/a").pipe("package.json"));
    assertFails(IO_FAILURE, "form a loop", () -> host.exists(at("a")));
    assertFails(IO_FAILURE, "not a regular file", () -> host.manifest(at("package.json")));
  }

  @Test
  void namesMayBeLongOrUnusual() throws IOException {
    String name = "d".repeat(200) + "/日本 #?%~[é]";
    stack(layer().file("jk/modules/" + name + ".js", "found"));
    assertEquals("found", load(name, image, host));
  }

  @Test
  void filesThatAreNotKeptInMemoryAreReadFromTheLayer() throws IOException {
    byte[] large = new byte[(2 << 20) + 7];
    new Random(1).nextBytes(large);
    stackBytes(
        layer().file("first", "1").file("jk/modules/large.js", large).gzipped(),
        layer().file("x", "x").file("y".repeat(150), "plain").plain());
    assertArrayEquals(large, host.read(at("jk/modules/large.js")));
    assertEquals("plain", text("y".repeat(150)));
  }

  @Test
  void aLayerThatChangesAfterItWasVerifiedIsNoticed() throws IOException {
    byte[] original = layer().file("a", "good").plain();
    image = ContainerImage.of(new TestImage(original).writeLayout(directory));
    host = hostFor(image).build();
    assertEquals("good", text("a"));
    Files.write(directory.resolve(TestImage.blobPath(original)), layer().file("a", "evil").plain());
    assertFails(IO_FAILURE, "has changed", () -> text("a"));
  }

  @Test
  void aLayerMayBeEmptyUnpaddedOrInSeveralGzipMembers() throws IOException {
    byte[] whole = layer().file("b", "2").file("c", "3").plain();
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.write(Served.gzip(Arrays.copyOf(whole, 1024)));
    members.write(Served.gzip(Arrays.copyOfRange(whole, 1024, whole.length)));
    stackBytes(
        new byte[0],
        layer().gzipped(),
        Arrays.copyOf(layer().file("a", "1").plain(), 513),
        members.toByteArray());
    assertEquals("123", text("a") + text("b") + text("c"));
  }

  @Test
  void aTruncatedLayerIsAnError() throws IOException {
    byte[] tar = layer().file("a", "x".repeat(1000)).file("b", "").plain();
    byte[] gzip = Served.gzip(tar);
    for (byte[] cut :
        List.of(
            Arrays.copyOf(tar, 900),
            Arrays.copyOf(tar, 1600),
            Arrays.copyOf(gzip, gzip.length / 2),
            Arrays.copyOf(gzip, gzip.length - 3))) {
      stackBytes(cut);
      assertFails(IO_FAILURE, TestImage.digest(cut) + ": it is truncated", () -> text("a"));
    }
  }

  @ParameterizedTest
  @CsvSource({"28b52ffd00, zstd", "fd377a585a00, xz", "425a6839314159265359, bzip2"})
  void anUnsupportedCompressionIsNamed(String start, String name) throws IOException {
    stackBytes(java.util.HexFormat.of().parseHex(start));
    assertFails(IO_FAILURE, name + ", is unsupported", () -> text("a"));
  }

  @Test
  void damageGivesOnlyCodedErrors() throws IOException {
    byte[] sound =
        layer()
            .file("jk/modules/" + "n".repeat(120), "text")
            .symlink("l", "jk")
            .hardLink("h", "l")
            .plain();
    Random random = new Random(7);
    int refused = 0;
    for (int round = 0; round < 150; round++) {
      byte[] damaged = sound.clone();
      for (int i = 0; i < 3; i++) damaged[random.nextInt(3072)] = (byte) random.nextInt(256);
      stackBytes(damaged);
      try {
        text("l/modules/" + "n".repeat(120));
      } catch (ResolveException e) {
        assertTrue(Set.of(IO_FAILURE, LIMIT_EXCEEDED).contains(e.code()), e.toString());
        refused++;
      }
    }
    assertTrue(refused > 50, "refused " + refused);
  }

  @Test
  void theLimitsAreEnforced() throws IOException {
    stack(layer().file("a", "").file("b", ""), layer().file("c/d", new byte[100_000]));
    assertTrue(hostFor(image).limits(4, 200_000).build().exists(at("a")));
    assertFails(
        LIMIT_EXCEEDED,
        "entries than the limit of 3",
        () -> hostFor(image).limits(3, 200_000).build().exists(at("a")));
    assertFails(
        LIMIT_EXCEEDED,
        "limit of 50,000 bytes",
        () -> hostFor(image).limits(4, 50_000).build().exists(at("a")));

    stackBytes(Served.gzip(new byte[1 << 20]));
    assertFails(
        LIMIT_EXCEEDED,
        "limit of 50,000 bytes",
        () -> hostFor(image).limits(4, 50_000).build().exists(at("a")));
    stack(layer().file("n".repeat(5000), ""));
    assertFails(LIMIT_EXCEEDED, "limit of 4,096 characters", () -> text("a"));
    stack(layer().longName("n".repeat(300_000)).file("n", ""));
    assertFails(LIMIT_EXCEEDED, "header is larger", () -> text("a"));
    stackBytes(new byte[257][0]);
    assertFails(LIMIT_EXCEEDED, "limit of 256 layers", () -> text("a"));
  }

  @Test
  void anEntryThatDeclaresTooMuchIsRefusedUnread() throws IOException {
    var entry = new org.apache.commons.compress.archivers.tar.TarArchiveEntry("huge");
    entry.setSize(3L << 30);
    byte[] header = new byte[512];
    entry.writeEntryHeader(header);
    stackBytes(header);
    assertFails(LIMIT_EXCEEDED, "limit of 2,147,483,648 bytes", () -> text("huge"));
  }

  @Test
  void aManifestInAnImageFollowsTheUsualRules() throws IOException {
    stack(
        layer()
            .file("a/package.json", "{\"module\":\"m\"}".getBytes(UTF_16LE))
            .file("b/package.json", "{,}")
            .file("c/package.json", new byte[(32 << 20) + 1]));
    assertEquals("m", host.manifest(at("a/package.json")).string("module"));
    assertFails(
        INVALID_PACKAGE_CONFIGURATION, "b/package.json", () -> host.manifest(at("b/package.json")));
    assertFails(LIMIT_EXCEEDED, "limit of 32 MiB", () -> host.manifest(at("c/package.json")));
  }

  @Test
  void entriesThatLeadNowhereAreLeftOut() throws IOException {
    stack(
        layer()
            .file("d/a", "a")
            .symlink("dot", "./d/./a")
            .symlink("empty", "")
            .hardLink("ofFolder", "d")
            .hardLink("throughFile", "d/a/x"));
    assertEquals("a", text("dot"));
    for (String absent : List.of("empty", "ofFolder/a", "throughFile")) assertNull(text(absent));
  }
}
