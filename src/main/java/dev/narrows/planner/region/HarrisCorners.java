package dev.narrows.planner.region;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntDoubleHashMap;
import dev.narrows.grid.BitGrid;
import dev.narrows.planning.Budget;

/** The corners of a skeleton by the detector of Harris and Stephens: its bends, forks and ends. */
final class HarrisCorners {
  /**
   * Half the side of the window over which gradients are summed, and within which one corner wins.
   */
  private static final int REACH = 3;

  /** Higher than is usual for photographs, so that the stairs of a slanting line are no corners. */
  private static final double SENSITIVITY = 0.11;

  private HarrisCorners() {}

  /** The corner cells, as {@code y * width + x}, in order. */
  static IntArrayList of(BitGrid skeleton, Budget budget) {
    int width = skeleton.width();
    IntDoubleHashMap responses = new IntDoubleHashMap();
    IntArrayList candidates = new IntArrayList();
    new CellSet(0, 0, skeleton)
        .forEach(
            (x, y) -> {
              budget.check();
              double response = response(skeleton, x, y);
              if (response > 0) {
                responses.put(y * width + x, response);
                candidates.add(y * width + x);
              }
            });
    IntArrayList corners = new IntArrayList();
    for (int i = 0; i < candidates.size(); i++) {
      int cell = candidates.get(i);
      double own = responses.get(cell);
      boolean strongest = true;
      for (int y = cell / width - REACH; y <= cell / width + REACH && strongest; y++) {
        long near = skeleton.window(cell % width - REACH, y) & ((1L << (2 * REACH + 1)) - 1);
        for (; near != 0; near &= near - 1) {
          int other = y * width + cell % width - REACH + Long.numberOfTrailingZeros(near);
          strongest &= responses.get(other) < own || (responses.get(other) == own && other >= cell);
        }
      }
      if (strongest) {
        corners.add(cell);
      }
    }
    return corners;
  }

  /** det M - k (trace M)^2, with M summed from Sobel gradients under a tent of weights. */
  private static double response(BitGrid skeleton, int x, int y) {
    long xx = 0;
    long xy = 0;
    long yy = 0;
    for (int dy = -REACH; dy <= REACH; dy++) {
      long below = skeleton.window(x - REACH - 1, y + dy - 1);
      long level = skeleton.window(x - REACH - 1, y + dy);
      long above = skeleton.window(x - REACH - 1, y + dy + 1);
      for (int i = 0; i <= 2 * REACH; i++) {
        long alongX = slope(below, i) + 2 * slope(level, i) + slope(above, i);
        long alongY = smooth(above, i) - smooth(below, i);
        int weight = (REACH + 1 - Math.abs(dy)) * (REACH + 1 - Math.abs(i - REACH));
        xx += weight * alongX * alongX;
        xy += weight * alongX * alongY;
        yy += weight * alongY * alongY;
      }
    }
    return (double) (xx * yy - xy * xy) - SENSITIVITY * (double) ((xx + yy) * (xx + yy));
  }

  private static long slope(long row, int at) {
    return (row >> (at + 2) & 1) - (row >> at & 1);
  }

  private static long smooth(long row, int at) {
    return (row >> at & 1) + 2 * (row >> (at + 1) & 1) + (row >> (at + 2) & 1);
  }
}
