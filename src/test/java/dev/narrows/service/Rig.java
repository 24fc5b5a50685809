package dev.narrows.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.narrows.collect.Sized;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import dev.narrows.testing.TestMaps;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.awaitility.Awaitility;
import org.springframework.util.unit.DataSize;

/** The service's parts wired by hand, with a cache of 10 MB and a ledger of 100 MB. */
final class Rig implements AutoCloseable {
  static final long MB = 1 << 20;
  static final OccupancyGrid MAP = TestMaps.of("..\n..");

  final SimpleMeterRegistry meters = new SimpleMeterRegistry();
  final ArtifactCache cache;
  final Heap heap;
  final Pool pool;
  final CachingHost host;
  private final Cores cores;
  private final ExecutorService clients = Executors.newCachedThreadPool();

  /** An artifact that only claims a size. */
  record Blob(long bytes) implements Sized {}

  /** A recipe that is its own key. */
  record Making(Function<Site, Blob> making) implements Recipe<Blob> {
    @Override
    public String kind() {
      return "blob";
    }

    @Override
    public Blob build(Site site) {
      return making.apply(site);
    }
  }

  Rig(int threads, int queue) {
    this(threads, queue, Duration.ofHours(1));
  }

  Rig(int threads, int queue, Duration buildPatience) {
    PoolSettings settings = new PoolSettings(threads, queue);
    CacheSettings sizes = new CacheSettings(DataSize.ofMegabytes(10), null, buildPatience);
    cache = new ArtifactCache(sizes, meters);
    heap = new Heap(cache, 100 * MB, System::gc);
    pool = new Pool(settings, meters);
    cores = new Cores(settings, pool, heap);
    host = new CachingHost(cache, heap, pool, cores, settings, sizes, meters);
  }

  <T> T request(Function<Site, T> work) {
    return request(Duration.ofMinutes(1), work);
  }

  <T> T request(Duration allowed, Function<Site, T> work) {
    Budget budget = Budget.of(allowed);
    return pool.run(
        budget,
        () -> {
          try (Heap.Scope unused = heap.open(budget)) {
            return work.apply(new Site(MAP, false, host, budget));
          }
        });
  }

  /** A request on a thread of its own. */
  <T> Future<T> meanwhile(Function<Site, T> work) {
    return clients.submit(() -> request(work));
  }

  double gauge(String name) {
    return meters.get(name).gauge().value();
  }

  static void until(Callable<Boolean> condition) {
    Awaitility.await()
        .pollInterval(Duration.ofMillis(2))
        .atMost(Duration.ofMinutes(1))
        .until(condition);
  }

  static boolean pass(CountDownLatch gate) {
    try {
      return gate.await(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  static <T> T result(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  static void assertFails(FailureCode code, Runnable work) {
    assertThatThrownBy(work::run)
        .isInstanceOfSatisfying(
            Failure.class, failure -> assertThat(failure.code()).isEqualTo(code));
  }

  @Override
  public void close() {
    clients.shutdownNow();
    host.close();
    cores.close();
  }
}
