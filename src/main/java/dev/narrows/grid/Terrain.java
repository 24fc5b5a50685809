package dev.narrows.grid;

import dev.narrows.collect.Sized;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;

/**
 * The blocked cells of a map as planners see them: cropped to the cells that can be entered, with a
 * rim of one blocked cell all round. So a small building on a huge canvas costs what the building
 * costs, and every open cell has eight neighbours. Its cells differ from the map's by an offset
 * that {@link #frame} knows. Immutable.
 */
public final class Terrain implements Sized {
  private final BitGrid rows;
  private final Rows byRow;
  private final Rows byColumn;
  private final MapFrame frame;

  private Terrain(BitGrid rows, MapFrame frame) {
    this.rows = rows;
    this.frame = frame;
    byRow = Rows.of(rows);
    byColumn = Rows.of(rows.transposed());
  }

  public static Terrain of(OccupancyGrid map, boolean allowUnknown) {
    BitGrid open = new BitGrid(map.width(), map.height());
    int minX = map.width();
    int minY = map.height();
    int maxX = -1;
    int maxY = -1;
    for (int y = 0; y < map.height(); y++) {
      for (int index = 0; index < open.wordsPerRow(); index++) {
        long unknown = allowUnknown ? 0 : map.unknown().word(index, y);
        open.setWord(index, y, ~(map.occupied().word(index, y) | unknown));
      }
      int last = open.previousSet(y, map.width() - 1);
      if (last >= 0) {
        minX = Math.min(minX, open.nextSet(y, 0, last));
        maxX = Math.max(maxX, last);
        minY = Math.min(minY, y);
        maxY = y;
      }
    }
    BitGrid blocked = new BitGrid(Math.max(0, maxX - minX) + 3, Math.max(0, maxY - minY) + 3);
    for (int y = 0; y < blocked.height(); y++) {
      for (int index = 0; index < blocked.wordsPerRow(); index++) {
        blocked.setWord(index, y, ~open.window(minX - 1 + 64 * index, minY - 1 + y));
      }
    }
    return new Terrain(blocked, new MapFrame(map.resolution(), map.origin(), minX - 1, minY - 1));
  }

  public int width() {
    return rows.width();
  }

  public int height() {
    return rows.height();
  }

  /** The whole raster, rim included. */
  public Box bounds() {
    return new Box(0, 0, width(), height());
  }

  public MapFrame frame() {
    return frame;
  }

  /** The blocked cells, to read only. */
  public BitGrid blocked() {
    return rows;
  }

  /** The blocked cells with x and y exchanged, to read only. */
  public BitGrid blockedTransposed() {
    return byColumn.cells();
  }

  /** The blocked cells for scanning; with x and y exchanged for a steep line. */
  public Rows rows(boolean steep) {
    return steep ? byColumn : byRow;
  }

  /** Whether a cell is blocked, as all outside the terrain are. */
  public boolean isBlocked(int x, int y) {
    return !rows.contains(x, y) || rows.get(x, y);
  }

  /** Whether a point lies short of the middle of the rim. Beyond that all is blocked. */
  public boolean encloses(double x, double y) {
    return x > 0.5 && y > 0.5 && x < width() - 0.5 && y < height() - 0.5;
  }

  /** The exact distance from a point to the blocked cells, or the limit if that is less. */
  public double clearance(double x, double y, double limit) {
    if (!encloses(x, y)) {
      return 0;
    }
    double best = limit * limit;
    for (int step = -1; step <= 1; step += 2) {
      for (int row = (int) y + (step + 1) / 2; row >= 0 && row < height(); row += step) {
        double dy = Distances.outside(y, row, row + 1);
        if (dy * dy >= best) {
          break;
        }
        double squared = Distances.squared(nearestInRow(x, row) - x, dy);
        best = squared < best ? squared : best;
      }
    }
    return best < limit * limit ? Math.sqrt(best) : limit;
  }

  /** The nearest point of any blocked cell, which is the given point if that is blocked. */
  public Point nearestBlocked(double x, double y) {
    double clearance = clearance(x, y, Double.POSITIVE_INFINITY);
    Point here = new Point(x, y);
    Point nearest = here;
    double best = Double.POSITIVE_INFINITY;
    int last = clearance == 0 ? -1 : Math.min(height() - 1, (int) (y + clearance) + 1);
    for (int row = Math.max(0, (int) (y - clearance) - 1); row <= last; row++) {
      Point point = new Point(nearestInRow(x, row), Math.max(row, Math.min(row + 1, y)));
      if (point.distanceTo(here) < best) {
        best = point.distanceTo(here);
        nearest = point;
      }
    }
    return nearest;
  }

  /** The nearest x that a blocked cell of the row covers. The rim ensures one on either side. */
  private double nearestInRow(double x, int row) {
    int right = rows.nextSet(row, (int) x, width() - 1);
    if (right <= x) {
      return x;
    }
    int left = rows.previousSet(row, (int) x) + 1;
    return x - left < right - x ? left : right;
  }

  /** Whether two blocked cells touch only at this corner, between two open ones. */
  public boolean isPinch(int cornerX, int cornerY) {
    boolean southWest = isBlocked(cornerX - 1, cornerY - 1);
    return southWest == isBlocked(cornerX, cornerY)
        && southWest != isBlocked(cornerX, cornerY - 1)
        && southWest != isBlocked(cornerX - 1, cornerY);
  }

  @Override
  public long bytes() {
    return 120 + byRow.bytes() + byColumn.bytes();
  }
}
