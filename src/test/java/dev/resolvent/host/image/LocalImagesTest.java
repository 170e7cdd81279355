package dev.resolvent.host.image;

import static dev.resolvent.host.image.TestImage.assertFails;
import static dev.resolvent.host.image.TestImage.digest;
import static dev.resolvent.host.image.TestImage.hostFor;
import static dev.resolvent.host.image.TestImage.json;
import static dev.resolvent.host.image.TestImage.load;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.resolvent.batch.ProcessContext;
import dev.resolvent.batch.Session;
import dev.resolvent.driver.Resolver;
import dev.resolvent.host.ContainerImage;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.ImageHost;
import dev.resolvent.jk.Jk;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.Served;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Images on disk: unpacked directories, layouts and archives. */
class LocalImagesTest {
  private static final TestImage ONE = new TestImage(TestTar.module("x.js", "one"));
  private static final TestImage TWO = new TestImage(TestTar.module("x.js", "two"));

  @TempDir Path directory;

  private ContainerImage file(byte[] bytes) throws IOException {
    return ContainerImage.of(Files.write(Files.createTempFile(directory, "a #%", ".tar"), bytes));
  }

  private static TestTar archive(Map<String, byte[]> files) {
    TestTar tar = new TestTar();
    files.forEach(tar::file);
    return tar;
  }

  /** Links its layer, as Docker does with one that two images share. */
  private static TestTar saved(byte[] layer, String layerDigest) {
    byte[] config = json(Map.of("rootfs", Map.of("diff_ids", List.of(layerDigest))));
    String name = digest(config).substring(7) + ".json";
    return new TestTar()
        .file("a/layer.tar", layer)
        .symlink("b/layer.tar", "../a/layer.tar")
        .file(name, config)
        .file(
            "manifest.json",
            json(
                List.of(
                    Map.of(
                        "Config",
                        name,
                        "RepoTags",
                        List.of("r.example/lib:1"),
                        "Layers",
                        List.of("b/layer.tar")))));
  }

  @Test
  void anUnpackedImageGivesFileUrlsAndKeepsItsLinksInside() throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
      Path modules = Files.createDirectories(disk.getPath("/image/jk/modules"));
      Files.writeString(disk.getPath("/image/x.js"), "inside");
      Files.writeString(disk.getPath("/x.js"), "outside");
      Files.writeString(disk.getPath("/secret.js"), "outside");
      Files.createSymbolicLink(modules.resolve("absolute.js"), disk.getPath("/x.js"));
      Files.createSymbolicLink(modules.resolve("climbing.js"), disk.getPath("../../../x.js"));
      Files.createSymbolicLink(modules.resolve("root"), disk.getPath("/"));
      ContainerImage image = ContainerImage.of(disk.getPath("/image"));
      ImageHost host = hostFor(image).outside(DiskHost.of(disk)).build();

