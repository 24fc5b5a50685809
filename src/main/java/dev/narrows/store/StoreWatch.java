package dev.narrows.store;

import dev.narrows.planning.Failure;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Refreshes the cache in the background, and notices when the database goes away, turns read-only,
 * or recovers.
 */
final class StoreWatch implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(StoreWatch.class);

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "store-watch");
            thread.setDaemon(true);
            return thread;
          });
  private final Future<?> schedule;

  StoreWatch(MapStore store, CachedMaps maps, Duration interval) {
    this(store, maps::refresh, interval);
  }

  StoreWatch(MapStore store, Runnable refreshCaches, Duration interval) {
    schedule =
        timer.scheduleWithFixedDelay(
            () -> refresh(store, refreshCaches), 0, interval.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Lets nothing escape, since that would end the schedule and leave names stale for good. */
  private static void refresh(MapStore store, Runnable refreshCaches) {
    try {
      refreshCaches.run();
      store.checkWritable();
    } catch (Failure outage) {
      LOG.debug("The store is away or read-only. Cached maps stay as they are.");
    } catch (RuntimeException | OutOfMemoryError e) {
      LOG.error("Could not refresh the cached maps and layouts.", e);
    }
  }

  @Override
  public void close() {
    schedule.cancel(false);
    timer.shutdown();
  }
}
