package dev.resolvent.host.http;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;

/** Lets a bounded number of tasks run at once. The others wait in order, and hold no thread. */
final class Gate {
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private final Executor executor;
  private int free;

  Gate(int width, Executor executor) {
    this.free = width;
    this.executor = executor;
  }

  /** Runs a task when there is room. The task must call {@link #leave} exactly once. */
  void enter(Runnable task) {
    synchronized (this) {
      if (free == 0) {
        waiting.add(task);
        return;
      }
      free--;
    }
    task.run();
  }

  void leave() {
    Runnable next;
    synchronized (this) {
      next = waiting.poll();
      if (next == null) free++;
    }
    if (next != null) executor.execute(next);
  }
}
