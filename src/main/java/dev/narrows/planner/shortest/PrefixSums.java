package dev.narrows.planner.shortest;

/** Turns counts into the offsets of packed lists. */
final class PrefixSums {
  private PrefixSums() {}

  /** Replaces each count by the sum of it and all before it, on the caller's thread. */
  static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] = Math.addExact(counts[i], counts[i - 1]);
    }
  }
}
