package dev.resolvent.host.image;

import static dev.resolvent.host.image.MockRegistry.assertSound;
import static dev.resolvent.host.image.TestImage.assertFails;
import static dev.resolvent.host.image.TestImage.descriptor;
import static dev.resolvent.host.image.TestImage.digest;
import static dev.resolvent.host.image.TestImage.json;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.resolvent.host.ContainerImage;
import dev.resolvent.host.Host;
import dev.resolvent.host.ImageHost;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.Served;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pulling from a registry, and the cache. */
class PullTest {
  private static final byte[] BASE = TestTar.module("base.js", "base");
  private static final byte[] TOP = TestTar.module("x.js", "one");
  private static final TestImage ONE = new TestImage(BASE, TOP);
  private static final TestImage TWO = new TestImage(BASE, TestTar.module("x.js", "two"));

  private final MockRegistry registry = new MockRegistry();
  @TempDir Path cache;

  @AfterEach
  void theCacheIsSoundWhateverHappened() throws IOException {
    registry.close();
    assertSound(cache);
  }

  private ImageHost.Builder host(ContainerImage image) {
    return TestImage.hostFor(image).cacheDirectory(cache);
  }

  private String load(ContainerImage image) {
    return TestImage.load("x", image, host(image).build());
  }

  @Test
  void pullsByTagAndReportsProgress() throws IOException {
    ContainerImage image = registry.push("v1", ONE);
    List<String> lines = Collections.synchronizedList(new ArrayList<>());
    assertEquals("one", TestImage.load("x", image, host(image).progress(lines::add).build()));
    assertEquals("oci://" + registry.host() + "/team/lib:v1/", image.root().toString());
    assertEquals(List.of(image.toString()), assertSound(cache));
    assertTrue(lines.contains("Pulling layer 2 of 2: 100% of 1 kB"), lines.toString());
    assertTrue(
        registry
            .server
            .received()
            .get(0)
            .headers()
            .get("Accept")
            .contains("manifest.list.v2+json"));
  }

  @Test
  void anImportThatResolvesLocallyPullsNothing() {
    ContainerImage image = registry.push("v1", ONE);
    Host host =
        host(image)
            .outside(MemoryHost.of(Map.of("file:///app/node_modules/x.js", "local")))
            .build();
    assertEquals("local", TestImage.load("x", image, host));
    assertEquals(List.of(), registry.server.log());
  }

  @Test
  void aDigestThatIsCachedNeedsNoRequest() {
    ContainerImage pinned = registry.image("@" + digest(ONE.manifest));
    registry.push("v1", ONE);
    assertEquals("one", load(pinned));
    int requests = registry.server.log().size();
    assertEquals("one", load(pinned));
    assertEquals("one", load(registry.image(":ignored@" + digest(ONE.manifest))));
    assertEquals(requests, registry.server.log().size());
  }

  @Test
  void aTagThatHasMovedIsFollowedAndSharedLayersAreKept() throws IOException {
    assertEquals("one", load(registry.push("latest", ONE)));
    registry.push("latest", TWO);
    assertEquals("two", load(registry.image("")));
    assertEquals(1, registry.requestsFor(digest(BASE)));
    assertEquals(1, assertSound(cache).size());
  }

  @Test
  void aCachedTagIsCheckedWithHeadAlone() {
    ContainerImage image = registry.push("v1", ONE);
    load(image);
    int before = registry.server.log().size();
    assertEquals("one", load(image));
    assertEquals(
        List.of("HEAD /v2/team/lib/manifests/v1"),
        registry.server.log().stream().skip(before).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 403, 404, 405, 500, 501})
  void aHeadThatTellsNoDigestIsFollowedByAGet(int status) {
    ContainerImage image = registry.push("v1", ONE);
    load(image);
    registry.push("v2", TWO);
    registry.route(
        "manifests/v1",
        (request, socket) ->
            (request.method().equals("HEAD")
                    ? Served.status(status)
                    : Served.reply(200, TWO.manifest))
                .handle(request, socket));
    assertEquals("two", load(image));
  }

  @Test
  void dockerHubsNamesShareTheirCachedImages() throws IOException {
    load(registry.push("v1", ONE));
    Path index = cache.resolve("index.json");
    Files.writeString(
        index, Files.readString(index).replace(registry.host(), "registry-1.docker.io"));
    for (String name : List.of("registry-1.docker.io/team/lib:v1", "team/lib:v1")) {
      ContainerImage image = ContainerImage.parse(name);
      assertEquals("one", TestImage.load("x", image, host(image).offline(true).build()));
    }
  }

  @Test
  void aHostNameWithAnUnderscoreIsExplained() {
    assertFails(
        IO_FAILURE, "has an underscore", () -> load(ContainerImage.parse("my_registry.test/lib")));
  }

