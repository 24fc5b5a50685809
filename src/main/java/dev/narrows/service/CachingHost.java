package dev.narrows.service;

import dev.narrows.collect.Sized;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Host;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * The service's {@link Host}. Builds run on threads of their own, outside the pool, so they outlive
 * the requests that asked and hold up no warm query; {@link BuildQueue} says when. A build that
 * needs another which is still queued runs it itself; it only ever waits for one that is running,
 * so builds cannot deadlock.
 */
@Component
final class CachingHost implements Host, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(CachingHost.class);

  /** The build that this thread works for. */
  private static final ThreadLocal<@Nullable Build> BUILDING = new ThreadLocal<>();

  private final ArtifactCache cache;
  private final Heap heap;
  private final Pool pool;
  private final Cores cores;
  private final MeterRegistry registry;
  private final long indexBytes;
  private final BuildQueue builds;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(Cores.daemons("narrows-build-"));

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
    builds =
        new BuildQueue(
            poolSettings,
            cacheSettings.buildPatience(),
            build -> threads.execute(() -> runOnOwnCore(build)));
    Gauge.builder("narrows.builds.pending", builds::size).register(registry);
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
      Build dependent = BUILDING.get();
      artifact = dependent == null ? waitFor(key, site) : runOrWaitFor(key, site, dependent);
    }
    heap.pin(artifact);
    return (T) artifact;
  }

  private Sized waitFor(ArtifactKey key, Site site) {
    Build build = builds.enter(key, site);
    if (build == null) {
      throw pool.overloaded("Too many maps are being prepared");
    }
    try {
      return pool.standAside(() -> build.join(site.budget()));
    } finally {
      builds.leave(build);
    }
  }

  private Sized runOrWaitFor(ArtifactKey key, Site site, Build dependent) {
    Build build = builds.need(key, site, dependent);
    if (builds.claim(build)) {
      workFor(build, () -> run(build));
    }
    return build.join(site.budget());
  }

  @Override
  public void start(Site site, Recipe<?> recipe) {
    ArtifactKey key = ArtifactKey.of(site, recipe);
    if (cache.peek(key) == null && heap.isRoomy()) {
      builds.offer(key, site);
    }
  }

  private void runOnOwnCore(Build build) {
    cores.occupy(1);
    try {
      workFor(build, () -> run(build));
    } finally {
      cores.occupy(-1);
    }
  }

  private static void workFor(@Nullable Build build, Runnable work) {
    Build outer = BUILDING.get();
    BUILDING.set(build);
    try {
      work.run();
    } finally {
      BUILDING.set(outer);
    }
  }

  private void run(Build build) {
    try {
      // The last build of this key may have ended just after the asker missed the cache.
      Sized artifact = cache.peek(build.key);
      if (artifact == null) {
        artifact = make(build);
      }
      builds.finish(build);
      build.result.complete(artifact);
    } catch (RuntimeException | Error e) {
      builds.finish(build);
      build.result.completeExceptionally(e);
      if (!(e instanceof Failure)) {
        LOG.error("Building the {} failed", build.key.recipe().kind(), e);
      }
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
      // A recipe that was cancelled may have returned early, with less than the whole artifact.
      build.site.budget().check();
      outcome = "ok";
      cache.put(build.key, artifact);
    } finally {
      Metrics.latency("narrows.builds")
          .tags(
              "artifact",
              build.key.recipe().kind(),
              "outcome",
              build.isCancelled() ? "cancelled" : outcome)
          .register(registry)
          .record(System.nanoTime() - start, TimeUnit.NANOSECONDS);
    }
    if (build.orphaned) {
      cache.dropMap(build.key.mapId());
    }
    heap.trimCache();
    return artifact;
  }

  @Override
  public void forEach(int count, IntConsumer body) {
    Build build = BUILDING.get();
    cores.forEach(count, body, share -> workFor(build, share));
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

  /** Drops a deleted map's artifacts, and cancels those of its builds that nobody waits for. */
  void forget(String mapId) {
    builds.forget(mapId);
    cache.dropMap(mapId);
  }

  @Override
  public void close() {
    builds.close();
    threads.shutdown();
  }
}
