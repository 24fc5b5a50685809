package dev.narrows.bench.drill;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/** Threads that each repeat an action until they are stopped. */
final class Crowd {
  private final List<CompletableFuture<Void>> members = new ArrayList<>();
  private final AtomicInteger turns = new AtomicInteger();
  private volatile boolean stopped;

  /** The action is given a number that no other turn gets. */
  Crowd(int size, int pauseMillis, IntConsumer action) {
    for (int i = 0; i < size; i++) {
      members.add(
          CompletableFuture.runAsync(
              () -> {
                while (!stopped) {
                  action.accept(turns.getAndIncrement());
                  LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pauseMillis));
                }
              },
              task -> new Thread(task).start()));
    }
  }

  /** Waits for the turns under way, and throws what any turn threw. */
  void stop() {
    stopped = true;
    members.forEach(CompletableFuture::join);
  }
}
