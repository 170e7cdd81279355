package dev.resolvent.host;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.PACKAGE_IMPORT_NOT_DEFINED;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.batch.ProcessContext;
import dev.resolvent.batch.Session;
import dev.resolvent.driver.AsyncResolver;
import dev.resolvent.driver.Resolver;
import dev.resolvent.driver.Trace;
import dev.resolvent.machine.Resolution;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.Node;
import dev.resolvent.testing.CountingHost;
import dev.resolvent.testing.Disks;
import dev.resolvent.testing.Trees;
import dev.resolvent.typescript.TypeScript;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A disk host and its resolvers in a tool that keeps running while the files change. */
class LongRunningTest {
  @TempDir Path directory;
  private final DiskHost disk = Disks.inUse();
  private final CountingHost counted = new CountingHost(disk);
  private final Resolver cjs = Resolver.of(Node.cjs(), counted);

  private void link(String from, String to) throws IOException {
    Files.createDirectories(directory.resolve(from).getParent());
    Files.createSymbolicLink(directory.resolve(from), Path.of(to));
  }

  @Test
  void aFileThatIsCreatedAfterAFailureIsFoundWithoutAnInvalidation() {
    Url root = Trees.write(directory, "a.ts", "");
    AsyncResolver async =
        AsyncResolver.of(Node.cjs(), AsyncHost.from(disk, ForkJoinPool.commonPool()));
    Resolver combined = Resolver.of(Node.cjs(), Host.combine(disk, MemoryHost.of(Map.of())));
    Resolver typeScript = Resolver.of(TypeScript.builder().owningTsconfig().build(), disk);
    List<Function<String, Optional<Resolution>>> drivers =
        List.of(
            name -> cjs.tryResolve(name, root),
            name -> cjs.trace(name, root).resolution(),
            name -> combined.tryResolve(name, root),
            name -> typeScript.tryResolve(name, root),
            name -> async.tryResolve(name, root).join(),
            name -> async.trace(name, root).join().resolution());
    for (int i = 0; i < drivers.size(); i++) {
      for (String name : List.of("./new" + i, "./folder" + i + "/deep/x", "package" + i)) {
        assertEquals(Optional.empty(), drivers.get(i).apply(name));
        Trees.write(
            directory,
            name.startsWith(".") ? name + ".js" : "node_modules/" + name + "/index.js",
            "");
        assertTrue(drivers.get(i).apply(name).isPresent(), name);
      }
    }
  }

  @Test
  void aConfigThatIsCreatedAfterAFailureIsFoundToo() {
    Url root = Trees.write(directory, "src/a.ts", "", "b.js", "");
    Resolver typeScript = Resolver.of(TypeScript.builder().owningTsconfig().build(), disk);
    Resolver esm = Resolver.of(Node.esm(), disk);
    assertEquals(Optional.empty(), typeScript.tryResolve("a", root));
    assertFails(PACKAGE_IMPORT_NOT_DEFINED, () -> esm.resolve("#b", root));
    Trees.write(directory, "tsconfig.json", "{\"compilerOptions\":{\"baseUrl\":\"src\"}}");
    assertEquals("a.ts", typeScript.resolve("a", root).url().name());
    Trees.write(directory, "package.json", "{\"imports\":{\"#b\":\"./b.js\"}}");
    assertEquals("b.js", esm.resolve("#b", root).url().name());
  }

  @Test
  void aRememberedMissThatHasBecomeAFailureIsNotReportedAsNotFound() throws IOException {
    Url root = Trees.write(directory);
    assertEquals(Optional.empty(), cjs.tryResolve("./a", root));
    link("a.js", "a.js");
    assertFails(IO_FAILURE, () -> cjs.tryResolve("./a", root), "form a loop");
  }

