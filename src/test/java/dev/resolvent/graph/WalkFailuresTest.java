package dev.resolvent.graph;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import dev.resolvent.testing.Zips;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class WalkFailuresTest {
  private static final Url MAIN = Url.parse("file:///app/main.js");
  private static final String FILES =
      """
      --- main.js
      import './a.js'; import './b.js'; import './c.js';
      --- a.js
      --- b.js
      --- c.js
      """;

  /** Calls a listener before each file or manifest is read. */
  private record Watched(Host files, Consumer<Url> beforeRead) implements Host {
    @Override
    public Manifest manifest(Url url) {
      beforeRead.accept(url);
      return files.manifest(url);
    }

    @Override
    public boolean exists(Url url) {
      return files.exists(url);
    }

    @Override
    public byte[] read(Url url) {
      beforeRead.accept(url);
      return files.read(url);
    }
  }

  private static Host failingAt(String name, Throwable thrown) {
    return new Watched(
        Trees.app(FILES),
        url -> {
          if (url.name().equals(name)) throw WalkFailures.rethrow(thrown);
        });
  }

  private static ModuleGraph.Builder builder() {
    return ModuleGraph.builder(Node.esm()).threads(4);
  }

  private static CompletableFuture<ModuleGraph> later(ModuleGraph.Builder builder, Host host) {
    return builder.buildAsync(AsyncHost.from(host, Runnable::run), List.of(MAIN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.js", "b.js", "c.js"})
  void aCheckedExceptionFromReadIsTheModulesError(String name) {
    IOException checked = new IOException("worn out");
    Host host = failingAt(name, checked);
    for (ModuleGraph graph :
        List.of(builder().build(host, List.of(MAIN)), later(builder(), host).join())) {
      ResolveException error = graph.module(MAIN.resolve(name)).orElseThrow().error().orElseThrow();
      assertEquals(IO_FAILURE, error.code());
      assertSame(checked, error.getCause());
    }
  }

  @Test
  void aCheckedExceptionFromAManifestBreaksTheImportsThatNeedIt() {
    Host host = failingAt("package.json", new IOException("worn out"));
    assertEquals(3, builder().build(host, List.of(MAIN)).brokenImports().size());
    assertEquals(3, later(builder(), host).join().brokenImports().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.js", "package.json"})
  void anErrorFromTheHostEndsBothWalks(String name) {
    Error fatal = new LinkageError();
    Host host = failingAt(name, fatal);
    assertSame(fatal, assertThrows(Error.class, () -> builder().build(host, List.of(MAIN))));
    assertSame(
        fatal, assertThrows(CompletionException.class, later(builder(), host)::join).getCause());
  }

  @Test
  void aCheckedExceptionFromACallbackEndsBothWalks() {
    IOException checked = new IOException();
    ModuleGraph.Builder builder =
        builder()
            .follow(
                url -> {
                  throw WalkFailures.rethrow(checked);
                });
    assertSame(
        checked,
        assertThrows(IOException.class, () -> builder.build(Trees.app(FILES), List.of(MAIN))));
    assertSame(
        checked,
        assertThrows(CompletionException.class, later(builder, Trees.app(FILES))::join).getCause());
  }

  @Test
  void aWalkThatFailsLeavesAZipFileSystemOpenAndUnused(@TempDir Path folder) throws IOException {
    Map<String, String> files = new HashMap<>();
    Trees.files(FILES).forEach((name, text) -> files.put("app/" + name, text));
    Thread caller = Thread.currentThread();
    CompletableFuture<Thread> helper = new CompletableFuture<>();
    CompletableFuture<Void> failing = new CompletableFuture<>();
    try (FileSystem zip = FileSystems.newFileSystem(Zips.write(folder.resolve("app.zip"), files))) {
      // The helper is in the middle of a read when the caller fails, and goes on once the caller
      // waits for it.
      Host host =
          new Watched(
              DiskHost.of(zip),
              url -> {
                if (Thread.currentThread() == caller) return;
                helper.complete(Thread.currentThread());
                failing.join();
                while (caller.getState() != Thread.State.WAITING
                    && !Thread.currentThread().isInterrupted()) Thread.onSpinWait();
              });
      ModuleGraph.Builder builder =
          builder()
              .threads(2)
              .follow(
                  url -> {
                    if (Thread.currentThread() != caller) return true;
                    helper.join();
                    failing.complete(null);
                    throw new IllegalStateException();
                  });
      assertThrows(IllegalStateException.class, () -> builder.build(host, List.of(MAIN)));
      assertFalse(helper.join().isAlive());
      assertEquals(
          4,
          builder().build(DiskHost.of(zip), List.of(MAIN)).modules().stream()
              .filter(GraphModule::isScanned)
              .count());
    }
  }
}
