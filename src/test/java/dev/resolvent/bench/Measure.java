package dev.resolvent.bench;

import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.function.Supplier;

/** Stopwatch and scales for {@link Targets}. */
final class Measure {
  private static final long WARM_UP_NANOS = 10_000_000_000L;
  private static final int ROUNDS = 15;

  private Measure() {}

  /**
   * The median nanoseconds of each piece of work. They take turns, so that noise hits all alike.
   */
  static double[] medians(Runnable... works) {
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
      for (Runnable work : works) work.run();
    }
    return medians(ROUNDS, works);
  }

  /** The same with no warm-up, for whole processes. */
  static double[] medians(int rounds, Runnable... works) {
    long[][] samples = new long[works.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < works.length; i++) {
        long start = System.nanoTime();
        works[i].run();
        samples[i][round] = System.nanoTime() - start;
      }
    }
    return Arrays.stream(samples)
        .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[rounds / 2])
        .toArray();
  }

  /** The bytes of heap that the made value keeps alive. */
  static double retained(Supplier<?> make) {
    long before = usedHeap();
    Object made = make.get();
    try {
      return (double) (usedHeap() - before);
    } finally {
      Reference.reachabilityFence(made);
    }
  }

  private static long usedHeap() {
    System.gc();
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
