package dev.narrows.planning;

import dev.narrows.collect.Sized;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What planners need from whoever runs them: a cache, threads and memory. They use it through
 * {@link Site}.
 */
public interface Host {
  /** The artifact if it is built and cached. Never waits. */
  <T extends Sized> @Nullable T ready(Site site, Recipe<T> recipe);

  /**
   * The artifact, built once however many ask. Waits no longer than the site's budget, and never
   * for work that is queued behind the caller. A recipe may ask for other artifacts as it builds.
   */
  <T extends Sized> T await(Site site, Recipe<T> recipe);

  /**
   * Has the artifact built in the background, unless it is cached, under way, or there is no room.
   */
  void start(Site site, Recipe<?> recipe);

  /**
   * Runs the body for 0 to count - 1, on the caller's thread and on any that are idle, and returns
   * when all are done. The first exception is rethrown.
   */
  void forEach(int count, IntConsumer body);

  /** Work on the items from first to end - 1. */
  @FunctionalInterface
  interface Run {
    void accept(int first, int end);
  }

  /** As {@link #forEach}, in runs of the given length. The last may be shorter. */
  default void forEachRun(int count, int length, Run body) {
    forEach(
        (count + length - 1) / length,
        run -> body.accept(run * length, Math.min(count, (run + 1) * length)));
  }

  /** Between two steps of long work outside {@link #forEach}: lets queued requests go first. */
  default void takeTurns() {}

  /** Throws {@code LIMIT_EXCEEDED} unless the heap can spare this much for the named work. */
  void requireMemory(long bytes, String purpose);

  /** The most that one optional artifact, which only makes queries faster, should take. */
  long indexBudgetBytes();
}
