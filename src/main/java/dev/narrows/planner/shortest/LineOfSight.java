package dev.narrows.planner.shortest;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Rows;
import dev.narrows.grid.Terrain;

/**
 * Whether the {@link Outline} can slide along a segment, by separating axes. The searches skip
 * paths that are not taut, which is sound only if they see exactly the walls whose corners they
 * bend at. So this is not the disc's test, and the disc's test remains an independent check of the
 * result.
 */
final class LineOfSight {
  private final Terrain terrain;
  private final Outline outline;
  private final FreeSpace forPoint;
  private final double depth;

  LineOfSight(Terrain terrain, Outline outline) {
    this.terrain = terrain;
    this.outline = outline;
    forPoint = new FreeSpace(terrain, 0);
    depth = outline.radius() - outline.tolerance();
  }

  boolean isClear(Point a, Point b) {
    return isClear(a.x(), a.y(), b.x(), b.y());
  }

  boolean isClear(double ax, double ay, double bx, double by) {
    if (depth == 0) {
      return forPoint.isFree(ax, ay, bx, by);
    }
    if (!terrain.encloses(ax, ay) || !terrain.encloses(bx, by)) {
      return false;
    }
    return Math.abs(by - ay) <= Math.abs(bx - ax)
        ? scan(terrain.rows(false), ax, ay, bx, by)
        : scan(terrain.rows(true), ay, ax, by, bx);
  }

  /** Reads the rows from a's end, which callers give as the one more likely to be hidden. */
  private boolean scan(Rows rows, double ax, double ay, double bx, double by) {
    BitGrid cells = rows.cells();
    int low = Math.max(0, (int) ((ay < by ? ay : by) - depth));
    int high = Math.min(cells.height() - 1, (int) ((ay < by ? by : ay) + depth));
    int firstColumn = Math.max(0, (int) ((ax < bx ? ax : bx) - depth));
    int lastColumn = Math.min(cells.width() - 1, (int) ((ax < bx ? bx : ax) + depth));
    double length = Distances.between(ax, ay, bx, by);
    double sideX = length == 0 ? 0 : (ay - by) / length;
    double sideY = length == 0 ? 1 : (bx - ax) / length;
    double sideDepth = outline.reach(sideX, sideY) - outline.tolerance();
    boolean flat = Math.abs(by - ay) < 1e-3;
    double slope = flat ? 0 : (bx - ax) / (by - ay);
    double half = flat ? cells.width() : sideDepth / Math.abs(sideX) + Math.abs(slope) / 2 + 1e-9;
    int step = ay < by ? 1 : -1;
    int band = -1;
    for (int y = step > 0 ? low : high; y >= low && y <= high; y += step) {
      double centre = ax + (y + 0.5 - ay) * slope;
      if (y >> 3 != band) {
        band = y >> 3;
        int leaves = step > 0 ? Math.min(high, y | Rows.IN_BAND) : Math.max(low, y & ~Rows.IN_BAND);
        double drift = (leaves - y) * slope;
        if (rows.isBandOpen(
            y,
            Math.max(firstColumn, (int) (centre + (drift < 0 ? drift : 0) - half)),
            Math.min(lastColumn, (int) (centre + (drift < 0 ? 0 : drift) + half)))) {
          y = leaves;
          continue;
        }
      }
      int last = Math.min(lastColumn, (int) (centre + half));
      for (int x = cells.nextSet(y, Math.max(firstColumn, (int) (centre - half)), last);
          x <= last; ) {
        int end = cells.nextClear(y, x, last);
        double dx = (x + end - ax - bx) / 2;
        double dy = y + 0.5 - (ay + by) / 2;
        double halfRun = (end - x) / 2.0;
        boolean beside =
            Math.abs(dx * sideX + dy * sideY) - halfRun * Math.abs(sideX) - Math.abs(sideY) / 2
                >= sideDepth;
        if (!beside && !hasSeparatingFace(dx, dy, halfRun, (bx - ax) / 2, (by - ay) / 2)) {
          return false;
        }
        x = cells.nextSet(y, end, last);
      }
    }
    return true;
  }

  /**
   * For a run of cells whose middle is (dx, dy) from the middle of a segment with the given half.
   */
  private boolean hasSeparatingFace(
      double dx, double dy, double halfRun, double halfX, double halfY) {
    for (int face = 0; face <= outline.cornersPerQuadrant(); face++) {
      double x = outline.normalX(face);
      double y = outline.normalY(face);
      double needed = depth + x * halfRun + y / 2;
      if (Math.abs(x * dx + y * dy) - Math.abs(x * halfX + y * halfY) >= needed
          || Math.abs(x * dx - y * dy) - Math.abs(x * halfX - y * halfY) >= needed) {
        return true;
      }
    }
    return false;
  }
}
