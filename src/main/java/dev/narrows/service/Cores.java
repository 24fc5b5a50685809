package dev.narrows.service;

import dev.narrows.planning.Budget;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Spreads loops over the cores that are idle. Between two steps a loop takes on a helper thread if
 * a core is free, and a helper leaves if requests or builds need its core. The caller always works
 * too, so a loop never waits for a thread.
 */
@Component
final class Cores implements AutoCloseable {
  private final int width;
  private final Pool pool;
  private final Heap heap;
  private final ExecutorService helpers = Executors.newCachedThreadPool(daemons("narrows-helper-"));

  /** Threads that compute outside the pool: builds and helpers. */
  private final AtomicInteger others = new AtomicInteger();

  Cores(PoolSettings settings, Pool pool, Heap heap) {
    width = Math.min(settings.threads(), Runtime.getRuntime().availableProcessors());
    this.pool = pool;
    this.heap = heap;
  }

  static ThreadFactory daemons(String prefix) {
    CustomizableThreadFactory factory = new CustomizableThreadFactory(prefix);
    factory.setDaemon(true);
    return factory;
  }

  /** Counts a thread that starts (1) or stops (-1) computing outside the pool. */
  void occupy(int change) {
    others.addAndGet(change);
  }

  /** Runs the body for 0 to count - 1. Each helper thread runs its share through the wrapper. */
  void forEach(int count, IntConsumer body, Consumer<Runnable> onHelper) {
    new Loop(count, body, onHelper).run();
  }

  private int idle() {
    return width - pool.active() - others.get();
  }

  @Override
  public void close() {
    helpers.shutdown();
  }

  private final class Loop {
    private final int count;
    private final IntConsumer body;
    private final Consumer<Runnable> onHelper;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final Phaser workers = new Phaser(1);

    Loop(int count, IntConsumer body, Consumer<Runnable> onHelper) {
      this.count = count;
      this.body = body;
      this.onHelper = onHelper;
    }

    void run() {
      do {
        pool.takeTurns();
        recruit();
      } while (step());
      workers.arriveAndAwaitAdvance();
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown != null) {
        throw (RuntimeException) thrown;
      }
    }

    private void recruit() {
      for (int wanted =
              Math.min(
                  idle(), Math.min(width - workers.getRegisteredParties(), count - next.get() - 1));
          wanted > 0;
          wanted--) {
        occupy(1);
        workers.register();
        try {
          helpers.execute(() -> onHelper.accept(this::help));
        } catch (RejectedExecutionException shuttingDown) {
          dismiss();
          return;
        }
      }
    }

    @SuppressWarnings("try")
    private void help() {
      try (Heap.Scope unused = heap.open(Budget.unlimited())) {
        boolean more = true;
        while (more) {
          more = step() && idle() >= 0;
        }
      } finally {
        dismiss();
      }
    }

    private void dismiss() {
      occupy(-1);
      workers.arriveAndDeregister();
    }

    /** Does the next step, unless none is left or one has failed. */
    private boolean step() {
      int index = next.getAndIncrement();
      if (index >= count || failure.get() != null) {
        return false;
      }
      try {
        body.accept(index);
        return true;
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
        return false;
      }
    }
  }
}
