package dev.narrows.grid;

import dev.narrows.geometry.Distances;

/**
 * The exact test of a segment against a terrain's cells. It reads each row that the thickened
 * segment crosses as one run of bits (each column, if the segment is steep), and measures only the
 * blocked runs that it finds there. The cost is the segment's shorter extent plus its thickness.
 */
final class SegmentScan {
  /** How deep, in cells, rounding may carry a point robot into a corner that it grazes. */
  static final double GRAZE = 1e-9;

  private static final double FLAT = 1e-3;

  private SegmentScan() {}

  /**
   * The distance from the segment to the blocked cells, or the limit if that is less. The scan ends
   * early, with some value below {@code enough}, once the distance is known to be below that.
   */
  static double clearance(
      Terrain terrain, double ax, double ay, double bx, double by, double limit, double enough) {
    return Math.max(0, run(terrain, ax, ay, bx, by, limit, enough));
  }

  /**
   * Whether a point can follow the segment: it may touch, but not enter, follow a seam or slip.
   *
   * @param graze how deep it may cut and still count as touching
   */
  static boolean admitsPoint(
      Terrain terrain, double ax, double ay, double bx, double by, double graze) {
    return run(terrain, ax, ay, bx, by, 4 * graze, Double.NaN) >= 0;
  }

  /**
   * With {@code enough} NaN this applies the rule for a point, whose graze is a quarter of the
   * limit, and is negative if that fails.
   */
  private static double run(
      Terrain terrain, double ax, double ay, double bx, double by, double limit, double enough) {
    if (!terrain.encloses(ax, ay) || !terrain.encloses(bx, by)) {
      return -1;
    }
    return Math.abs(by - ay) <= Math.abs(bx - ax)
        ? scan(terrain.rows(false), ax, ay, bx, by, limit, enough)
        : scan(terrain.rows(true), ay, ax, by, bx, limit, enough);
  }

  private static double scan(
      Rows rows, double ax, double ay, double bx, double by, double limit, double enough) {
    BitGrid cells = rows.cells();
    double reach = limit + GRAZE;
    int firstRow = Math.max(0, (int) ((ay < by ? ay : by) - reach));
    int lastRow = Math.min(cells.height() - 1, (int) ((ay < by ? by : ay) + reach));
    int firstColumn = Math.max(0, (int) ((ax < bx ? ax : bx) - reach));
    int lastColumn = Math.min(cells.width() - 1, (int) ((ax < bx ? bx : ax) + reach));
    boolean flat = Math.abs(by - ay) < FLAT;
    double slope = flat ? 0 : (bx - ax) / (by - ay);
    double half =
        flat ? cells.width() : reach * Math.sqrt(1 + slope * slope) + Math.abs(slope) / 2 + 1e-6;
    double middle = ax + (0.5 - ay) * slope;
    double best = limit * limit;
    for (int y = firstRow; y <= lastRow; y++) {
      double centre = middle + y * slope;
      if ((y & Rows.IN_BAND) == 0 || y == firstRow) {
        double beyond = centre + (Math.min(lastRow, y | Rows.IN_BAND) - y) * slope;
        if (rows.isBandOpen(
            y,
            Math.max(firstColumn, (int) ((slope < 0 ? beyond : centre) - half)),
            Math.min(lastColumn, (int) ((slope < 0 ? centre : beyond) + half)))) {
          y |= Rows.IN_BAND;
          continue;
        }
      }
      int last = Math.min(lastColumn, (int) (centre + half));
      int x = cells.nextSet(y, Math.max(firstColumn, (int) (centre - half)), last);
      while (x <= last) {
        int end = cells.nextClear(y, x, last);
        if (Double.isNaN(enough)) {
          if (stopsPoint(cells, x, end, y, ax, ay, bx, by, limit / 4)) {
            return -1;
          }
        } else {
          double squared = Distances.segmentToBoxSquared(ax, ay, bx, by, x, y, end, y + 1);
          best = squared < best ? squared : best;
          if (best < enough * enough) {
            return Math.sqrt(best);
          }
        }
        x = cells.nextSet(y, end, last);
      }
    }
    return best < limit * limit ? Math.sqrt(best) : limit;
  }

  /** Tests a run of blocked cells, its seams with the row above, and its two upper corners. */
  private static boolean stopsPoint(
      BitGrid cells,
      int from,
      int end,
      int y,
      double ax,
      double ay,
      double bx,
      double by,
      double graze) {
    int top = y + 1;
    if (Distances.segmentMeetsBox(
        ax, ay, bx, by, from + graze, y + graze, end - graze, top - graze)) {
      return true;
    }
    if (top == cells.height()
        || !Distances.segmentMeetsBox(
            ax, ay, bx, by, from - 2 * graze, top - 2 * graze, end + 2 * graze, top + 2 * graze)) {
      return false;
    }
    for (int x = cells.nextSet(top, from, end - 1); x < end; ) {
      int seamEnd = cells.nextClear(top, x, end - 1);
      if (Distances.segmentMeetsBox(
          ax, ay, bx, by, x + graze, top - graze, seamEnd - graze, top + graze)) {
        return true;
      }
      x = cells.nextSet(top, seamEnd, end - 1);
    }
    return (from > 0
            && cells.get(from - 1, top)
            && !cells.get(from - 1, y)
            && !cells.get(from, top)
            && passes(from, top, ax, ay, bx, by, graze))
        || (end < cells.width()
            && cells.get(end, top)
            && !cells.get(end, y)
            && !cells.get(end - 1, top)
            && passes(end, top, ax, ay, bx, by, graze));
  }

  /** Whether the segment runs through a corner, as opposed to missing it or ending on it. */
  private static boolean passes(
      int x, int y, double ax, double ay, double bx, double by, double graze) {
    return Distances.pointToSegmentSquared(x, y, ax, ay, bx, by) <= 4 * graze * graze
        && !isOn(x, y, ax, ay, graze)
        && !isOn(x, y, bx, by, graze);
  }

  /** Whether a point is on a corner, within rounding. */
  static boolean isOn(double cornerX, double cornerY, double x, double y, double graze) {
    return Distances.squared(x - cornerX, y - cornerY) <= 16 * graze * graze;
  }
}
