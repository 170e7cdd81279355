package dev.resolvent.graaljs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventLoopTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);

  @TempDir Path app;
  private GraalJs js;

  @BeforeEach
  void open() {
    js = GraalJs.open(app);
  }

  @AfterEach
  void close() {
    js.close();
  }

  private Value eval(String script) {
    return js.context().eval("js", script);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      setTimeout(done, 0); setImmediate(log, 'immediate'); Promise.resolve('job').then(log); queueMicrotask(() => log('micro')); process.nextTick(log, 'tick') :: tick job micro immediate
      queueMicrotask(() => { process.nextTick(log, 'tick'); queueMicrotask(() => log('micro')) }); setImmediate(done) :: micro tick
      setTimeout(log, 20, 'b'); setTimeout(log, 10, 'a'); setTimeout(log, 20, 'c'); setTimeout(done, 40) :: a b c
      setImmediate(() => { setImmediate(done); process.nextTick(log, 'tick'); log('a') }); setImmediate(log, 'b') :: a tick b
      setTimeout(() => clearTimeout(+b)); const b = setTimeout(log, 0, 'b'); clearImmediate(setImmediate(log, 'c')); clearTimeout(); setTimeout(() => done(log('a')), 5) :: a
      let n = 0; const i = setInterval(() => { log(++n); if (n === 3) { clearInterval(i); setTimeout(done, 20) } }) :: 1 2 3
      let n = 0; setTimeout(function () { log(++n); n < 2 ? this.refresh() : done() }).unref() :: 1 2
      const start = performance.now(); setTimeout(() => done(log(performance.now() - start >= 25)), 25) :: true
      try { setTimeout('code') } catch (error) { done(log(error.code)) } :: ERR_INVALID_ARG_TYPE
      """)
  void callbacksRunInTheOrderOfNode(String script, String expected) throws IOException {
    String main =
        """
        const seen = [], log = (entry) => seen.push(entry);
        await new Promise((done) => setTimeout(() => { %s }));
        export default seen.join(' ')""";
    Project.write(app, "main.mjs", main.formatted(script));
    assertEquals(expected, Project.result(js));
  }

  @Test
  void ticksComeBeforeJobsInCommonJsAndAfterThemInAModule() throws IOException {
    String script =
        "Promise.resolve().then(() => seen.push('job')); process.nextTick(() => seen.push('tick'))";
    Project.write(app, "a.cjs", script, "a.mjs", script);
    eval("var seen = []");
    js.require("./a.cjs");
    js.importModule("./a.mjs");
    eval("process.nextTick(() => seen.push('evaluated'))");
    assertEquals("tick,job,job,tick,evaluated", eval("seen.join()").asString());
  }

  @Test
  void awaitGivesTheValueOfAPromiseAThenableOrAnythingElse() {
    assertEquals(1, js.await(eval("new Promise((done) => setTimeout(done, 5, 1))"), AMPLE).asInt());
    assertEquals(2, js.await(eval("({ then: (done) => done(2) })"), Duration.ZERO).asInt());
    assertEquals(3, js.await(eval("3"), Duration.ofSeconds(Long.MAX_VALUE)).asInt());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "reject(fail())",
        "{ throw fail() }",
        "queueMicrotask(() => { throw fail() })",
        "process.nextTick(() => { throw fail() })"
      })
  void aFailureReachesJavaWithTheScriptsStack(String failing) throws IOException {
    String source =
        "function fail() { return new Error('late') }\n"
            + "export const run = () => new Promise((_, reject) => setTimeout(() => %s));"
                .formatted(failing);
    Project.write(app, "a.mjs", source, "b.mjs", "import { run } from './a.mjs'; await run()");
    Value promise = js.importModule("./a.mjs").invokeMember("run");
    assertHasStack(assertThrows(PolyglotException.class, () -> js.await(promise, AMPLE)));
    assertHasStack(assertThrows(PolyglotException.class, () -> js.importModule("./b.mjs")));
  }

  private static void assertHasStack(PolyglotException e) {
    assertEquals("Error: late", e.getMessage());
    String stack = Arrays.toString(e.getStackTrace());
    assertTrue(stack.matches("\\[<js>\\.fail\\([^)]*a\\.mjs:1\\).*"), stack);
  }

  @Test
  void anIntervalKeepsNoCallFromReturning() throws IOException {
    Project.write(app, "a.mjs", "setInterval(() => {}, 1)", "b.mjs", "await new Promise(() => {})");
    js.importModule("./a.mjs");
    Value never = eval("new Promise(() => {})");
    ResolveException e =
        assertThrows(ResolveException.class, () -> js.await(never, Duration.ofMillis(20)));
    assertEquals(ErrorCode.LIMIT_EXCEEDED, e.code());
    String message =
        assertThrows(IllegalStateException.class, () -> js.importModule("./b.mjs")).getMessage();
    assertTrue(message.contains("only intervals"), message);
  }

  @Test
  void aPromiseThatNothingCanSettleIsReportedAtOnce() {
    assertThrows(IllegalStateException.class, () -> js.await(eval("new Promise(() => {})"), AMPLE));
  }

  @Test
  void aStageBecomesAPromiseThatSettlesOnTheCallingThread() {
    ProxyExecutable thread = arguments -> Thread.currentThread().getName();
    CompletableFuture<String> later =
        new CompletableFuture<String>().completeOnTimeout("on ", 20, TimeUnit.MILLISECONDS);
    Value result =
        eval("async (promise, thread) => await promise + thread()")
            .execute(js.promise(later), thread);
    assertEquals("on " + Thread.currentThread().getName(), js.await(result, AMPLE).asString());
    assertTrue(js.await(js.promise(CompletableFuture.completedFuture(null)), AMPLE).isNull());
  }

  @Test
  void aFailedStageRejectsWithAnErrorThatKeepsItsCause() {
    IOException failure = new IOException("no disk");
    Value promise = js.promise(CompletableFuture.failedFuture(failure).thenApply(value -> value));
    Value error =
        js.await(eval("(promise) => promise.catch((error) => error)").execute(promise), AMPLE);
    assertEquals("no disk", error.getMember("message").asString());
    assertSame(failure, error.getMember("cause").asHostObject());
  }

  @Test
  void waitingInsideACallFromAScriptIsRefused() {
    ProxyExecutable waits = arguments -> js.await(arguments[0], AMPLE);
    PolyglotException e =
        assertThrows(
            PolyglotException.class,
            () -> eval("(wait) => wait(Promise.resolve())").execute(waits));
    assertTrue(e.getMessage().contains("while a script is calling Java"), e.getMessage());
  }

  @Test
  void interruptingTheThreadOrClosingTheContextEndsTheWait() {
    Value never = js.promise(new CompletableFuture<>());
    ProxyExecutable interrupt =
        arguments -> {
          Thread.currentThread().interrupt();
          return null;
        };
    eval("(interrupt) => setTimeout(interrupt)").execute(interrupt);
    assertThrows(CancellationException.class, () -> js.await(never, AMPLE));
    assertTrue(Thread.interrupted());

    CompletableFuture<Void> closing =
        CompletableFuture.runAsync(
            () -> js.context().close(true),
            CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS));
    RuntimeException e = assertThrows(RuntimeException.class, () -> js.await(never, AMPLE));
    assertTrue(e instanceof PolyglotException || e instanceof IllegalStateException, e::toString);
    closing.join();
    js = GraalJs.open(app);
  }
}
