package dev.narrows.planner.passage;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.DistanceField;
import dev.narrows.planning.Site;

/**
 * The thinning of the passages: 4-connected lines along their middle, which end on the cores of the
 * broad areas.
 *
 * <p>The paper thins the mask by itself, which lays the skeleton of a door in a thin wall across
 * the way through. Here all the cells where the robot may be are thinned, nearest to a wall first,
 * while the cores stay. So a line remains for every way through, also between two corners where the
 * mask is empty, and none for a nook in a rough wall.
 */
final class PassageSkeleton {
  /** A point is at most this far from the centre of its cell. */
  static final double CELL_REACH = 0.7072;

  private static final int LEVELS_A_CELL = 4;

  /** Neighbours counter-clockwise from the east; the even ones share an edge. */
  private static final int[] DX = {1, 1, 0, -1, -1, -1, 0, 1};

  private static final int[] DY = {0, 1, 1, 1, 0, -1, -1, -1};
  private static final int EDGE_NEIGHBOURS = 0b01010101;

  private final Opening opening;
  private final int width;

  /** What is left so far, the cores included. */
  private final BitGrid kept;

  private final BitGrid visited;
  private final IntArrayList pending = new IntArrayList();

  private PassageSkeleton(Opening opening) {
    this.opening = opening;
    kept = opening.core().copy();
    width = kept.width();
    visited = new BitGrid(width, kept.height());
  }

  /** The skeleton and the cores, in one raster. */
  static BitGrid of(Site site, Opening opening, double radius) {
    PassageSkeleton skeleton = new PassageSkeleton(opening);
    int[] order = skeleton.byClearance(site.terrain().blocked(), site.distances(), radius);
    for (int i = 0; i < order.length; i++) {
      if (i % 4096 == 0) {
        site.budget().check();
      }
      skeleton.thinFrom(order[i]);
    }
    skeleton.pruneSpurs(order);
    return skeleton.kept;
  }

  /** Whether the disc might fit somewhere in a cell whose centre has this clearance. */
  static boolean mayFit(double clearance, double radius) {
    return clearance > 0 && clearance >= radius - CELL_REACH;
  }

  /** Keeps the cells to be thinned, and lists them by a counting sort. */
  private int[] byClearance(BitGrid blocked, DistanceField field, double radius) {
    int[] starts = new int[LEVELS_A_CELL * opening.side() + 2];
    IntArrayList cells = new IntArrayList();
    for (int y = 1; y < kept.height() - 1; y++) {
      for (int index = 0; index < kept.wordsPerRow(); index++) {
        long open = ~(blocked.word(index, y) | opening.core().word(index, y));
        for (long bits = open; bits != 0; bits &= bits - 1) {
          int x = 64 * index + Long.numberOfTrailingZeros(bits);
          if (x < width && mayFit(field.at(x, y), radius)) {
            cells.add(y * width + x);
            kept.set(x, y);
            starts[(int) (LEVELS_A_CELL * field.at(x, y)) + 1]++;
          }
        }
      }
    }
    for (int level = 1; level < starts.length; level++) {
      starts[level] += starts[level - 1];
    }
    int[] order = new int[cells.size()];
    for (int i = 0; i < order.length; i++) {
      order[starts[(int) (LEVELS_A_CELL * field.at(cells.get(i)))]++] = cells.get(i);
    }
    return order;
  }

  /** Removes the cell if it can go, and then each cell visited before that this has set free. */
  private void thinFrom(int first) {
    visited.set(first % width, first / width);
    pending.add(first);
    while (!pending.isEmpty()) {
      int cell = pending.removeLast();
      int x = cell % width;
      int y = cell / width;
      int ring = ring(x, y);
      boolean deadEnd = Integer.bitCount(ring) == 1 && opening.mask().get(x, y);
      if (kept.get(x, y) && isSimple(ring) && !deadEnd) {
        kept.clear(x, y);
        for (int rest = ring; rest != 0; rest &= rest - 1) {
          int i = Integer.numberOfTrailingZeros(rest);
          if (visited.get(x + DX[i], y + DY[i])) {
            pending.add(cell + DY[i] * width + DX[i]);
          }
        }
      }
    }
  }

  /** Shortens every dead end by the square's side, which removes those that are only corners. */
  private void pruneSpurs(int[] cells) {
    IntArrayList tips = new IntArrayList();
    for (int cell : cells) {
      if (isTip(cell)) {
        tips.add(cell);
      }
    }
    for (int round = 0; round < opening.side() && !tips.isEmpty(); round++) {
      IntArrayList next = new IntArrayList();
      for (int cell : tips.toArray()) {
        if (isTip(cell)) {
          int i = Integer.numberOfTrailingZeros(ring(cell % width, cell / width) & EDGE_NEIGHBOURS);
          kept.clear(cell % width, cell / width);
          next.add(cell + DY[i] * width + DX[i]);
        }
      }
      tips = next;
    }
  }

  private boolean isTip(int cell) {
    int x = cell % width;
    int y = cell / width;
    return kept.get(x, y)
        && !opening.core().get(x, y)
        && Integer.bitCount(ring(x, y) & EDGE_NEIGHBOURS) == 1;
  }

  private int ring(int x, int y) {
    int above = (int) kept.window(x - 1, y + 1);
    int level = (int) kept.window(x - 1, y);
    int below = (int) kept.window(x - 1, y - 1);
    return (level >> 2 & 1)
        | (above >> 1 & 2)
        | (above << 1 & 4)
        | (above << 3 & 8)
        | (level << 4 & 16)
        | (below & 7) << 5;
  }

  /** Whether Yokoi's 4-connectivity number is 1, so that removing the cell changes no topology. */
  private static boolean isSimple(int ring) {
    int twice = ring | ring << 8;
    return Integer.bitCount(twice & ~(twice >> 1 & twice >> 2) & EDGE_NEIGHBOURS) == 1;
  }
}
