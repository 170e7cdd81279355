package dev.resolvent.host.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.host.ContainerImage;
import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Served;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Images through the packaged CLI: separate processes, and a small heap. */
class ImagesIT {
  private static final byte[] LAYER = TestTar.module("x.js", "");

  private final MockRegistry registry = new MockRegistry();
  @TempDir Path home;

  @AfterEach
  void stop() throws IOException {
    registry.close();
  }

  private ProcessBuilder resolve(String lib) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Processes.cli(List.of("-Xmx256m"), "resolve", "x", "--algorithm", "jk", "--lib", lib));
    builder.environment().put("XDG_CACHE_HOME", home.toString());
    return builder.directory(home.toFile());
  }

  @Test
  void aKilledPullAndConcurrentOnesLeaveTheCacheUsable() throws Exception {
    ContainerImage image = registry.push("v0", new TestImage(LAYER));
    CountDownLatch downloading = new CountDownLatch(1);
    registry.blob(
        LAYER,
        (request, socket) -> {
          downloading.countDown();
          Served.stalled(LAYER).handle(request, socket);
        });
    Process killed = resolve(image.toString()).start();
    try {
      assertTrue(downloading.await(2, TimeUnit.MINUTES));
    } finally {
      killed.destroyForcibly().waitFor();
    }
    Path cache = home.resolve("resolvent/images");
    assertEquals(List.of(), MockRegistry.assertSound(cache));

    ExecutorService threads = Executors.newCachedThreadPool();
    List<ContainerImage> images =
        Stream.of("v0", "v1", "v2").map(tag -> registry.push(tag, new TestImage(LAYER))).toList();
    List<Future<Finished>> pulls =
        images.stream()
            .map(each -> threads.submit(() -> Processes.run(resolve(each.toString()))))
            .toList();
    for (int i = 0; i < images.size(); i++) {
      assertEquals(
          new Finished(0, images.get(i).root() + "jk/modules/x.js\n", ""), pulls.get(i).get());
    }
    threads.shutdown();
    assertEquals(3, MockRegistry.assertSound(cache).size());
  }

  @Test
  void theMostEntriesFitInASmallHeapAndMoreAreRefused() throws IOException {
    // Directories that are only implied cost the most memory, and the least to write.
    TestTar deep = new TestTar();
    for (int i = 0; i < 4_990; i++) {
      deep.longName(i + "/" + "directory/".repeat(98) + "file").file("file", "");
    }
    byte[] nearlyFull = deep.gzipped();
    new TestImage(nearlyFull, LAYER).writeLayout(home.resolve("fits"));
    new TestImage(nearlyFull, new TestTar().file("d/".repeat(1000) + "file", "").gzipped())
        .writeLayout(home.resolve("overfull"));
    Finished fits = Processes.run(resolve("fits"));
    assertTrue(fits.out().endsWith("/fits!/jk/modules/x.js\n"), fits.toString());
    Finished refused = Processes.run(resolve("overfull"));
    assertTrue(
        refused.err().startsWith("LIMIT_EXCEEDED") && refused.err().contains("500,000"),
        refused.toString());
  }
}
