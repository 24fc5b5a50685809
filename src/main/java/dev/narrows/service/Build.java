package dev.narrows.service;

import dev.narrows.collect.Sized;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Site;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * One artifact that is being built, or is queued for it. It has a budget of its own, so it outlives
 * requests. The lock of {@link BuildQueue} guards the fields that change.
 */
final class Build {
  final ArtifactKey key;
  final Site site;
  final CompletableFuture<Sized> result = new CompletableFuture<>();

  /** The builds that need this one. */
  final Set<Build> dependents = new HashSet<>();

  /** How many requests wait for it now. */
  int waiters;

  /** Until when, by {@link System#nanoTime}, a request that gave up may come back for it. */
  long wantedUntil = System.nanoTime();

  /** Whether a request has ever waited for it. */
  boolean awaited;

  /** Whether it is to finish even if nobody waits. */
  boolean kept;

  boolean started;

  /** Set when its map is deleted: the artifact goes to those who wait, but not to the cache. */
  volatile boolean orphaned;

  Build(ArtifactKey key, Site asker) {
    this.key = key;
    site = asker.withBudget(Budget.unlimited());
  }

  boolean isCancelled() {
    return site.budget().isSpent();
  }

  boolean isWantedAt(long now) {
    return !isCancelled()
        && (waiters > 0
            || (!orphaned && (kept || wantedUntil - now > 0))
            || dependents.stream().anyMatch(dependent -> dependent.isWantedAt(now)));
  }

  /** The artifact, or the build's own failure, or the waiter's time-out. */
  Sized join(Budget budget) {
    try {
      return result.get(budget.remainingNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw budget.timeout();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw budget.timeout();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Failure failure) {
        throw failure;
      }
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      throw new IllegalStateException("Building the " + key.recipe().kind() + " failed.", e);
    }
  }
}
