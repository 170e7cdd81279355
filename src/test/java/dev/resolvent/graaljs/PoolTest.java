package dev.resolvent.graaljs;

import static java.util.concurrent.CompletableFuture.supplyAsync;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.testing.NeedsSwc4j;
import dev.resolvent.url.Url;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class PoolTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);
  private static final Duration SHORT = Duration.ofSeconds(1);

  @TempDir Path app;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final AtomicInteger loads = new AtomicInteger();
  private final AtomicBoolean failsToLoad = new AtomicBoolean();
  private GraalJs.Builder options;

  @BeforeEach
  void writeProject() {
    Project.write(
        app,
        "main.mjs",
        """
        import { mayLoad } from 'app:test';
        if (!mayLoad()) throw new Error('cannot load');
        let current;
        export async function echo(text) {
          current = text;
          await new Promise(setImmediate);
          return current;
        }
        """);
    ProxyExecutable mayLoad = arguments -> !failsToLoad.get() && loads.incrementAndGet() > 0;
    ProxyExecutable block =
        arguments -> {
          try {
            new CountDownLatch(1).await();
            return null;
          } catch (InterruptedException e) {
            throw new IllegalStateException(e);
          }
        };
    options =
        GraalJs.builder()
            .directory(app)
            .builtin("app:test", Map.of("mayLoad", mayLoad, "block", block));
  }

  @AfterEach
  void stopThreads() {
    threads.shutdownNow();
  }

  private GraalJsPool.Builder single() {
    return GraalJsPool.builder(options).size(1).preload("./main.mjs").waitLimit(AMPLE);
  }

  private static String run(GraalJsPool pool, String script) {
    return pool.call(js -> js.await(js.context().eval("js", script), AMPLE).toString());
  }

  /** Starts a call that keeps its context until the result is completed. */
  private CompletableFuture<String> occupy(GraalJsPool pool, CompletableFuture<String> result) {
    CompletableFuture<Boolean> hasStarted = new CompletableFuture<>();
    CompletableFuture<String> call =
        supplyAsync(
            () ->
                pool.call(
                    js -> {
                      hasStarted.complete(true);
                      return js.await(js.promise(result), AMPLE).asString();
                    }),
            threads);
    hasStarted.join();
    return call;
  }

  @Test
  void manyThreadsEachGetTheirOwnAnswersWhileContextsAreReplaced() {
    try (GraalJsPool pool = single().size(3).build()) {
      assertEquals(3, loads.get());
      List<CompletableFuture<Void>> clients = new ArrayList<>();
      for (int client = 0; client < 16; client++) {
        String name = "client " + client;
        clients.add(CompletableFuture.runAsync(() -> makeCalls(pool, name), threads));
      }
      clients.forEach(CompletableFuture::join);
    }
    assertTrue(loads.get() > 3 && loads.get() <= 3 + 16, "loads: " + loads);
  }

  private static void makeCalls(GraalJsPool pool, String client) {
    for (int i = 0; i < 50; i++) {
      String text = client + ", call " + i;
      Object answer =
          pool.call(
              js ->
                  js.await(js.importModule("./main.mjs").invokeMember("echo", text), AMPLE)
                      .asString());
      assertEquals(text, answer);
      if (i == 25) assertThrows(RuntimeException.class, () -> pool.call(PoolTest::closeAndFail));
    }
  }

  private static String closeAndFail(GraalJs js) {
    js.close();
    return js.context().eval("js", "1").toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;);",
        "for (;;) try { for (;;); } catch {} finally { continue }",
        "(async () => { for (;;) await 0 })()",
        "new Promise(() => setInterval(() => {}, 5))",
        "new Promise((done) => setTimeout(done, 1e9))",
        "import('app:test').then((test) => test.block())"
      })
  void aCallThatNeverEndsIsStoppedAndItsContextReplaced(String script) {
    try (GraalJsPool pool = single().callLimit(SHORT).build()) {
      ResolveException e = assertThrows(ResolveException.class, () -> run(pool, script));
      assertEquals(ErrorCode.LIMIT_EXCEEDED, e.code());
      assertEquals("The call was stopped at the limit of 1000 ms", e.getMessage());
      assertFalse(Thread.interrupted());
      assertEquals(2, (int) pool.call(js -> loads.get()));
    }
  }

  @Test
  void javaCodeThatOutlastsTheLimitFailsThoughItReturns() {
    try (GraalJsPool pool = single().callLimit(SHORT).build()) {
      ResolveException e =
          assertThrows(ResolveException.class, () -> pool.call(PoolTest::returnOnceStopped));
      assertEquals(ErrorCode.LIMIT_EXCEEDED, e.code());
    }
  }

  private static String returnOnceStopped(GraalJs js) {
    assertThrows(PolyglotException.class, () -> js.context().eval("js", "for (;;);"));
    return "late";
  }

  @Test
  void aStageThatACallLeavesBehindStillSettlesItsPromise() {
    try (GraalJsPool pool = single().build()) {
      String keep =
          "(promise) => { promise.catch((error) => { globalThis.kept = error.message }) }";
      CompletableFuture<String> failed =
          CompletableFuture.failedFuture(new IllegalStateException());
      pool.call(js -> js.context().eval("js", keep).execute(js.promise(failed)).isNull());
      assertEquals("java.lang.IllegalStateException", run(pool, "kept"));
    }
  }

  @Test
  void aContextWhoseScriptHasExitedIsReplaced() {
    options.context(context -> context.allowExperimentalOptions(true).option("js.shell", "true"));
    try (GraalJsPool pool = single().build()) {
      assertTrue(assertThrows(PolyglotException.class, () -> run(pool, "quit(3)")).isExit());
      assertEquals("1", run(pool, "1"));
    }
  }

  @Test
  void anErrorOfAScriptIsPassedOnAndKeepsTheContext() {
    try (GraalJsPool pool = single().build()) {
      assertThrows(PolyglotException.class, () -> run(pool, "globalThis.kept = 1; null.a"));
      assertEquals("1", run(pool, "kept"));
    }
  }

  @Test
  void aStatementLimitCountsEachCallAlone() {
    ResourceLimits limits = ResourceLimits.newBuilder().statementLimit(5000, null).build();
    options.context(context -> context.resourceLimits(limits));
    try (GraalJsPool pool = single().build()) {
      for (int i = 0; i < 10; i++) run(pool, "for (let i = 0; i < 1000; i++) globalThis.a = i");
      assertTrue(
          assertThrows(PolyglotException.class, () -> run(pool, "for (;;) a++")).isCancelled());
      assertEquals("undefined", run(pool, "typeof a"));
    }
  }

  @Test
  void aReplacementThatFailsToLoadIsTriedAgainByEachCall() {
    try (GraalJsPool pool = single().build()) {
      failsToLoad.set(true);
      assertThrows(RuntimeException.class, () -> pool.call(PoolTest::closeAndFail));
      for (int i = 0; i < 2; i++) {
        PolyglotException e = assertThrows(PolyglotException.class, () -> run(pool, "1"));
        assertEquals("Error: cannot load", e.getMessage());
      }
      failsToLoad.set(false);
      assertEquals("1", run(pool, "1"));
    }
  }

  @Test
  void closingWaitsForAContextThatIsBeingMade() throws InterruptedException {
    AtomicBoolean isOpen = new AtomicBoolean();
    CompletableFuture<Boolean> hasBegun = new CompletableFuture<>();
    CompletableFuture<Boolean> mayGoOn = new CompletableFuture<>();
    GraalJsPool pool =
        GraalJsPool.builder(
                options.context(
                    context -> {
                      if (isOpen.get() && hasBegun.complete(true)) assertTrue(mayGoOn.join());
                    }))
            .size(1)
            .build();
    isOpen.set(true);
    assertThrows(RuntimeException.class, () -> pool.call(PoolTest::closeAndFail));
    assertTrue(hasBegun.join());

    Thread closing = new Thread(pool::close);
    closing.start();
    while (closing.isAlive() && closing.getState() != Thread.State.WAITING) closing.join(1);
    boolean hasWaited = closing.isAlive();
    mayGoOn.complete(true);
    closing.join();

    assertTrue(hasWaited);
  }

  @Test
  void aModuleThatIsMissingFailsTheBuild() {
    GraalJsPool.Builder builder = single().preload("./gone.mjs");
    assertEquals(
        ErrorCode.MODULE_NOT_FOUND, assertThrows(ResolveException.class, builder::build).code());
  }

  @Test
  void waitingEndsAtItsLimitOrAtAnInterrupt() {
    try (GraalJsPool pool = single().waitLimit(Duration.ZERO).build()) {
      CompletableFuture<String> result = new CompletableFuture<>();
      CompletableFuture<String> call = occupy(pool, result);
      ResolveException e = assertThrows(ResolveException.class, () -> run(pool, "1"));
      assertEquals(ErrorCode.LIMIT_EXCEEDED, e.code());
      assertEquals("No context was free within the limit of 0 ms", e.getMessage());
      Thread.currentThread().interrupt();
      assertThrows(CancellationException.class, () -> run(pool, "1"));
      assertTrue(Thread.interrupted());
      result.complete("done");
      assertEquals("done", call.join());
      assertEquals("1", run(pool, "1"));
    }
  }

  @Test
  void closingRefusesWaitingCallsAndLetsRunningOnesFinish() {
    GraalJsPool pool = single().build();
    CompletableFuture<String> result = new CompletableFuture<>();
    CompletableFuture<String> running = occupy(pool, result);
    List<CompletableFuture<String>> waiting =
        List.of(
            supplyAsync(() -> run(pool, "1"), threads), supplyAsync(() -> run(pool, "2"), threads));
    CompletableFuture<Void> closing = CompletableFuture.runAsync(pool::close, threads);
    for (CompletableFuture<String> call : waiting) {
      Throwable refusal = assertThrows(CompletionException.class, call::join).getCause();
      assertEquals("The pool is closed", refusal.getMessage());
    }
    assertFalse(closing.isDone());
    result.complete("done");
    assertEquals("done", running.join());
    closing.join();
    pool.close();
    assertThrows(IllegalStateException.class, () -> run(pool, "1"));
  }

  @Test
  void closingOnAnInterruptedThreadStopsRunningCalls() {
    GraalJsPool pool = single().build();
    CompletableFuture<String> running = occupy(pool, new CompletableFuture<>());
    Thread.currentThread().interrupt();
    pool.close();
    assertTrue(Thread.interrupted());
    Throwable failure = assertThrows(CompletionException.class, running::join).getCause();
    assertTrue(assertInstanceOf(PolyglotException.class, failure).isCancelled());
  }

  @Test
  void callbacksThatACallLeavesBehindRunThoughNoCallWaits() {
    try (GraalJsPool pool = single().build()) {
      run(pool, "setImmediate(() => { globalThis.hasRun = true }); 0");
      assertEquals("true", run(pool, "hasRun"));
      run(
          pool,
          "new Promise((done) => { setImmediate(done); setImmediate(() => { hasRun = 2 }) })");
      assertEquals("2", run(pool, "hasRun"));
    }
  }

  @Test
  void anErrorInALeftTimerFailsNoOtherCall() {
    try (GraalJsPool pool = single().build()) {
      run(
          pool,
          """
          const left = setInterval(() => {
            if (!globalThis.finish) return;
            clearInterval(left);
            setImmediate(() => { setImmediate(finish, 'own'); throw new Error('left') });
          }); 0""");
      assertEquals("own", run(pool, "new Promise((done) => { globalThis.finish = done })"));
      assertThrows(
          PolyglotException.class, () -> run(pool, "new Promise(() => setTimeout(() => null.a))"));
    }
  }

  @Test
  void aLeftCallbackThatNeverEndsCostsOnlyItsContext() {
    try (GraalJsPool pool = single().callLimit(SHORT).build()) {
      pool.call(js -> js.context().eval("js", "setImmediate(() => { for (;;); })").isNull());
      assertEquals(2, (int) pool.call(js -> loads.get()));
    }
  }

  @Test
  void aValueCannotLeaveItsCall() {
    try (GraalJsPool pool = single().build()) {
      for (Class<?> type : List.of(Value.class, Map.class, List.class, Object.class)) {
        assertThrows(
            IllegalStateException.class,
            () -> pool.call(js -> js.context().eval("js", "[1]").as(type)));
      }
      assertEquals(List.of("a"), pool.call(js -> List.of("a")));
      assertNull(pool.call(js -> null));
      ProxyObject proxy = ProxyObject.fromMap(Map.of("a", 1));
      assertSame(proxy, pool.call(js -> proxy));
    }
  }

  @Test
  @NeedsSwc4j
  void aFileIsCompiledOnceForAllContextsUntilItChanges() {
    List<String> compiled = new ArrayList<>();
    options.compiler(
        (file, source, settings) -> {
          compiled.add(source);
          return source;
        });
    Project.write(app, "page.tsx", "export default 1");
    try (GraalJsPool pool = single().size(3).preload("./page.tsx").build()) {
      assertEquals(List.of("export default 1"), compiled);
      assertEquals("1", run(pool, "import('./page.tsx').then((page) => page.default)"));
    }
    CachingCompiler caching =
        new CachingCompiler(
            (file, source, settings) ->
                source + (settings.equals(JsonObject.EMPTY) ? ";" : "; with options"));
    Url file = Url.of(app.resolve("page.tsx"));
    JsonObject none = JsonObject.EMPTY;
    assertEquals("a;", caching.compile(file, "a", none));
    assertEquals("b;", caching.compile(file, "b", none));
    JsonObject other = JsonObject.of(Map.of("a", none));
    assertEquals("b; with options", caching.compile(file, "b", other));
  }

  @Test
  void thePoolAndTheCallersBuilderLeaveEachOtherAlone() {
    GraalJsPool.Builder builder = single();
    options.environment(Map.of("LATER", "yes"));
    Engine shared;
    try (GraalJsPool pool = builder.build()) {
      assertEquals("undefined", run(pool, "process.env.LATER"));
      shared = pool.call(js -> js.context().getEngine());
    }
    try (GraalJs js = options.build()) {
      assertNotSame(shared, js.context().getEngine());
    }
  }

  @Test
  void anEngineOfTheCallersIsUsedAndStaysOpen() {
    try (Engine engine = Contexts.sharedEngine()) {
      options.context(context -> context.engine(engine));
      for (int i = 0; i < 2; i++) {
        try (GraalJsPool pool = single().build()) {
          assertSame(engine, pool.call(js -> js.context().getEngine()));
        }
      }
    }
  }

  @Test
  void limitsThatMakeNoSenseAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> single().size(0));
    assertThrows(IllegalArgumentException.class, () -> single().waitLimit(SHORT.negated()));
    assertThrows(IllegalArgumentException.class, () -> single().callLimit(SHORT.negated()));
    assertThrows(IllegalArgumentException.class, () -> single().callLimit(Duration.ZERO));
  }
}
