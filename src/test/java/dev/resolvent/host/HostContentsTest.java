package dev.resolvent.host;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.manifest.Manifest;
import dev.resolvent.testing.Trees;
import dev.resolvent.testing.Zips;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every host that has files lists them in full, and keeps to a limit on their size. */
class HostContentsTest {
  private static final Map<String, String> FILES =
      Trees.files(
          """
      --- main.js
      12345
      --- lib.js
      --- lib-x/a.js
      --- lib/a b.js
      --- lib/[id]~.js
      --- lib/deep/er/c.js
      """);

  @TempDir Path folder;
  private final Map<String, Place> places = new LinkedHashMap<>();
  private JarHost jar;
  private PnpHost zipped;
  private URLClassLoader loader;

  private record Place(Host host, Url root) {}

  @BeforeEach
  void makeHosts() throws IOException {
    Url tree = Trees.write(folder.resolve("tree"), FILES);
    Path zip = Zips.write(folder.resolve("a.zip"), FILES);
    Url inZip = Url.of(zip).asDirectory();
    MemoryHost.Builder memory = MemoryHost.builder().file(Url.of(zip), Files.readAllBytes(zip));
    FILES.forEach((name, text) -> memory.file("file:///app/" + name, text));
    jar = JarHost.open(zip);
    zipped = PnpHost.of(DiskHost.create());
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
    ClassPathHost classPath = ClassPathHost.builder().classLoader(loader).directory("tree").build();
    places.put("disk", new Place(DiskHost.create(), tree));
    places.put("memory", new Place(memory.build(), Url.parse("file:///app/")));
    places.put("jar", new Place(jar, jar.root()));
    places.put("class path", new Place(classPath, classPath.root()));
    places.put("zip on disk", new Place(zipped, inZip));
    places.put("zip in memory", new Place(PnpHost.of(memory.build()), inZip));
    places.put("virtual folder", new Place(zipped, tree.resolve("__virtual__/a-1f/0/")));
    places.put("combined", new Place(Host.combine(jar, HttpHost.create().blocking()), jar.root()));
    places.put(
        "outside of images", new Place(ImageHost.builder().outside(jar).build(), jar.root()));
  }

  @AfterEach
  void closeHosts() throws IOException {
    jar.close();
    zipped.close();
    loader.close();
  }

  private static Set<String> filesIn(Host host, Url directory, String path) {
    Set<String> files = new TreeSet<>();
    for (String name : host.list(directory).orElseThrow()) {
      Url url = FilePaths.resolve(directory, name);
      if (host.exists(url)) files.add(path + name);
      else files.addAll(filesIn(host, url.asDirectory(), path + name + "/"));
    }
    return files;
  }

  @Test
  void aWalkThroughListingsFindsEveryFile() {
    places.forEach(
        (name, place) -> {
          assertEquals(FILES.keySet(), filesIn(place.host(), place.root(), ""), name);
          assertEquals(
              Optional.of(List.of("a.js")),
              place.host().list(place.root().resolve("lib-x?query")),
              name);
          for (String other : List.of("li/", "main.js", "main.js/"))
            assertEquals(Optional.empty(), place.host().list(place.root().resolve(other)), name);
        });
  }

  @Test
  void anArchiveListsTheWayToItsRootAndNoNameThatLeadsOut() throws IOException {
    assertEquals(Optional.of(List.of("jar")), jar.list(Url.parse("file:///")));
    try (JarHost odd =
        JarHost.open(
            Zips.write(
                folder.resolve("odd.zip"),
                Map.of("../a.js", "", "b/./c.js", "", "b//d.js", "", "e.js", "")))) {
      assertEquals(Set.of("e.js"), filesIn(odd, odd.root(), ""));
    }
  }

  @Test
  void aFileIsReadUpToTheLimitAndNoFurther() {
    places.forEach(
        (name, place) -> {
          Url main = place.root().resolve("main.js");
          AsyncHost later =
              AsyncHost.combine(AsyncHost.from(place.host(), Runnable::run), HttpHost.create());
          assertEquals(5, place.host().read(main, 5).length, name);
          assertNull(place.host().read(main.resolve("none.js"), 5), name);
          assertFails(
              LIMIT_EXCEEDED, () -> place.host().read(main, 4), "main.js", "limit of 4 bytes");
          assertFails(LIMIT_EXCEEDED, later.read(main, 4).toCompletableFuture()::join, "main.js");
        });
  }

  @Test
  void anAsyncHostThatOffersBytesOffersText() {
    Host files = Trees.app("--- tsconfig.json\n\uFEFF{}");
    AsyncHost host =
        new AsyncHost() {
          @Override
          public CompletionStage<Manifest> manifest(Url url) {
            return CompletableFuture.completedFuture(files.manifest(url));
          }

          @Override
          public CompletionStage<Boolean> exists(Url url) {
            return CompletableFuture.completedFuture(files.exists(url));
          }

          @Override
          public CompletionStage<byte[]> read(Url url) {
            return CompletableFuture.completedFuture(files.read(url));
          }
        };
    assertEquals(
        "{}", host.text(Url.parse("file:///app/tsconfig.json")).toCompletableFuture().join());
    assertNull(host.text(Url.parse("file:///app/none.json")).toCompletableFuture().join());
  }

  @Test
  void aStreamGivesAFileByteByByteAndNothingForADirectory() throws IOException {
    for (Map.Entry<String, Place> each : places.entrySet()) {
      Place place = each.getValue();
      try (InputStream in = place.host().openStream(place.root().resolve("main.js"))) {
        assertEquals('1', in.read(), each.getKey());
        assertEquals(0, in.read(new byte[0]), each.getKey());
        assertEquals(4, in.readAllBytes().length, each.getKey());
        assertEquals(-1, in.read(), each.getKey());
      }
      assertNull(place.host().openStream(place.root().resolve("lib")), each.getKey());
    }
  }

  @Test
  void everyHostSpellsPathsAsADiskDoesAndTakesAnOpaqueUrlToExist() {
    Url builtin = Url.parse("builtin:fs");
    places.forEach(
        (name, place) -> {
          Host host = place.host();
          assertTrue(host.exists(builtin), name);
          assertFalse(host.isDirectory(builtin, false), name);
          assertEquals(Optional.empty(), host.list(builtin), name);
          assertFalse(host.exists(place.root().resolve("lib-x%2Fa.js")), name);
          if (!name.equals("memory"))
            assertTrue(host.exists(place.root().resolve(".//lib-x//a.js")), name);
        });
  }
}