      assertEquals("file:///image/", image.root().toString());
      for (String name : List.of("absolute", "climbing", "root/x")) {
        assertEquals("inside", load(name, image, host));
      }
      assertFails(
          MODULE_NOT_FOUND,
          "file:///image/jk/modules/root/secret.js",
          () -> load("root/secret", image, host));
      assertFails(MODULE_NOT_FOUND, "Tried", () -> load("a\0" + "n".repeat(300), image, host));
      assertEquals(
          Set.of("jk", "x.js"),
          Set.copyOf(host.list(image.root().resolve("jk/modules/root/")).orElseThrow()));
      assertEquals("outside", host.text(Url.parse("file:///x.js")));
    }
  }

  @Test
  void aLayoutAndItsArchivesGiveTheSameModule() throws IOException {
    Map<String, byte[]> files = TestImage.layout(Map.of("v1", ONE));
    ContainerImage layout = ContainerImage.of(ONE.writeLayout(directory.resolve("layout")));
    assertEquals("oci+" + Url.of(directory.resolve("layout")) + "!/", layout.root().toString());
    for (ContainerImage image :
        List.of(layout, file(archive(files).plain()), file(archive(files).gzipped()))) {
      assertEquals("one", load("x", image));
    }
  }

  @Test
  void aLayoutGivesThePlatformWhoseBlobsItHas() throws IOException {
    Map<String, Object> preferred = TestImage.descriptor(TestImage.OCI_MANIFEST, ONE.manifest);
    preferred.put("platform", Map.of("os", "linux", "architecture", "amd64"));
    Map<String, Object> other = TestImage.descriptor(TestImage.OCI_MANIFEST, TWO.manifest);
    other.put("platform", Map.of("os", "plan9", "architecture", "mips"));
    byte[] platforms = json(Map.of("manifests", List.of(other, preferred)));
    byte[] nested = json(Map.of("manifests", List.of(TestImage.descriptor("", platforms))));
    for (byte[] index : List.of(platforms, nested)) {
      for (byte[] missing : List.of(ONE.manifest, ONE.layers.get(0))) {
        Map<String, byte[]> files = TestImage.layout(Map.of("one", ONE, "two", TWO));
        files.put(TestImage.blobPath(platforms), platforms);
        files.put("index.json", index);
        assertEquals("one", load("x", file(archive(files).plain())));
        files.remove(TestImage.blobPath(missing));
        assertEquals("two", load("x", file(archive(files).plain())));
        files.remove(TestImage.blobPath(TWO.layers.get(0)));
        assertFails(
            IO_FAILURE,
            "lacks '" + TestImage.blobPath(missing),
            () -> load("x", file(archive(files).plain())));
      }
    }
  }

  @Test
  void aSavedArchiveIsCheckedAgainstItsConfiguration() throws IOException {
    byte[] layer =
        new TestTar()
            .file("filler", new byte[2 << 20])
            .file("opt/x.js", "saved")
            .symlink("jk/modules", "/opt")
            .plain();
    assertEquals("saved", load("x", file(saved(layer, digest(layer)).plain())));
    assertEquals("saved", load("x", file(saved(layer, digest(layer)).gzipped())));
    assertEquals("saved", load("x", file(saved(Served.gzip(layer), digest(layer)).plain())));
    assertFails(
        IO_FAILURE,
        "has the digest " + digest(layer),
        () -> load("x", file(saved(layer, digest(new byte[1])).plain())));
  }

  @Test
  void oneOfSeveralImagesIsChosenByName() throws IOException {
    Path layout =
        TestImage.write(
            directory.resolve("lib"), TestImage.layout(Map.of("v1", ONE, "r.example/lib:v2", TWO)));
    assertEquals("one", load("x", ContainerImage.of(layout, "v1")));
    for (String name : List.of("v2", "lib:v2", "r.example/lib:v2", digest(TWO.manifest))) {
      assertEquals("two", load("x", ContainerImage.parse(layout + ":" + name)));
    }
    assertFails(
        IO_FAILURE, "several images; write PATH:NAME", () -> load("x", ContainerImage.of(layout)));
    assertFails(IO_FAILURE, "'r.example/lib:v2'", () -> load("x", ContainerImage.of(layout, "v3")));
    TestImage.write(layout, TestImage.layout(Map.of("v1", ONE, "latest", TWO)));
    assertEquals("two", load("x", ContainerImage.of(layout)));
  }

  @Test
  void eachBlobOfALayoutIsVerified() throws IOException {
    for (byte[] blob : ONE.blobs()) {
      ContainerImage image = ContainerImage.of(ONE.writeLayout(directory));
      Path file = directory.resolve(TestImage.blobPath(blob));
      Files.write(file, new byte[blob.length]);
      assertFails(IO_FAILURE, "not " + digest(blob), () -> load("x", image));
      Files.write(file, new byte[1]);
      assertFails(IO_FAILURE, "truncated", () -> load("x", image));
      Files.delete(file);
      assertFails(IO_FAILURE, "it lacks", () -> load("x", image));
    }
  }

  @Test
  void whatIsNoImageIsAnErrorAndNeverNotFound() throws IOException {
    assertFails(
        IO_FAILURE,
        "no such file",
        () -> load("x", ContainerImage.of(directory.resolve("gone.tar"))));
    assertFails(
        IO_FAILURE,
        "does not exist",
        () -> load("x", ContainerImage.parse(Url.of(directory.resolve("gone")) + "/")));
    assertFails(IO_FAILURE, "no tar archive", () -> load("x", file("text".getBytes(UTF_8))));
    assertFails(
        IO_FAILURE, "neither the manifest.json", () -> load("x", file(TestTar.module("x.js", ""))));
    assertFails(
        IO_FAILURE,
        "index.json is malformed",
        () -> load("x", file(new TestTar().file("index.json", "{").plain())));
    byte[] climbing =
        json(Map.of("manifests", List.of(Map.of("digest", "sha256:../../x", "size", 1))));
    assertFails(
        IO_FAILURE,
        "is no sha256",
        () -> load("x", file(new TestTar().file("index.json", climbing).plain())));
  }

  @Test
  void aFailureIsNotRememberedAndInvalidationOpensTheImageAgain() throws IOException {
    Path path = directory.resolve("lib.tar");
    ContainerImage image = ContainerImage.of(path);
    ImageHost host = hostFor(image).build();
    Resolver resolver = Resolver.of(Jk.builder().libs(image.root()).build(), host);
    assertFails(IO_FAILURE, "lib.tar", () -> resolver.resolve("x", TestImage.SCRIPT));
    Files.write(path, archive(TestImage.layout(Map.of("v1", ONE))).plain());
    assertEquals("x.js", resolver.resolve("x", TestImage.SCRIPT).url().name());
    Files.write(
        path,
        archive(TestImage.layout(Map.of("v1", new TestImage(TestTar.module("x.mjs", "")))))
            .plain());
    host.invalidate();
    assertEquals("x.mjs", resolver.resolve("x", TestImage.SCRIPT).url().name());
  }

  @Test
  void batchFollowsImportsThroughAnImage() throws IOException {
    new TestImage(TestTar.module("a/index.js", ""), TestTar.module("b.js", ""))
        .writeLayout(directory.resolve("lib"));
    Session session = new Session(ProcessContext.none());
    Map<String, Object> options =
        Map.of(
            "scriptDirectory",
            Url.of(directory) + "/",
            "libs",
            List.of(Url.of(directory.resolve("lib")) + "/"));
    String parent = Url.of(directory.resolve("main.js")).toString();
    for (String specifier : List.of("a", "../b")) {
      parent =
          session
              .respond(
                  JsonValue.of(
                      Map.of(
                          "algorithm",
                          "jk",
                          "specifier",
                          specifier,
                          "parent",
                          parent,
                          "options",
                          options)))
              .string("url");
    }
    assertEquals("oci+" + Url.of(directory.resolve("lib")) + "!/jk/modules/b.js", parent);
  }

  /** Runs in a class loader that lacks commons-compress. */
  public static final class Loader implements Function<Path, String> {
    @Override
    public String apply(Path path) {
      ContainerImage image = ContainerImage.of(path);
      try {
        Resolver resolver =
            Resolver.of(
                Jk.builder().libs(image.root()).build(), ImageHost.builder().images(image).build());
        return resolver.resolve("x", Url.of(path.resolveSibling("main.js"))).url().name();
      } catch (ResolveException e) {
        return e.code() + " " + e.getMessage();
      }
    }
  }

  @Test
  void onlyLayersNeedCommonsCompress() throws Exception {
    Path unpacked =
        TestImage.write(directory.resolve("root"), Map.of("jk/modules/x.js", new byte[0]));
    URL[] path =
        Stream.of(Jk.class, Loader.class, JsonFactory.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader bare = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      @SuppressWarnings("unchecked")
      var loader =
          (Function<Path, String>)
              bare.loadClass(Loader.class.getName()).getConstructor().newInstance();
      assertEquals("x.js", loader.apply(unpacked));
      for (Path packed :
          List.of(
              ONE.writeLayout(directory.resolve("layout")),
              Files.write(directory.resolve("a.tar"), new byte[0]))) {
        String error = loader.apply(packed);
        assertTrue(
            error.startsWith("IO_FAILURE") && error.contains("org.apache.commons:commons-compress"),
            error);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'fsLayers': []}                                                | schema 1
          {'layers': []}                                                  | neither an image's nor an index
          {'manifests': []}                                               | lists no image
          {'config': {'digest': 'DIGEST'}}                                | no valid size
          {'config': {'digest': 'DIGEST', 'size': -1}}                    | no valid size
          {'config': {'digest': 'DIGEST', 'size': 1}}                     | longer than the 1 bytes
          {'config': {'digest': 'DIGEST', 'size': 5e6}}                   | limit of 4,194,304 bytes
          {'config': {}, 'layers': [{'digest': 'DIGEST', 'size': 3e9}]}   | limit of 2,147,483,648 bytes
          """)
  void aManifestThatCannotBeUsedSaysWhy(String text, String complaint) throws IOException {
    byte[] manifest = text.replace('\'', '"').replace("DIGEST", digest(ONE.config)).getBytes(UTF_8);
    Map<String, byte[]> files = TestImage.layout(Map.of("v1", ONE));
    files.put(TestImage.blobPath(manifest), manifest);
    files.put("index.json", json(Map.of("manifests", List.of(TestImage.descriptor("", manifest)))));
    ContainerImage image = file(archive(files).plain());
    assertFails(
        complaint.startsWith("limit") ? LIMIT_EXCEEDED : IO_FAILURE,
        complaint,
        () -> load("x", image));
  }

  @ParameterizedTest
  @CsvSource({
    "application/vnd.example.signature, two",
    "application/vnd.oci.image.config.v1+json, one",
    "application/vnd.docker.container.image.v1+json, one"
  })
  void anArtifactBesideAnImageIsPassedOver(String type, String expected) throws IOException {
    Map<String, Object> first = TestImage.descriptor("", ONE.manifest);
    first.put("artifactType", type);
    Map<String, byte[]> files = TestImage.layout(Map.of("one", ONE, "two", TWO));
    files.put(
        "index.json",
        json(Map.of("manifests", List.of(first, TestImage.descriptor("", TWO.manifest)))));
    assertEquals(expected, load("x", file(archive(files).plain())));
  }

  @Test
  void aSavedArchiveNeedsADigestForEachLayerOrForNone() throws IOException {
    byte[] layer = TestTar.module("x.js", "saved");
    Function<String, byte[]> withDigests =
        digests ->
            new TestTar()
                .file("layer", layer)
                .file("config", "{\"rootfs\": {\"diff_ids\": " + digests + "}}")
                .file(
                    "manifest.json",
                    json(List.of(Map.of("Config", "config", "Layers", List.of("layer")))))
                .plain();
    assertEquals("saved", load("x", file(withDigests.apply("[]"))));
    assertFails(
        IO_FAILURE,
        "1 layers, and its configuration 2 digests",
        () -> load("x", file(withDigests.apply("[1, 2]"))));
    assertFails(
        IO_FAILURE,
        "holds no image",
        () -> load("x", file(new TestTar().file("manifest.json", "[]").plain())));
  }

  @Test
  void aNameWithoutAHostIsLocalOnlyIfTheWorkingDirectoryHasIt() {
    assertEquals(ContainerImage.of(Path.of("spec")), ContainerImage.parse("spec"));
    assertEquals(ContainerImage.of(Path.of("pom.xml"), "v1"), ContainerImage.parse("pom.xml:v1"));
    assertEquals("docker.io/library/spec:v1", ContainerImage.parse("spec:v1").toString());
    assertNotEquals(ContainerImage.parse("spec:v1"), ContainerImage.parse("./spec"));
  }

  @Test
  void aHostAnswersForItsImagesAndPassesTheRestOn() throws IOException {
    Url outer =
        Trees.write(
            directory,
            "outside.js",
            "out",
            "image/package.json",
            "{}",
            "image/lib/inner/a.js",
            "in");
    Files.createSymbolicLink(directory.resolve("image/link"), Path.of("/lib"));
    Files.createSymbolicLink(directory.resolve("image/lib/inner/b.js"), Path.of("/a.js"));
    ContainerImage image = ContainerImage.of(outer.resolve("image").toPath());
    ContainerImage inner = ContainerImage.of(outer.resolve("image/lib/inner").toPath());
    for (ImageHost.Builder options :
        List.of(
            ImageHost.builder().images(image, inner), ImageHost.builder().images(inner, image))) {
      ImageHost host = options.build();
      Url root = image.root();
      assertEquals(root.resolve("lib/"), host.realPath(root.resolve("link/")));
      assertEquals(root.resolve("gone"), host.realPath(root.resolve("gone")));
      assertEquals(
          List.of(true, false, true),
          Stream.of("link", "package.json", "..")
              .map(path -> host.isDirectory(root.resolve(path), false))
              .toList());
      assertEquals(Optional.empty(), host.list(root.resolve("package.json")));
      assertEquals("{}", host.manifest(root.resolve("package.json")).json().toString());
      try (InputStream in = host.openStream(inner.root().resolve("b.js"));
          InputStream out = host.openStream(outer.resolve("outside.js"))) {
        assertEquals(
            "inout", new String(in.readAllBytes(), UTF_8) + new String(out.readAllBytes(), UTF_8));
      }
      long before = host.generation();
      assertEquals(Optional.of(List.of()), host.changesSince(before));
      host.invalidate();
      assertEquals(Optional.empty(), host.changesSince(before));
    }
    assertThrows(IllegalArgumentException.class, () -> ImageHost.builder().limits(0, 1));
    assertThrows(IllegalArgumentException.class, () -> ImageHost.builder().limits(1, 0));
  }
}
