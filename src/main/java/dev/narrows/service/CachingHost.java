package dev.narrows.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.narrows.collect.Sized;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Host;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * The service's {@link Host}. Builds run on threads of their own, outside the pool, so they outlive
 * the requests that asked and hold up no warm query. A build that needs another which is still
 * queued runs it itself; it only ever waits for one that is running, so builds cannot deadlock.
 */
@Component
final class CachingHost implements Host, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(CachingHost.class);
  private static final int BACKGROUND_QUEUE = 8;

  /** Whether this thread works for a build. */
  private static final ThreadLocal<Boolean> BUILDING = ThreadLocal.withInitial(() -> false);

  private final ArtifactCache cache;
  private final Heap heap;
  private final Pool pool;
  private final Cores cores;
  private final MeterRegistry registry;
  private final long indexBytes;
  private final Map<ArtifactKey, Build> builds = new ConcurrentHashMap<>();
  private final ThreadPoolExecutor foreground;
  private final ThreadPoolExecutor background = executor("narrows-index-", 1, BACKGROUND_QUEUE);

  /**
   * What the background built or failed to build a moment ago. Without this a full cache would
   * rebuild without pause.
   */
  private final Cache<ArtifactKey, Boolean> triedLately =
      Caffeine.newBuilder()
          .maximumSize(10_000)
          .expireAfterWrite(Duration.ofSeconds(30))
          .executor(Runnable::run)
          .build();

  CachingHost(
      ArtifactCache cache,
      Heap heap,
      Pool pool,
      Cores cores,
      PoolSettings poolSettings,
      CacheSettings cacheSettings,
      MeterRegistry registry) {
    this.cache = cache;
    this.heap = heap;
    this.pool = pool;
    this.cores = cores;
    this.registry = registry;
    indexBytes = cacheSettings.indexBytes();
    // At least two, so that a long build does not keep a new map waiting.
    foreground =
        executor("narrows-build-", Math.max(2, poolSettings.threads()), poolSettings.capacity());
    Gauge.builder("narrows.builds.pending", builds::size).register(registry);
  }

  private static ThreadPoolExecutor executor(String name, int threads, int queue) {
    return new ThreadPoolExecutor(
        threads,
        threads,
        0,
        TimeUnit.SECONDS,
        new ArrayBlockingQueue<>(queue),
        Cores.daemons(name));
  }

  @Override
  @SuppressWarnings("unchecked") // The key holds the recipe that made the value.
  public <T extends Sized> @Nullable T ready(Site site, Recipe<T> recipe) {
    return (T) cache.find(ArtifactKey.of(site, recipe));
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T extends Sized> T await(Site site, Recipe<T> recipe) {
    ArtifactKey key = ArtifactKey.of(site, recipe);
    Sized artifact = cache.peek(key);
    if (artifact == null) {
      Build build = builds.computeIfAbsent(key, absent -> new Build(key, site));
      boolean first = !build.wanted.getAndSet(true);
      if (BUILDING.get()) {
        run(build);
      } else if (first) {
        submit(build);
      }
      artifact = pool.standAside(() -> build.join(site.budget()));
    }
    heap.pin(artifact);
    return (T) artifact;
  }

  private void submit(Build build) {
    try {
      foreground.execute(() -> runOnOwnCore(build));
    } catch (RejectedExecutionException e) {
      if (build.claim()) {
        fail(build, pool.overloaded("Too many maps are being prepared"));
      }
    }
  }

  @Override
  public void start(Site site, Recipe<?> recipe) {
    ArtifactKey key = ArtifactKey.of(site, recipe);
    if (builds.containsKey(key)
        || triedLately.getIfPresent(key) != null
        || cache.peek(key) != null
        || background.getQueue().remainingCapacity() == 0
        || !heap.isRoomy()) {
      return;
    }
    Build build = new Build(key, site);
    if (builds.putIfAbsent(key, build) != null) {
      return;
    }
    try {
      background.execute(
          () -> {
            runOnOwnCore(build);
            if (!build.orphaned) {
              triedLately.put(key, true);
            }
          });
    } catch (RejectedExecutionException e) {
      // Lost the race for the queue's last place. Somebody may be waiting by now, so it must run.
      submit(build);
    }
  }

  private void runOnOwnCore(Build build) {
    cores.occupy(1);
    BUILDING.set(true);
    try {
      run(build);
    } finally {
      cores.occupy(-1);
    }
  }

  private void run(Build build) {
    if (!build.claim()) {
      return;
    }
    try {
      // The last build of this key may have ended between the asker's miss and its putting this
      // one.
      Sized artifact = cache.peek(build.key);
      if (artifact == null) {
        artifact = make(build);
      }
      builds.remove(build.key, build);
      build.result.complete(artifact);
    } catch (RuntimeException | Error e) {
      if (!(e instanceof Failure)) {
        LOG.error("Building the {} failed", build.key.recipe().kind(), e);
      }
      fail(build, e);
    }
  }

  @SuppressWarnings("try")
  private Sized make(Build build) {
    long start = System.nanoTime();
    String outcome = "failed";
    Sized artifact;
    try (Heap.Scope unused = heap.open(build.site.budget())) {
      build.site.budget().check();
      artifact = build.key.recipe().build(build.site);
      outcome = "ok";
      cache.put(build.key, artifact);
    } finally {
      Metrics.latency("narrows.builds")
          .tags("artifact", build.key.recipe().kind(), "outcome", outcome)
          .register(registry)
          .record(System.nanoTime() - start, TimeUnit.NANOSECONDS);
    }
    if (build.orphaned) {
      cache.dropMap(build.key.mapId());
    }
    heap.trimCache();
    return artifact;
  }

  private void fail(Build build, Throwable cause) {
    builds.remove(build.key, build);
    build.result.completeExceptionally(cause);
  }

  @Override
  public void forEach(int count, IntConsumer body) {
    boolean building = BUILDING.get();
    cores.forEach(
        count,
        body,
        share -> {
          BUILDING.set(building);
          share.run();
        });
  }

  @Override
  public void takeTurns() {
    pool.takeTurns();
  }

  @Override
  public void requireMemory(long bytes, String purpose) {
    heap.require(bytes, purpose);
  }

  @Override
  public long indexBudgetBytes() {
    return indexBytes;
  }

  /** Drops a deleted map's artifacts, and cancels those of its builds that nobody has asked for. */
  void forget(String mapId) {
    for (Build build : List.copyOf(builds.values())) {
      if (build.key.mapId().equals(mapId)) {
        build.orphaned = true;
        if (!build.wanted.get()) {
          builds.remove(build.key, build);
          build.site.budget().cancel();
        }
      }
    }
    triedLately.asMap().keySet().removeIf(key -> key.mapId().equals(mapId));
    cache.dropMap(mapId);
  }

  @Override
  public void close() {
    foreground.shutdown();
    background.shutdown();
    builds.values().forEach(build -> build.site.budget().cancel());
  }
}
