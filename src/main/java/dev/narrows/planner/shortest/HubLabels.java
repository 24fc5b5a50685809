package dev.narrows.planner.shortest;

/**
 * For each corner, its distances to a few hubs, such that any shortest path between two corners
 * passes a hub of both. A corner's entries are grouped by the edge that they leave by, in the order
 * of bearing, so a query reads only those that keep its path taut.
 *
 * <p>An entry is one long: the distance in fixed point, above the hub's number. Whole numbers make
 * equal routes exactly equal, which keeps the labels small on regular maps.
 */
final class HubLabels {
  /** The bits of a distance. One unit is under a ten-billionth of the longest route. */
  static final int DISTANCE_BITS = 38;

  static final int BYTES_PER_ENTRY = 12;

  /** The bits of a corner's or a hub's number. */
  final int cornerBits;

  final double unitsPerCell;

  /**
   * The number of each corner as a hub. Important hubs come first, and stay in the processor's
   * cache.
   */
  final int[] ranks;

  /** Where the groups of each side of each corner start. */
  final int[] groupStarts;

  final float[] groupBearings;

  /** Where the entries of each group start. */
  final int[] entryStarts;

  final long[] entries;

  /**
   * For each entry the next corner towards the hub, below the place of that hub among that corner's
   * entries.
   */
  final int[] links;

  HubLabels(
      int cornerBits,
      double unitsPerCell,
      int[] ranks,
      int[] groupStarts,
      float[] groupBearings,
      int[] entryStarts,
      long[] entries,
      int[] links) {
    this.cornerBits = cornerBits;
    this.unitsPerCell = unitsPerCell;
    this.ranks = ranks;
    this.groupStarts = groupStarts;
    this.groupBearings = groupBearings;
    this.entryStarts = entryStarts;
    this.entries = entries;
    this.links = links;
  }

  /** The first entry of a corner's side. */
  int first(int corner, int side) {
    return entryStarts[groupStarts[2 * corner + side]];
  }

  /** The end of the entries of a corner's side whose bearing is within the limit. */
  int end(int corner, int side, double limit) {
    int group = groupStarts[2 * corner + side];
    for (int end = groupStarts[2 * corner + side + 1];
        group < end && groupBearings[group] <= limit; ) {
      group++;
    }
    return entryStarts[group];
  }

  long bytes() {
    return 200
        + 4L * (ranks.length + groupStarts.length)
        + 8L * groupBearings.length
        + (long) BYTES_PER_ENTRY * entries.length;
  }
}