  @Test
  void aCachedTagStandsInWhileTheRegistryIsDown() {
    ContainerImage image = registry.push("v1", ONE);
    load(image);
    for (LoopbackServer.Handler fault :
        List.of(Served.status(503), Served.status(429), Served.reset())) {
      registry.route("manifests/v1", fault);
      assertEquals("one", load(image));
    }
    registry.route("manifests/v1", Served.status(404));
    assertFails(IO_FAILURE, "has no tag 'v1'", () -> load(image));
  }

  @Test
  void anOfflineHostKeepsToTheCache() {
    ContainerImage image = registry.push("v1", ONE);
    assertFails(
        IO_FAILURE, "offline", () -> TestImage.load("x", image, host(image).offline(true).build()));
    assertEquals(List.of(), registry.server.log());
    load(image);
    registry.push("v1", TWO);
    assertEquals("one", TestImage.load("x", image, host(image).offline(true).build()));
  }

  @Test
  void dockerListsAndNestedIndexesLeadToAnImage() {
    String type = "application/vnd.docker.distribution.manifest.v2+json";
    TestImage docker =
        new TestImage(type, "application/vnd.docker.image.rootfs.diff.tar.gzip", TOP);
    registry.push("docker", docker);
    registry.push("two", TWO);
    Map<String, Object> attestation =
        onPlatform(descriptor(type, new byte[1]), "unknown", "unknown");
    Map<String, Object> windows = onPlatform(descriptor(type, TWO.manifest), "windows", "amd64");
    byte[] list =
        json(
            Map.of(
                "manifests",
                List.of(
                    attestation,
                    windows,
                    onPlatform(descriptor(type, docker.manifest), "linux", "amd64"))));
    assertEquals("one", load(registry.manifest(digest(list), list)));
    assertEquals(
        "one",
        load(
            registry.manifest("nested", json(Map.of("manifests", List.of(descriptor("", list)))))));
    assertEquals(
        "two",
        load(registry.manifest("other", json(Map.of("manifests", List.of(attestation, windows))))));
    assertFails(
        IO_FAILURE,
        "lists no image",
        () -> load(registry.manifest("none", json(Map.of("manifests", List.of(attestation))))));
  }

  private static Map<String, Object> onPlatform(
      Map<String, Object> entry, String os, String architecture) {
    entry.put("platform", Map.of("os", os, "architecture", architecture));
    return entry;
  }

  @Test
  void aWrongBlobIsRefusedAndALaterPullSucceeds() throws IOException {
    ContainerImage image = registry.push("v1", ONE);
    ImageHost host = host(image).build();
    Map<String, Integer> faults =
        Map.of("not " + digest(TOP), 0, "truncated", -1, "longer than", 1);
    for (Map.Entry<String, Integer> fault : faults.entrySet()) {
      registry.blob(TOP, Served.reply(200, new byte[TOP.length + fault.getValue()]));
      assertFails(IO_FAILURE, fault.getKey(), () -> TestImage.load("x", image, host));
      assertEquals(List.of(), assertSound(cache));
      assertEquals(List.of(), drafts());
    }
    registry.push("v1", ONE);
    assertEquals("one", TestImage.load("x", image, host));
  }

  @Test
  void aWrongManifestIsRefused() {
    registry.push("v2", TWO);
    ContainerImage pinned = registry.manifest(digest(ONE.manifest), TWO.manifest);
    assertFails(IO_FAILURE, "not " + digest(ONE.manifest), () -> load(pinned));
    byte[] index = json(Map.of("manifests", List.of(descriptor("", ONE.manifest))));
    assertFails(
        IO_FAILURE, "not " + digest(ONE.manifest), () -> load(registry.manifest("index", index)));
    registry.route(
        "manifests/v1",
        Served.reply(200, TWO.manifest, "Docker-Content-Digest: " + digest(ONE.manifest)));
    assertFails(IO_FAILURE, "not " + digest(ONE.manifest), () -> load(registry.image(":v1")));
  }

  @Test
  void whatCannotBePulledSaysWhy() throws IOException {
    assertFails(
        IO_FAILURE,
        "has no tag 'gone' in team/lib ('unknown\\u001b')",
        () -> load(registry.image(":gone")));
    assertFails(
        IO_FAILURE, "malformed", () -> load(registry.manifest("html", "<html>".getBytes(UTF_8))));
    assertFails(
        IO_FAILURE,
        "schema 1",
        () -> load(registry.manifest("old", json(Map.of("fsLayers", List.of())))));
    assertFails(
        LIMIT_EXCEEDED, "4 MiB", () -> load(registry.manifest("huge", new byte[(4 << 20) + 1])));
    TestImage zstd =
        new TestImage(TestImage.OCI_MANIFEST, "application/vnd.oci.image.layer.v1.tar+zstd", TOP);
    assertFails(IO_FAILURE, "tar+zstd", () -> load(registry.push("zstd", zstd)));
    assertEquals(0, registry.requestsFor("blobs"));
    assertFails(
        IO_FAILURE,
        "truncated",
        () -> load(registry.push("cut", new TestImage(Arrays.copyOf(TOP, 40)))));
    assertEquals(List.of(), assertSound(cache));
  }