  @Test
  void resultsThatDidNotDependOnAChangeSurviveIt() {
    Url root =
        Trees.write(
            directory,
            """
        --- a.js
        --- b.js
        --- README.md
        --- lib/c.js
        """);
    Resolver combined = Resolver.of(Node.cjs(), Host.combine(counted, MemoryHost.of(Map.of())));
    for (Resolver resolver : List.of(cjs, combined)) {
      for (String name : List.of("./a", "./b", "./lib/c")) resolver.resolve(name, root);
      disk.invalidateAll(List.of(root.resolve("README.md"), root.resolve("b.js")));
      disk.invalidate(root.resolve("lib/"));
      assertEquals(0, counted.countDuring(() -> resolver.resolve("./a", root)));
      assertTrue(counted.countDuring(() -> resolver.resolve("./b", root)) > 0);
      assertTrue(counted.countDuring(() -> resolver.resolve("./lib/c", root)) > 0);
    }
  }

  @Test
  void invalidatingADirectoryReachesAManifestThatItLinksTo() throws IOException {
    Url root =
        Trees.write(
            directory,
            """
            --- lib/package.json
            {"main":"a"}
            --- lib/a.js
            --- lib/b.js
            """);
    link("app/node_modules/lib", "../../lib");
    assertEquals("a.js", cjs.resolve("lib", root.resolve("app/")).url().name());
    Trees.write(directory, "lib/package.json", "{\"main\":\"b\"}");
    disk.invalidate(root.resolve("app"));
    assertEquals("b.js", cjs.resolve("lib", root.resolve("app/")).url().name());
  }

  @Test
  void invalidatingAFileRevealsTheDirectoriesThatCameAndWentWithIt() throws IOException {
    Url root = Trees.write(directory, "node_modules/a/index.js", "");
    Resolver esm = Resolver.of(Node.esm(), disk);
    Url src = root.resolve("src/");
    assertEquals(root.resolve("node_modules/a/index.js"), esm.resolve("a", src).url());

    Trees.write(directory, "src/node_modules/a/index.js", "");
    disk.invalidate(src.resolve("node_modules/a/index.js"));
    assertEquals(src.resolve("node_modules/a/index.js"), esm.resolve("a", src).url());

    Files.move(directory.resolve("src/node_modules"), directory.resolve("gone"));
    disk.invalidate(src.resolve("node_modules/a/index.js"));
    assertEquals(root.resolve("node_modules/a/index.js"), esm.resolve("a", src).url());
  }

  @Test
  void aTraceListsTheFilesToWatch() throws IOException {
    Url root = Trees.write(directory, "package.json", "{}", "real.js", "");
    link("a.js", "real.js");
    Trace trace = cjs.trace("./a", root);
    assertEquals(
        Stream.of("package.json", "a.js", "real.js").map(root::resolve).toList(), trace.files());
    assertEquals(List.of(root.resolve("a")), trace.missing());
  }

  @Test
  void anotherHostsNewGenerationEmptiesTheCache() {
    AtomicLong generation = new AtomicLong();
    Host own =
        new Host() {
          @Override
          public Manifest manifest(Url url) {
            return null;
          }

          @Override
          public boolean exists(Url url) {
            return url.name().equals(generation.get() == 0 ? "a.js" : "a.json");
          }

          @Override
          public long generation() {
            return generation.get();
          }
        };
    Resolver resolver = Resolver.of(Node.cjs(), Host.combine(own, disk));
    assertEquals("a.js", resolver.resolve("./a", Url.parse("file:///")).url().name());
    generation.incrementAndGet();
    assertEquals("a.json", resolver.resolve("./a", Url.parse("file:///")).url().name());
  }

  @Test
  void batchTakesAListOfChanges() {
    Url root = Trees.write(directory, "a.json", "");
    Session session = new Session(ProcessContext.none());
    Function<Object, JsonObject> ask =
        changes ->
            session.respond(
                JsonValue.of(
                    Map.of(
                        "algorithm",
                        "node-cjs",
                        "specifier",
                        "./a",
                        "parent",
                        root.toString(),
                        "invalidate",
                        changes)));
    assertEquals(root + "a.json", ask.apply(false).string("url"));
    Trees.write(directory, "a.js", "");
    assertEquals(root + "a.json", ask.apply(List.of(root + "other.js")).string("url"));
    assertEquals(root + "a.js", ask.apply(List.of(root + "other.js", root + "a.js")).string("url"));
    assertContains(ask.apply(List.of("a.js")).toString(), "INVALID_REQUEST", "absolute URLs");
  }
}
