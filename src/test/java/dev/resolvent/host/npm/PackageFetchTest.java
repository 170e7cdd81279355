package dev.resolvent.host.npm;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.testing.Errors.assertFails;
import static dev.resolvent.testing.NpmRegistry.integrityOf;
import static dev.resolvent.testing.NpmRegistry.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.driver.AsyncResolver;
import dev.resolvent.driver.Resolver;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.host.LockedHost;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.Node;
import dev.resolvent.testing.NpmRegistry;
import dev.resolvent.testing.NpmRegistry.Published;
import dev.resolvent.testing.Served;
import dev.resolvent.url.Url;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Phaser;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackageFetchTest extends LockedFixture {
  private static final String INDEX = "module.exports = 'a@1.0.0'";

  private final Published a = registry.publish("a", "1.0.0");
  private final byte[] tarball = registry.tarballOf(a);

  @BeforeEach
  void needA() {
    project.needs(a).write();
  }

  private String fetch() {
    return indexOf("a", options());
  }

  private void lockWith(String members) {
    project.needs("a", "1", "{'version': '1.0.0', " + members + "}").write();
  }

  @Test
  void passingFaultsAreRetriedAndRedirectsFollowed() {
    registry.server.on(
        a.path(),
        Served.truncated(tarball),
        Served.status(429, "Retry-After: 0"),
        Served.status(500),
        Served.status(302, "Location: /moved"));
    registry.server.on("/moved", Served.reply(200, tarball));
    assertEquals(INDEX, fetch());
    assertEquals(5, registry.server.log().size());
  }

  @ParameterizedTest
  @ValueSource(ints = {404, 429, 500})
  void aFailedDownloadIsNeverNotFound(int status) throws IOException {
    registry.server.on(a.path(), Served.status(status));
    LockedHost host = options().setting("fetch-retries", "0").open(project.directory());
    Resolver resolver = Resolver.of(Node.cjs(), host);
    assertFails(
        IO_FAILURE,
        () -> resolver.resolve("a", host.root()),
        "a@1.0.0",
        a.path(),
        "status " + status);
    int requests = registry.server.log().size();
    AsyncResolver later = AsyncResolver.of(Node.cjs(), host.async(Runnable::run));
    assertFails(
        IO_FAILURE,
        () -> later.resolve("a/index.js", host.root()).toCompletableFuture().join(),
        "status " + status);
    assertEquals(requests, registry.server.log().size(), "The failure stands for a while");
    assertEquals(List.of(), cachedFiles());
  }

  @Test
  void aServerThatFallsSilentIsGivenUp() {
    registry.server.on(a.path(), Served.stalled(tarball));
    assertFails(
        IO_FAILURE, () -> indexOf("a", options().setting("fetch-timeout", "200")), "timed out");
    assertFails(
        IO_FAILURE,
        () -> indexOf("a", options().setting("fetch-timeout", "soon")),
        "fetch-timeout is no whole number");
  }

  @Test
  void aServerThatAnswersNothingIsNotWaitedForOncePerPackage() {
    List<String> names = List.of("b", "c", "d");
    for (String name : names) {
      Published silent = registry.publish(name, "1.0.0");
      registry.server.on(silent.path(), Served.silence());
      project.needs(silent).write();
    }
    LockedHost host = options().setting("fetch-timeout", "200").open(project.directory());
    for (String name : names)
      assertFails(IO_FAILURE, () -> text(host, "node_modules/" + name + "/index.js"), "timed out");
    assertFails(
        IO_FAILURE,
        () -> text(host, "node_modules/a/index.js"),
        "a@1.0.0",
        "last 3 downloads unanswered");
  }

  @Test
  void whatFollowsAFetchMayBlockForAnotherPackage() throws Exception {
    int count = Runtime.getRuntime().availableProcessors();
    CountDownLatch allChained = new CountDownLatch(1);
    for (int i = 0; i < count; i++) {
      Published each = registry.publish("p" + i, "1.0.0");
      registry.server.on(
          each.path(), Served.after(allChained, Served.reply(200, registry.tarballOf(each))));
      project.needs(each).write();
    }
    LockedHost host = open();
    Phaser allFetched = new Phaser(count);
    List<CompletionStage<String>> texts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Url file = host.root().resolve("node_modules/p" + i + "/index.js");
      texts.add(
          host.async(Runnable::run)
              .exists(file)
              .thenApply(
                  exists -> {
                    allFetched.arriveAndAwaitAdvance();
                    return text(host, "node_modules/a/index.js");
                  }));
    }
    allChained.countDown();
    for (CompletionStage<String> text : texts)
      assertEquals(INDEX, text.toCompletableFuture().get());
  }

  @Test
  void aFetchEndsWhateverIsThrown() {
    LockedHost host =
        options()
            .progress(
                line -> {
                  throw new LinkageError("no class");
                })
            .open(project.directory());
    for (int i = 0; i < 2; i++)
      assertFails(IO_FAILURE, () -> text(host, "node_modules/a/index.js"), "no class");
  }

  @Test
  void anOwnerThatIsNoNumberDoesNoHarm() throws IOException {
    byte[] tar = new GZIPInputStream(new ByteArrayInputStream(tarball)).readAllBytes();
    // The first two digits of the owner change in opposite ways, so the checksum stays right.
    tar[108] = (byte) (tar[108] + 10);
    tar[109] = (byte) (tar[109] - 10);
    JsonObject manifest = (JsonObject) JsonValue.parse(json("{'name': 'a', 'version': '1.0.0'}"));
    project.needs(registry.publish(manifest, tar)).write();
    assertEquals(INDEX, fetch());
  }

  @Test
  void aTarballWithAnotherHashIsNotUsed() throws IOException {
    byte[] other = NpmRegistry.tarball("package/index.js", "evil");
    registry.server.on(a.path(), Served.reply(200, other));
    assertFails(IO_FAILURE, this::fetch, integrityOf("sha512", other), "not the \"integrity\"");
    assertEquals(List.of(), cachedFiles());
  }

  @Test
  void theStrongestAlgorithmDecides() {
    String wrong = integrityOf("sha512", new byte[0]);
    lockWith("'integrity': '" + integrityOf("sha1", tarball) + "'");
    assertEquals(INDEX, fetch());
    lockWith("'integrity': '" + integrityOf("sha1", tarball) + " " + wrong + "'");
    assertFails(IO_FAILURE, this::fetch, "not the \"integrity\"");
    lockWith("'integrity': '" + wrong + " " + a.integrity() + "?option'");
    assertEquals(INDEX, fetch());
  }

  @ParameterizedTest
  @CsvSource({
    "'', has no \"integrity\"",
    "md5-AAAA, has no \"integrity\"",
    "sha512-../x, is malformed",
    "sha512-AA, is malformed"
  })
  void anEntryWithoutAUsableHashIsRefused(String integrity, String complaint) {
    lockWith("'integrity': '" + integrity + "'");
    assertFails(IO_FAILURE, this::fetch, complaint);
    assertEquals(List.of(), registry.server.log());
  }

  @Test
  void aTarballThatIsNoneOrPassesALimitIsRefused() throws IOException {
    JsonObject manifest = (JsonObject) JsonValue.parse(json("{'name': 'a', 'version': '1.0.0'}"));
    project.needs(registry.publish(manifest, "<html>".repeat(200).getBytes(UTF_8))).write();
    assertFails(IO_FAILURE, this::fetch, "a@1.0.0");
    project
        .needs(registry.publish(manifest, NpmRegistry.tarball("package/" + "x".repeat(5000), "")))
        .write();
    assertFails(LIMIT_EXCEEDED, this::fetch, "4,096 characters");
    project
        .needs(
            registry.publish(
                manifest,
                NpmRegistry.tarball(Collections.nCopies(400_002, "p/x").toArray(String[]::new))))
        .write();
    assertFails(LIMIT_EXCEEDED, this::fetch, "200,000 entries");
    registry.server.on(
        a.path(),
        (request, socket) ->
            socket
                .getOutputStream()
                .write("HTTP/1.1 200 OK\r\nContent-Length: 2000000000\r\n\r\n".getBytes(UTF_8)));
    assertFails(LIMIT_EXCEEDED, this::fetch, "1024 MiB");
    assertEquals(List.of(), cachedFiles());
  }

  @Test
  void aFullCacheServesAnyProjectOfflineAndWithNoRegistry() {
    assertFails(IO_FAILURE, () -> indexOf("a", options().offline(true)), "offline");
    assertEquals(INDEX, fetch());
    project.needs("alias", "npm:a@1", a.entry()).write();
    assertEquals(INDEX, indexOf("alias", under().offline(true)));
    assertEquals(1, registry.server.log().size());
  }

  @Test
  void anEntryWithAnyByteDamagedIsFetchedAgain() throws IOException {
    fetch();
    Path entry = cachedFiles().get(0);
    byte[] whole = Files.readAllBytes(entry);
    for (int at = 0; at < whole.length; at += 3) {
      byte[] damaged = at % 4 == 0 ? Arrays.copyOf(whole, at) : whole.clone();
      if (at < damaged.length) damaged[at] ^= 0x40;
      Files.write(entry, damaged);
      LockedHost host = open();
      assertEquals(INDEX, text(host, "node_modules/a/index.js"));
      try (InputStream manifest =
          host.openStream(host.root().resolve("node_modules/a/package.json"))) {
        assertEquals("1.0.0", Manifest.parse(manifest.readAllBytes()).string("version"));
      }
      assertArrayEquals(whole, Files.readAllBytes(entry), "byte " + at);
    }
  }

  @Test
  void anEntryThatIsDeletedOrSwappedIsFetchedAgain() throws IOException {
    LockedHost host = open();
    text(host, "node_modules/a/index.js");
    Path entry = cachedFiles().get(0);
    Files.delete(entry);
    assertEquals(INDEX, text(host, "node_modules/a/index.js"));

    Files.delete(entry);
    project.needs(registry.publish("b", "1.0.0")).write();
    indexOf("b", options());
    Files.move(cachedFiles().get(0), entry);
    assertEquals(INDEX, fetch());
  }

  @Test
  void aCacheThatCannotBeWrittenIsNamed() throws IOException {
    Path file = Files.writeString(home.resolve("file"), "");
    assertFails(
        IO_FAILURE,
        () -> indexOf("a", options().cacheDirectory(file)),
        "the cache " + file,
        "XDG_CACHE_HOME");
  }

  @Test
  void theImportsOfOneModuleAreFetchedSideBySideAndEachOnce() {
    int count = 8;
    CountDownLatch allAsked = new CountDownLatch(count);
    StringBuilder source = new StringBuilder("require('events');");
    for (int i = 0; i < count; i++) {
      Published each = registry.publish("p" + i, "1.0.0");
      project.needs(each);
      source.append("require('p%d'); require('p%d/index.js');".formatted(i, i));
      registry.server.on(
          each.path(),
          (request, socket) -> {
            allAsked.countDown();
            allAsked.await();
            Served.reply(200, registry.tarballOf(each)).handle(request, socket);
          });
    }
    Url root =
        project.needs(registry.publish("events", "1.0.0")).write("main.js", source.toString());
    List<String> progress = new CopyOnWriteArrayList<>();
    LockedHost host = options().progress(progress::add).open(project.directory());
    ModuleGraph graph =
        ModuleGraph.builder(Node.cjs()).threads(1).build(host, List.of(root.resolve("main.js")));
    assertEquals(List.of(), graph.brokenImports());
    assertEquals(count, registry.server.log().size());
    assertEquals("Fetched 8 of 8 packages", progress.get(progress.size() - 1));
  }

  @Test
  void aTarballInTheProjectNeedsNoNetwork() throws IOException {
    project.needs("a", "file:a.tgz", a.entry("'resolved': 'file:a.tgz'")).write();
    assertFails(IO_FAILURE, this::fetch, "a.tgz does not exist");
    Files.write(project.directory().resolve("a.tgz"), tarball);
    assertEquals(INDEX, indexOf("a", under().offline(true)));
  }

  /** The contents, the index and the trailer, as spec/locked.md lays them out. */
  @Test
  void anEntryOfVersionOneOpens() throws IOException {
    lockWith("'integrity': 'sha1-" + "A".repeat(27) + "='");
    Path entry = project.cache().resolve("v1/sha1/" + "0".repeat(40));
    Files.createDirectories(entry.getParent());
    Files.write(
        entry,
        HexFormat.of()
            .parseHex(
                "7631"
                    + "0008696e6465782e6a73000000000000000000000000000000026962ccb5"
                    + "0000001eb6beaaf1525356504b473031"));
    assertEquals("v1", indexOf("a", under().offline(true)));
  }
}
