package dev.resolvent.graaljs;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.ResolveException;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * Lends {@link GraalJs} contexts to the threads of a server, one call at a time.
 *
 * <pre>{@code
 * try (GraalJsPool pool =
 *     GraalJsPool.builder(GraalJs.builder().directory(Path.of("web")))
 *         .preload("./src/server.tsx")
 *         .build()) {
 *   String html =
 *       pool.call(js -> js.importModule("./src/server.tsx").invokeMember("render").asString());
 * }
 * }</pre>
 *
 * <p>The contexts share an engine, and so their parsed and compiled code. Each has its own globals
 * and its own instance of each module, which last from one call to the next.
 */
public final class GraalJsPool implements AutoCloseable {
  private final PooledContexts contexts;
  private final Duration waitLimit;

  private GraalJsPool(PooledContexts contexts, Duration waitLimit) {
    this.contexts = contexts;
    this.waitLimit = waitLimit;
  }

  /**
   * Starts a pool of contexts with these options. They are copied, so the pool does not change the
   * builder, and later changes to the builder do not reach the pool.
   */
  public static Builder builder(GraalJs.Builder options) {
    return new Builder(options.copy());
  }

  /**
   * Waits for a free context, and does some work with it on this thread. What the work throws is
   * passed on. The context and its {@link Value}s must not be used once the work has returned.
   *
   * @throws ResolveException with {@code LIMIT_EXCEEDED} if no context is free within the wait
   *     limit, or if the call limit stops the work
   * @throws IllegalStateException if the pool is closed, or if the work returns a {@link Value} or
   *     a view of one, such as {@code value.as(Map.class)}
   * @throws java.util.concurrent.CancellationException if the thread is interrupted while it waits
   */
  public <T extends @Nullable Object> T call(Function<? super GraalJs, ? extends T> work) {
    requireNonNull(work, "work");
    return contexts.lend(waitLimit, js -> detached(work.apply(js), js));
  }

  /** Another thread may have the context by the time that the caller looks at the result. */
  private static <T extends @Nullable Object> T detached(T result, GraalJs js) {
    if (result instanceof Value || isScriptObject(js.context().asValue(result))) {
      throw new IllegalStateException(
          "The call returned a value that belongs to its context. Copy it into a Java value"
              + " within the call, as asString() does");
    }
    return result;
  }

  private static boolean isScriptObject(Value value) {
    return value.hasMembers() && !value.isHostObject() && !value.isProxyObject();
  }

  /**
   * Refuses the calls that wait or come later, gives those that run the call limit to finish, and
   * closes the contexts. If the thread is interrupted, the running calls are stopped at once. A
   * host or an engine that was given in the options stays open.
   */
  @Override
  public void close() {
    contexts.close();
  }

  /** The options of a pool. A call replaces what an earlier one set. */
  public static final class Builder {
    private final GraalJs.Builder options;
    private int size = Math.min(Runtime.getRuntime().availableProcessors(), 4);
    private List<String> preloaded = List.of();
    private Duration waitLimit = Duration.ofSeconds(30);
    private Duration callLimit = Duration.ofSeconds(30);

    private Builder(GraalJs.Builder options) {
      this.options = options;
    }

    /** How many contexts there are. The default is one for each processor, and at most four. */
    public Builder size(int size) {
      if (size < 1) throw new IllegalArgumentException("size must be at least 1: " + size);
      this.size = size;
      return this;
    }

    /** The modules that each context imports before it serves a call. */
    public Builder preload(String... specifiers) {
      preloaded = List.of(specifiers);
      return this;
    }

    /** How long a call may wait for a free context, which may be zero. The default is 30 s. */
    public Builder waitLimit(Duration limit) {
      if (limit.isNegative()) throw new IllegalArgumentException("waitLimit is negative: " + limit);
      waitLimit = limit;
      return this;
    }

    /**
     * How long a call may have its context. After that its script is stopped, and a new context
     * takes the place of that one. The default is 30 s.
     */
    public Builder callLimit(Duration limit) {
      if (limit.isNegative() || limit.isZero()) {
        throw new IllegalArgumentException("callLimit must be positive: " + limit);
      }
      callLimit = limit;
      return this;
    }

    /**
     * Opens all contexts and loads their modules. It throws what {@link GraalJs.Builder#build} and
     * {@link GraalJs#importModule} throw, and then leaves nothing open.
     */
    public GraalJsPool build() {
      return new GraalJsPool(PooledContexts.open(options, size, preloaded, callLimit), waitLimit);
    }
  }
}
