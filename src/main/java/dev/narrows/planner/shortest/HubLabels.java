package dev.narrows.planner.shortest;

/**
 * For each corner, its distances to a few hubs, such that any shortest path between two corners
 * passes a hub of both. The entries of each side of a corner are in the order of the lift of the
 * edge that they leave by, so a query reads only the first few, which keep its path taut.
 *
 * <p>An entry is one long. From the top down it holds that lift in coarse steps, the distance in
 * fixed point, and the hub's number. Whole numbers make equal routes exactly equal, which keeps the
 * labels small on regular maps.
 */
final class HubLabels {
  /** The bits of a distance. One unit is under a ten-billionth of the longest route. */
  static final int DISTANCE_BITS = 38;

  static final int MOST_CORNER_BITS = 20;
  static final int LIFT_SHIFT = DISTANCE_BITS + MOST_CORNER_BITS;
  static final int LIFT_STEPS = 32;

  /** Selects the distance and the hub of an entry. */
  static final long BELOW_LIFT = (1L << LIFT_SHIFT) - 1;

  static final int BYTES_PER_ENTRY = 12;

  /** The bits of a corner's or a hub's number. */
  final int cornerBits;

  final double unitsPerCell;

  /**
   * The number of each corner as a hub. Important hubs come first, and stay in the processor's
   * cache.
   */
  final int[] ranks;

  /** Where the entries of each side of each corner start. */
  final int[] starts;

  final long[] entries;

  /**
   * For each entry the next corner towards the hub, below the place of that hub among that corner's
   * entries.
   */
  final int[] links;

  HubLabels(int cornerBits, double unitsPerCell, int[] ranks, int[] starts) {
    this.cornerBits = cornerBits;
    this.unitsPerCell = unitsPerCell;
    this.ranks = ranks;
    this.starts = starts;
    entries = new long[starts[starts.length - 1]];
    links = new int[entries.length];
  }

  /** The step that holds a lift. */
  static int step(double lift) {
    return (int) (lift * (LIFT_STEPS - 1));
  }

  /** No entry that goes on tautly from a bearing back is greater than this. */
  static long lastTaut(double back) {
    double lift = Corners.onwardLimit(back) - 2 * Corners.onwardSide(back);
    return (long) step(lift) << LIFT_SHIFT | BELOW_LIFT;
  }

  long bytes() {
    return 200 + 4L * (ranks.length + starts.length) + (long) BYTES_PER_ENTRY * entries.length;
  }
}
