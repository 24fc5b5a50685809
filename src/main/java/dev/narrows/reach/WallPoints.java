package dev.narrows.reach;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.Terrain;

/**
 * Every cell corner on the border between open and blocked cells, row by row, between the terrain's
 * own lower and upper corners. The least distance between two walls is always between two of these.
 */
final class WallPoints {
  private final Terrain terrain;
  private final int[] xs;
  private final int[] ys;

  WallPoints(Terrain terrain, int count) {
    this.terrain = terrain;
    xs = new int[count];
    ys = new int[count];
    xs[1] = terrain.width();
    int next = 2;
    for (int y = 1; y < terrain.height(); y++) {
      for (int from = 0; from < terrain.width(); from += 64) {
        for (long bits = onBorder(terrain, from, y); bits != 0; bits &= bits - 1) {
          xs[next] = from + Long.numberOfTrailingZeros(bits);
          ys[next++] = y;
        }
      }
    }
    ys[next] = terrain.height();
    xs[next + 1] = terrain.width();
    ys[next + 1] = terrain.height();
  }

  static long count(Terrain terrain) {
    long count = 4;
    for (int y = 1; y < terrain.height(); y++) {
      for (int from = 0; from < terrain.width(); from += 64) {
        count += Long.bitCount(onBorder(terrain, from, y));
      }
    }
    return count;
  }

  /** Which of 64 corners have both open and blocked cells around them. */
  private static long onBorder(Terrain terrain, int from, int y) {
    BitGrid cells = terrain.blocked();
    long northEast = cells.window(from, y);
    long mixed =
        (northEast ^ cells.window(from - 1, y))
            | (northEast ^ cells.window(from, y - 1))
            | (northEast ^ cells.window(from - 1, y - 1));
    long inside = terrain.width() - from >= 64 ? -1L : (1L << (terrain.width() - from)) - 1;
    return mixed & inside & (from == 0 ? ~1L : -1L);
  }

  int count() {
    return xs.length;
  }

  int x(int point) {
    return xs[point];
  }

  int y(int point) {
    return ys[point];
  }

  Point at(int point) {
    return new Point(xs[point], ys[point]);
  }

  /** The first point that is not before (x, y) in row order. */
  int firstFrom(int x, int y) {
    int low = 0;
    int high = xs.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ys[middle] < y || (ys[middle] == y && xs[middle] < x)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The squared width of the opening between two points; 0 if they are neighbours along a wall. */
  double gapSquared(int a, int b) {
    double squared = Distances.squared(xs[a] - xs[b], ys[a] - ys[b]);
    return squared == 1 && isWall(Math.min(xs[a], xs[b]), Math.min(ys[a], ys[b]), ys[a] == ys[b])
        ? 0
        : squared;
  }

  /**
   * Whether the side of a cell that runs right, or else up, from a corner touches a blocked cell.
   */
  boolean isWall(int x, int y, boolean right) {
    return terrain.isBlocked(x, y)
        || (right ? terrain.isBlocked(x, y - 1) : terrain.isBlocked(x - 1, y));
  }
}
