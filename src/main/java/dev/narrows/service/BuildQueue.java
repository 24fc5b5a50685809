package dev.narrows.service;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.narrows.planning.Site;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which builds run, and cancels those that nobody wants.
 *
 * <p>Builds that requests wait for share {@code width} threads, and as many again are held back for
 * maps that have no build running. If even those are taken, the build that has been left alone for
 * longest makes way. Background builds run one at a time beside them.
 *
 * <p>A build is cancelled when nobody has waited for it for the length of {@code patience}. If it
 * is then asked for again it runs to its end, so a caller that retries gets it, however slowly it
 * retries. So do background builds, and those that {@code prepare} asks for.
 */
final class BuildQueue {
  private static final int BACKGROUND_QUEUE = 8;

  private final int width;
  private final int capacity;
  private final long patienceNanos;
  private final Consumer<Build> launch;

  /** Running or queued, oldest first. A cancelled build leaves at once, so that none joins it. */
  private final Map<ArtifactKey, Build> pending = new LinkedHashMap<>();

  /** The builds that hold a foreground thread. */
  private final List<Build> running = new ArrayList<>();

  private @Nullable Build background;
  private boolean closed;

  /** What the background built or failed to build, lest a full cache rebuild without pause. */
  private final Set<ArtifactKey> triedLately = forgetfulSet(Duration.ofSeconds(30));

  private final Set<ArtifactKey> cancelledLately = forgetfulSet(Duration.ofHours(1));

  /** {@code launch} runs a build on another thread, which calls {@link #finish} at the end. */
  BuildQueue(PoolSettings pool, Duration patience, Consumer<Build> launch) {
    width = Math.max(2, pool.threads());
    capacity = pool.capacity();
    patienceNanos = patience.toNanos();
    this.launch = launch;
  }

  private static Set<ArtifactKey> forgetfulSet(Duration memory) {
    return Collections.newSetFromMap(
        Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(memory)
            .executor(Runnable::run)
            .<ArtifactKey, Boolean>build()
            .asMap());
  }

  /** The build that a request now waits for, until {@link #leave}; null if the queue is full. */
  synchronized @Nullable Build enter(ArtifactKey key, Site site) {
    boolean isNew = !pending.containsKey(key);
    Build build = pending.computeIfAbsent(key, absent -> new Build(key, site));
    build.waiters++;
    build.awaited = true;
    build.kept |= cancelledLately.remove(key) || site.budget().keepsBuilds();
    dispatch();
    if (closed || (isNew && !build.started && queued(true).count() > capacity)) {
      pending.remove(key);
      return null;
    }
    return build;
  }

  synchronized void leave(Build build) {
    build.waiters--;
    if (!build.result.isDone()) {
      build.wantedUntil = System.nanoTime() + patienceNanos;
      CompletableFuture.delayedExecutor(patienceNanos, TimeUnit.NANOSECONDS, Runnable::run)
          .execute(this::cancelUnwanted);
      dispatch();
    }
  }

  /** The build that another one needs. It is wanted for as long as that one is. */
  synchronized Build need(ArtifactKey key, Site site, Build dependent) {
    dependent.site.budget().check();
    Build build = pending.computeIfAbsent(key, absent -> new Build(key, site));
    build.dependents.add(dependent);
    return build;
  }

  /** Whether the build had not started. If so, the caller must run it. */
  synchronized boolean claim(Build build) {
    boolean first = !build.started;
    build.started = true;
    return first;
  }

  /** Queues a background build, unless it is under way, was tried lately, or the queue is full. */
  synchronized void offer(ArtifactKey key, Site site) {
    if (!pending.containsKey(key)
        && !triedLately.contains(key)
        && queued(false).count() < BACKGROUND_QUEUE) {
      pending.computeIfAbsent(key, absent -> new Build(key, site)).kept = true;
      dispatch();
    }
  }

  synchronized void finish(Build build) {
    pending.remove(build.key, build);
    running.remove(build);
    if (build.equals(background)) {
      background = null;
      if (!build.orphaned) {
        triedLately.add(build.key);
      }
    }
    dispatch();
  }

  /** Cancels a deleted map's builds, but for those that somebody is waiting for. */
  synchronized void forget(String mapId) {
    pending.forEach((key, build) -> build.orphaned |= key.mapId().equals(mapId));
    cancelUnwanted();
    triedLately.removeIf(key -> key.mapId().equals(mapId));
    cancelledLately.removeIf(key -> key.mapId().equals(mapId));
  }

  synchronized int size() {
    return pending.size();
  }

  synchronized void close() {
    closed = true;
    List.copyOf(pending.values()).forEach(this::cancel);
  }

  private Stream<Build> queued(boolean awaited) {
    return pending.values().stream()
        .filter(build -> !closed && !build.started && build.awaited == awaited);
  }

  private void dispatch() {
    while (running.size() < 2 * width) {
      Build next =
          queued(true)
              .filter(this::hasTurn)
              .min(
                  Comparator.comparing((Build build) -> build.waiters == 0)
                      .thenComparingLong(build -> runningOnMapOf(build).count()))
              .orElse(null);
      if (next == null) {
        break;
      }
      running.add(next);
      start(next);
    }
    if (background == null) {
      background = queued(false).findFirst().orElse(null);
      if (background != null) {
        start(background);
      }
    }
    if (queued(true).anyMatch(build -> build.waiters > 0 && hasTurn(build))) {
      makeWay();
    }
  }

  /** One kind of artifact gets half the shared threads, so that it cannot starve its own map. */
  private boolean hasTurn(Build build) {
    String kind = build.key.recipe().kind();
    return runningOnMapOf(build).findAny().isEmpty()
        || (running.size() < width
            && runningOnMapOf(build).filter(other -> other.key.recipe().kind().equals(kind)).count()
                < Math.max(2, width / 2));
  }

  private Stream<Build> runningOnMapOf(Build build) {
    return running.stream().filter(other -> other.key.mapId().equals(build.key.mapId()));
  }

  private void start(Build build) {
    build.started = true;
    launch.accept(build);
  }

  /** Ends the patience for one running build, unless another is already giving up its thread. */
  private void makeWay() {
    long now = System.nanoTime();
    if (running.stream().noneMatch(Build::isCancelled)) {
      running.stream()
          .filter(build -> !build.isWantedAt(now + patienceNanos))
          .min(Comparator.comparingLong(build -> build.wantedUntil - now))
          .ifPresent(build -> build.wantedUntil = now);
      cancelUnwanted();
    }
  }

  private synchronized void cancelUnwanted() {
    long now = System.nanoTime();
    pending.values().stream()
        .filter(build -> !build.isWantedAt(now))
        .toList()
        .forEach(this::cancel);
  }

  private void cancel(Build build) {
    pending.remove(build.key);
    cancelledLately.add(build.key);
    build.site.budget().cancel();
    if (claim(build)) {
      build.result.completeExceptionally(build.site.budget().timeout());
    }
  }
}
