package dev.resolvent.graaljs;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.lang.System.Logger.Level.WARNING;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.resolvent.machine.ResolveException;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;

/**
 * Opens, lends and replaces the contexts of a pool.
 *
 * <p>The pool has a fixed number of places. A call holds one, and so does the upkeep that may
 * follow it in the background. A free place normally has an idle context. It has none if a
 * replacement has failed to load, and then the call that takes it tries again.
 */
final class PooledContexts {
  /** Loading is far slower than a call, so a short call limit must not cut it off. */
  private static final Duration LOAD_LIMIT = Duration.ofMinutes(5);

  private final Engine engine = Contexts.sharedEngine();
  private final PoolThreads threads = new PoolThreads();
  private final GraalJs.Builder options;
  private final List<String> preloaded;
  private final Duration callLimit;

  private final Semaphore freePlaces;
  private final Deque<GraalJs> idle = new ConcurrentLinkedDeque<>();
  private final Set<GraalJs> opened = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean isClosed = new AtomicBoolean();

  /** Its parties are the running calls and {@link #close}, which waits for the others. */
  private final Phaser calls = new Phaser(1);

  /**
   * Keeps the engine from closing while a context is being made. GraalJS locks the two in opposite
   * orders for those jobs, and would deadlock.
   */
  private final ReadWriteLock engineUse = new ReentrantReadWriteLock();

  private PooledContexts(
      GraalJs.Builder options, int size, List<String> preloaded, Duration callLimit) {
    this.options = options.sharing(engine);
    this.preloaded = preloaded;
    this.callLimit = callLimit;
    this.freePlaces = new Semaphore(size, true);
  }

  static PooledContexts open(
      GraalJs.Builder options, int size, List<String> preloaded, Duration callLimit) {
    PooledContexts contexts = new PooledContexts(options, size, preloaded, callLimit);
    try {
      for (int i = 0; i < size; i++) contexts.idle.add(contexts.load());
    } catch (RuntimeException | Error e) {
      contexts.close();
      throw e;
    }
    return contexts;
  }

  private GraalJs newContext() {
    engineUse.readLock().lock();
    try {
      checkIsOpen();
      GraalJs js = options.build();
      opened.add(js);
      return js;
    } finally {
      engineUse.readLock().unlock();
    }
  }

  private GraalJs load() {
    GraalJs js = newContext();
    try {
      checkIsOpen();
      for (String specifier : preloaded) {
        threads.limit(js, LOAD_LIMIT, "Loading " + specifier, () -> js.importModule(specifier));
      }
      js.loop().disownPending();
      return js;
    } catch (RuntimeException | Error e) {
      discard(js);
      throw e;
    }
  }

  <T extends @Nullable Object> T lend(Duration waitLimit, Function<GraalJs, T> work) {
    takePlace(waitLimit);
    GraalJs js = null;
    calls.register();
    try {
      checkIsOpen();
      js = idle.poll();
      if (js == null) js = load();
      return call(js, work);
    } finally {
      calls.arriveAndDeregister();
      if (js == null) freePlaces.release();
      else takeBack(js);
    }
  }

  private <T extends @Nullable Object> T call(GraalJs js, Function<GraalJs, T> work) {
    try {
      js.context().resetLimits();
      return threads.limit(js, callLimit, "The call", () -> work.apply(js));
    } catch (PolyglotException e) {
      // After a fault in the engine itself, the state of the context is unknown.
      if (e.isInternalError()) discard(js);
      throw e;
    }
  }

  private void takePlace(Duration limit) {
    checkIsOpen();
    try {
      if (freePlaces.tryAcquire(NANOSECONDS.convert(limit), NANOSECONDS)) return;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The thread was interrupted while it waited for a context");
    }
    throw new ResolveException(
        LIMIT_EXCEEDED, "No context was free within the limit of " + limit.toMillis() + " ms");
  }

  private void takeBack(GraalJs js) {
    js.loop().disownPending();
    if (isUsable(js) && !js.loop().hasDueCallbacks()) {
      // The context that was used last has the warmest caches, so it serves next.
      idle.push(js);
      freePlaces.release();
    } else {
      threads.inBackground(() -> keepUp(js));
    }
  }

  /** Runs the callbacks that calls have left behind, and replaces a context that has ended. */
  private void keepUp(GraalJs js) {
    try {
      if (isUsable(js)) runLeftCallbacks(js);
      if (isUsable(js)) {
        idle.push(js);
      } else {
        discard(js);
        idle.add(load());
      }
    } catch (RuntimeException e) {
      warn("A new context failed to load, and a later call will try again", e);
    } finally {
      freePlaces.release();
    }
  }

  private void runLeftCallbacks(GraalJs js) {
    try {
      threads.limit(js, callLimit, "A callback", js.loop()::runDueCallbacks);
    } catch (RuntimeException e) {
      warn("A callback that a call left behind has failed", e);
    }
  }

  private void warn(String message, RuntimeException cause) {
    if (!isClosed.get()) System.getLogger(GraalJsPool.class.getName()).log(WARNING, message, cause);
  }

  /** A context has no method that tells whether it was closed or cancelled. */
  private static boolean isUsable(GraalJs js) {
    try {
      js.context().enter();
      js.context().leave();
      return true;
    } catch (IllegalStateException | PolyglotException e) {
      return false;
    }
  }

  private void discard(GraalJs js) {
    js.cancel();
    // Until it has stopped, closing the pool must find it and wait for it.
    opened.remove(js);
  }

  private void checkIsOpen() {
    if (isClosed.get()) throw new IllegalStateException("The pool is closed");
  }

  void close() {
    if (isClosed.getAndSet(true)) return;
    // This wakes one waiting call, which finds the pool closed and passes the place on.
    freePlaces.release();
    awaitCalls();
    lastContexts().forEach(this::discard);
    threads.close();
    engine.close(true);
  }

  /** Waits for those that are being made. The pool is closed, so no others follow. */
  private List<GraalJs> lastContexts() {
    engineUse.writeLock().lock();
    try {
      return List.copyOf(opened);
    } finally {
      engineUse.writeLock().unlock();
    }
  }

  private void awaitCalls() {
    try {
      int phase = calls.arriveAndDeregister();
      calls.awaitAdvanceInterruptibly(phase, NANOSECONDS.convert(callLimit), NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (TimeoutException e) {
      // The calls that still run are about to lose their contexts.
    }
  }
}
