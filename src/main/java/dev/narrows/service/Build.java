package dev.narrows.service;

import dev.narrows.collect.Sized;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Site;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * One artifact that is being built, or is queued for it. It has a budget of its own, so it outlives
 * requests.
 */
final class Build {
  final ArtifactKey key;
  final Site site;
  final CompletableFuture<Sized> result = new CompletableFuture<>();

  /** Set once somebody waits for it, which puts it ahead of background work. */
  final AtomicBoolean wanted = new AtomicBoolean();

  /**
   * Set when its map is deleted, so that the artifact goes to those who wait but not to the cache.
   */
  volatile boolean orphaned;

  private final AtomicBoolean claimed = new AtomicBoolean();

  Build(ArtifactKey key, Site asker) {
    this.key = key;
    site = asker.withBudget(Budget.unlimited());
  }

  /** True for the one thread that is to run it. */
  boolean claim() {
    return claimed.compareAndSet(false, true);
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
