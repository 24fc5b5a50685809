package dev.narrows.planner.shortest;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The spare {@link Workspace}s of a map, one for each core. A thread keeps to the one that it had
 * last, since moving one between two cores' caches costs more than a warm search.
 */
final class Workspaces {
  static final int COUNT = Runtime.getRuntime().availableProcessors();

  /** Puts each slot on a cache line of its own. */
  private static final int STRIDE = 32;

  private static final ThreadLocal<int[]> LAST_SLOT = ThreadLocal.withInitial(() -> new int[1]);

  private final AtomicReferenceArray<@Nullable Workspace> slots =
      new AtomicReferenceArray<>((COUNT + 1) * STRIDE);

  /** A spare one, or null if all are in use. */
  @Nullable Workspace take() {
    int[] last = LAST_SLOT.get();
    for (int i = 0; i < COUNT; i++) {
      int slot = (last[0] + i) % COUNT;
      Workspace workspace = slots.getAndSet((slot + 1) * STRIDE, null);
      if (workspace != null) {
        last[0] = slot;
        return workspace;
      }
    }
    return null;
  }

  /** Keeps it, unless every slot is full. */
  void giveBack(Workspace workspace) {
    int[] last = LAST_SLOT.get();
    for (int i = 0; i < COUNT; i++) {
      int slot = (last[0] + i) % COUNT;
      if (slots.compareAndSet((slot + 1) * STRIDE, null, workspace)) {
        last[0] = slot;
        return;
      }
    }
  }
}
