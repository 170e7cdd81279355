package dev.resolvent.driver;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.testing.Errors.assertFails;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.resolvent.bare.Bare;
import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Resolution;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class AsyncResolverTest {
  private static final Url PARENT = Url.parse("file:///m.js");
  private static final Bare BARE = Bare.builder().extensions(".js").build();

  /** Holds each manifest back until the test hands it over. */
  private final Deque<CompletableFuture<Manifest>> reads = new ArrayDeque<>();

  private final AtomicInteger probes = new AtomicInteger();
  private final AtomicLong generation = new AtomicLong();
  private final AsyncHost slow =
      new AsyncHost() {
        @Override
        public CompletionStage<Manifest> manifest(Url url) {
          reads.add(new CompletableFuture<>());
          return reads.getLast().minimalCompletionStage();
        }

        @Override
        public CompletionStage<Boolean> exists(Url url) {
          probes.incrementAndGet();
          return completedFuture(true);
        }

        @Override
        public long generation() {
          return generation.get();
        }
      };

  @Test
  void concurrentResolutionsShareOneRead() {
    AsyncResolver resolver = AsyncResolver.of(BARE, slow);
    List<CompletableFuture<Resolution>> results =
        IntStream.range(0, 20_000).mapToObj(i -> resolver.resolve("./" + i, PARENT)).toList();
    assertEquals(1, reads.size());
    assertFalse(results.get(0).isDone());
    reads.pop().complete(null);
    for (int i = 0; i < results.size(); i++) {
      assertEquals("/" + i, results.get(i).getNow(null).url().path());
    }
    assertSame(results.get(0).join(), resolver.resolve("./0", PARENT).getNow(null));
  }

  @Test
  void aReadFromBeforeAnInvalidationIsNeitherSharedNorCached() {
    AsyncResolver resolver = AsyncResolver.of(BARE, slow);
    CompletableFuture<Resolution> before = resolver.resolve("#a", PARENT);
    generation.incrementAndGet();
    CompletableFuture<Resolution> after = resolver.resolve("#a", PARENT);
    reads.removeLast().complete(Manifest.parse("{\"imports\":{\"#a\":\"./new\"}}"));
    reads.removeLast().complete(Manifest.parse("{\"imports\":{\"#a\":\"./old\"}}"));
    assertEquals(
        List.of("old", "new", "new"),
        Stream.of(before, after, resolver.resolve("#a", PARENT))
            .map(result -> result.join().url().name())
            .toList());
  }

  @Test
  void aCancelledResolutionAsksNothingMoreAndOthersGoOn() {
    AsyncResolver resolver = AsyncResolver.of(BARE, slow);
    resolver.resolve("./a", PARENT).cancel(true);
    resolver.tryResolve("./b", PARENT).cancel(true);
    resolver.trace("./c", PARENT).cancel(true);
    CompletableFuture<Resolution> kept = resolver.resolve("./d", PARENT);
    reads.pop().complete(null);
    assertEquals("d", kept.join().url().name());
    assertEquals(1, probes.get());
  }

  @Test
  void readyAnswersDoNotGrowTheStack() {
    String[] extensions = IntStream.range(0, 100_000).mapToObj(i -> "." + i).toArray(String[]::new);
    AsyncHost ready =
        AsyncHost.of(
            url -> completedFuture(null), url -> completedFuture(url.name().equals("a.99999")));
    assertEquals(
        "a.99999",
        AsyncResolver.of(Bare.builder().extensions(extensions).build(), ready)
            .resolve("./a", PARENT)
            .getNow(null)
            .url()
            .name());
  }

  @Test
  void passesOnFailures() {
    IOException cause = new IOException("unplugged");
    AsyncHost failing = AsyncHost.of(url -> failedFuture(cause), url -> completedFuture(true));
    assertSame(
        cause,
        assertFails(
                IO_FAILURE,
                () -> AsyncResolver.of(BARE, failing).tryResolve("./a", PARENT).join(),
                "file:///package.json")
            .getCause());

    AsyncHost throwing =
        AsyncHost.of(
            url -> completedFuture(null),
            url -> {
              throw new IllegalStateException("closed");
            });
    assertFails(
        IO_FAILURE, () -> AsyncResolver.of(BARE, throwing).resolve("./a", PARENT).join(), "closed");
    CompletableFuture<Resolution> refused = AsyncResolver.of(BARE, failing).resolve("#", PARENT);
    assertFails(INVALID_MODULE_SPECIFIER, refused::join);
  }

  @Test
  void notFoundFailsTheFutureOrLeavesItEmpty() {
    AsyncResolver resolver = AsyncResolver.of(BARE, AsyncHost.from(Trees.app(), Runnable::run));
    assertFails(MODULE_NOT_FOUND, () -> resolver.resolve("./a", PARENT).join(), "file:///a.js");
    assertEquals(Optional.empty(), resolver.tryResolve("./a", PARENT).join());
  }

  @Test
  void anAnswerThatNeverComesTimesOutAndIsAskedAgain() {
    AtomicBoolean stuck = new AtomicBoolean(true);
    AsyncHost host =
        AsyncHost.of(
            url -> stuck.getAndSet(false) ? new CompletableFuture<>() : completedFuture(null),
            url -> completedFuture(true));
    AsyncResolver resolver = AsyncResolver.of(BARE, host).withTimeout(Duration.ofMillis(20));
    assertFails(
        IO_FAILURE,
        () -> resolver.resolve("./a", PARENT).join(),
        "file:///package.json",
        "timed out");
    assertEquals("a", resolver.resolve("./a", PARENT).join().url().name());
  }

  @Test
  void aCheckedExceptionFromAHostIsCodedAndNotRemembered() {
    Host blocking = Host.of(url -> null, url -> throwUndeclared(new IOException("gone")));
    assertFails(IO_FAILURE, () -> Resolver.of(BARE, blocking).resolve("./a", PARENT), "gone");

    AtomicBoolean broken = new AtomicBoolean(true);
    AsyncHost host =
        AsyncHost.of(
            url -> completedFuture(null),
            url ->
                completedFuture(
                    !broken.getAndSet(false) || throwUndeclared(new IOException("gone"))));
    AsyncResolver resolver = AsyncResolver.of(BARE, host);
    assertFails(IO_FAILURE, () -> resolver.resolve("./a", PARENT).join(), "gone");
    assertEquals("a", resolver.resolve("./a", PARENT).join().url().name());
  }

  /** Throws as a host in Kotlin would. */
  @SuppressWarnings("unchecked")
  private static <T extends Exception> boolean throwUndeclared(Exception checked) throws T {
    throw (T) checked;
  }

  @Test
  @Timeout(30)
  void aCallbackThatWaitsHoldsUpNoOtherResolution() {
    AsyncResolver resolver = AsyncResolver.of(BARE, slow);
    CompletableFuture<Resolution> a = resolver.resolve("./a", PARENT);
    CompletableFuture<Resolution> b = resolver.resolve("./b", PARENT);
    CompletableFuture<Resolution> afterA = a.thenApply(unused -> b.join());
    CompletableFuture<Resolution> afterB = b.thenApply(unused -> a.join());
    reads.remove().complete(null);
    assertEquals("b a", afterA.join().url().name() + " " + afterB.join().url().name());
  }

  @Test
  @Timeout(30)
  void aCallbackThatWaitsDoesNotHoldUpTheHostsOnlyThread() {
    ExecutorService only = Executors.newSingleThreadExecutor();
    try {
      CompletableFuture<Void> gate = new CompletableFuture<>();
      only.execute(gate::join);
      AsyncResolver resolver =
          AsyncResolver.of(BARE, AsyncHost.from(Trees.app("a.js", "", "b.js", ""), only));
      CompletableFuture<Resolution> both =
          resolver
              .resolve("./app/a", PARENT)
              .thenApply(a -> resolver.resolve("./app/b", PARENT).join());
      gate.complete(null);
      assertEquals("b.js", both.join().url().name());
    } finally {
      only.shutdown();
    }
  }

  @Test
  void callbacksRunOnTheCallersExecutor() {
    Deque<Runnable> tasks = new ArrayDeque<>();
    CompletableFuture<String> name =
        AsyncResolver.of(BARE, slow)
            .withExecutor(tasks::add)
            .resolve("./a", PARENT)
            .thenApply(found -> found.url().name());
    reads.remove().complete(null);
    assertFalse(name.isDone());
    tasks.remove().run();
    assertEquals("a", name.getNow(null));
  }

  @Test
  void aResolutionThatJoinsAQuestionHasItsOwnDeadline() throws InterruptedException {
    AsyncResolver resolver = AsyncResolver.of(BARE, slow).withTimeout(Duration.ofSeconds(2));
    CompletableFuture<Resolution> early = resolver.resolve("./a", PARENT);
    Thread.sleep(1_000);
    CompletableFuture<Resolution> late = resolver.resolve("./b", PARENT);
    assertFails(IO_FAILURE, early::join, "timed out");
    reads.remove().complete(null);
    assertEquals("b", late.join().url().name());
  }

  @Test
  void aHostsErrorIsPassedOn() {
    Error fatal = new LinkageError("broken host");
    AsyncResolver resolver = AsyncResolver.of(BARE, slow);
    List<CompletableFuture<?>> calls =
        List.of(resolver.resolve("./a", PARENT), resolver.trace("./a", PARENT));
    reads.remove().completeExceptionally(fatal);
    for (CompletableFuture<?> call : calls)
      assertSame(fatal, assertThrows(CompletionException.class, call::join).getCause());
  }

  @Test
  void pollingRunsNoCallback() {
    Deque<Runnable> questions = new ArrayDeque<>();
    Deque<Runnable> callbacks = new ArrayDeque<>();
    CompletableFuture<Resolution> later =
        AsyncResolver.of(Node.esm(), AsyncHost.from(Trees.app("--- a.js"), questions::add))
            .withExecutor(callbacks::add)
            .resolve("./a.js", Url.parse("file:///app/"));
    CompletableFuture<Url> called = later.thenApply(Resolution::url);
    while (!questions.isEmpty()) questions.remove().run();
    assertFalse(later.isDone());
    assertFalse(later.isCompletedExceptionally());
    assertNull(later.getNow(null));
    assertFalse(called.isDone());
    callbacks.remove().run();
    assertEquals("a.js", called.getNow(null).name());
  }
}
