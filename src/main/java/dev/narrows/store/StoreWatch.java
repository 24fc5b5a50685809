package dev.narrows.store;

import dev.narrows.planning.Failure;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Refreshes the cache in the background, which also notices an outage and its end. */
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

  StoreWatch(CachedMaps maps, Duration interval) {
    schedule =
        timer.scheduleWithFixedDelay(
            () -> refresh(maps), 0, interval.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Lets nothing escape, since that would end the schedule and leave names stale for good. */
  private static void refresh(CachedMaps maps) {
    try {
      maps.refresh();
    } catch (Failure outage) {
      LOG.debug("Cached maps stay as they are until the store answers.");
    } catch (RuntimeException | OutOfMemoryError e) {
      LOG.error("Could not refresh the cached maps.", e);
    }
  }

  @Override
  public void close() {
    schedule.cancel(false);
    timer.shutdown();
  }
}
