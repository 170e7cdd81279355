package dev.resolvent.bench;

import dev.resolvent.graaljs.GraalJs;
import dev.resolvent.graaljs.GraalJsPool;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Prints how long a pool takes to render a React page, for .ci/bench-render. */
public final class RenderTimes {
  private static final String PAGE =
      """
      import { createElement as h } from 'react';
      import { renderToString } from 'react-dom/server';

      const Row = ({ n }) => h('li', { className: n % 2 ? 'odd' : 'even' }, h('a', { href: `/items/${n}` }, `Item ${n}`));
      export const render = (rows) => renderToString(h('ul', null, Array.from({ length: rows }, (_, n) => h(Row, { key: n, n }))));
      """;

  private RenderTimes() {}

  public static void main(String[] arguments) {
    GraalJs.Builder options =
        GraalJs.builder().directory(Path.of("target/npm/graaljs")).builtin("app:page", PAGE);
    try (GraalJsPool pool = GraalJsPool.builder(options).size(1).preload("app:page").build()) {
      Runnable render =
          () -> pool.call(js -> js.importModule("app:page").invokeMember("render", 100).asString());
      long warmUp = TimeUnit.SECONDS.toNanos(Long.parseLong(arguments[0]));
      for (long start = System.nanoTime(); System.nanoTime() - start < warmUp; ) render.run();
      String runtime = pool.call(js -> js.context().getEngine().getImplementationName());
      System.out.printf(
          "A list of 100 rows, %s: %.2f ms%n", runtime, Measure.medians(501, render)[0] / 1e6);
    }
  }
}