  @Test
  void aDownloadThatBreaksOffIsTriedAgain() {
    ContainerImage image = registry.push("v1", ONE);
    registry.server.on(
        "/v2/team/lib/blobs/" + digest(TOP), Served.truncated(TOP), Served.reply(200, TOP));
    assertEquals("one", load(image));
  }

  @Test
  void aDamagedCacheIsRepaired() throws IOException {
    ContainerImage image = registry.push("v1", ONE);
    load(image);
    Files.write(cache.resolve(TestImage.blobPath(TOP)), new byte[TOP.length]);
    Files.writeString(cache.resolve("index.json"), "{\"manif");
    Files.setLastModifiedTime(
        Files.createFile(cache.resolve("tmp/old.part")), FileTime.fromMillis(0));
    Path active = Files.createFile(cache.resolve("tmp/active.part"));
    assertEquals("one", load(image));
    assertEquals(List.of(image.toString()), assertSound(cache));
    assertEquals(List.of(active), drafts());
  }

  @Test
  void aNewCacheIsForItsOwnerAlone() throws IOException {
    try (FileSystem disk =
        Jimfs.newFileSystem(Configuration.unix().toBuilder().setAttributeViews("posix").build())) {
      ContainerImage image = registry.push("v1", ONE);
      Path fresh = disk.getPath("/home/cache");
      assertEquals("one", TestImage.load("x", image, host(image).cacheDirectory(fresh).build()));
      assertEquals(
          "rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(fresh)));
    }
  }

  @Test
  void aCacheThatCannotBeWrittenIsNamed() throws IOException {
    ContainerImage image = registry.push("v1", ONE);
    Path file = Files.createFile(cache.resolve("occupied"));
    assertFails(
        IO_FAILURE,
        file.toString(),
        () -> TestImage.load("x", image, host(image).cacheDirectory(file).build()));
  }

  @Test
  void aCacheOfAnUnknownVersionIsLeftAlone() throws IOException {
    Files.writeString(cache.resolve("oci-layout"), "{\"imageLayoutVersion\":\"2.0.0\"}");
    assertFails(IO_FAILURE, "layout version '2.0.0'", () -> load(registry.push("v1", ONE)));
    assertFalse(Files.exists(cache.resolve("blobs")));
  }

  @Test
  void aCacheAsTheManualDescribesItIsRead() throws IOException {
    ContainerImage image = registry.image(":v1");
    TestImage.write(cache, TestImage.layout(Map.of(registry.host() + "/team/lib:v1", ONE)));
    assertEquals("one", TestImage.load("x", image, host(image).offline(true).build()));
  }

  @Test
  void concurrentPullsLoseNoImageAndOneHostPullsOnce() throws Exception {
    ContainerImage shared = registry.push("shared", TWO);
    ImageHost sharedHost = host(shared).build();
    ExecutorService threads = Executors.newFixedThreadPool(12);
    List<Future<String>> results = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      ContainerImage image = registry.push("t" + i, ONE);
      results.add(threads.submit(() -> load(image)));
      results.add(threads.submit(() -> TestImage.load("x", shared, sharedHost)));
    }
    for (int i = 0; i < 12; i++) assertEquals(i % 2 == 0 ? "one" : "two", results.get(i).get());
    threads.shutdown();
    assertEquals(7, assertSound(cache).size());
    assertEquals(1, registry.requestsFor("manifests/shared"));
  }

  @Test
  void anInterruptedPullLeavesTheCacheUsable() throws Exception {
    ContainerImage image = registry.push("v1", ONE);
    registry.blob(TOP, Served.stalled(TOP));
    CountDownLatch halfway = new CountDownLatch(1);
    ImageHost host =
        host(image)
            .progress(
                line -> {
                  if (line.contains("layer 2")) halfway.countDown();
                })
            .build();
    ExecutorService thread = Executors.newSingleThreadExecutor();
    Future<?> pull =
        thread.submit(
            () -> assertFails(IO_FAILURE, "interrupted", () -> TestImage.load("x", image, host)));
    assertTrue(halfway.await(1, TimeUnit.MINUTES));
    thread.shutdownNow();
    pull.get();
    assertEquals(List.of(), assertSound(cache));
    registry.push("v1", ONE);
    assertEquals("one", load(image));
  }

  private List<Path> drafts() throws IOException {
    try (Stream<Path> files = Files.list(cache.resolve("tmp"))) {
      return files.toList();
    }
  }
}
