package dev.narrows.lanes;

import dev.narrows.geometry.Point;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Site;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The centres of cells at which a disc fits, the roomiest first. Well away from the walls only a
 * sample of them is kept.
 */
final class Places {
  /** So many places at least lie between two nodes in the open. */
  private static final int SAMPLES_A_SPACING = 16;

  /** Nodes in the open are about this many to the side of a square as large as the free area. */
  private static final double NODES_A_SIDE = 17;

  /** So many more if the whole floor is open: there trips are straight, and every kink shows. */
  private static final double MORE_IN_A_HALL = 12;

  private static final double LEAST_SPACING_CELLS = 3;

  private final DistanceField field;
  private final double spacing;

  /** The clearance's bits over the cell's number, ascending. */
  private final long[] keys;

  Places(Site site, FreeSpace space) {
    field = site.distances();
    int cells = field.width() * field.height();
    long area = IntStream.range(0, cells).filter(cell -> space.fits(field.at(cell))).count();
    double side = Math.sqrt((double) area);
    double roomy = space.radius() + side / NODES_A_SIDE / 2;
    long open = IntStream.range(0, cells).filter(cell -> field.at(cell) > roomy).count();
    double nodes = NODES_A_SIDE + MORE_IN_A_HALL * open / Math.max(1, area);
    spacing = Math.rint(Math.max(side / nodes, Math.max(LEAST_SPACING_CELLS, 2 * space.radius())));
    int stride = (int) Math.ceil(spacing / SAMPLES_A_SPACING);
    IntPredicate kept =
        cell ->
            space.fits(field.at(cell))
                && (field.at(cell) < space.radius() + 2 * stride
                    || (cell % field.width() % stride == 0 && cell / field.width() % stride == 0));
    site.host()
        .requireMemory(
            2L * Long.BYTES * IntStream.range(0, cells).filter(kept).count(), "drawing lanes");
    keys =
        IntStream.range(0, cells)
            .filter(kept)
            .mapToLong(cell -> (long) Float.floatToIntBits(field.at(cell)) << 32 | cell)
            .toArray();
    Arrays.sort(keys);
  }

  /**
   * How far apart nodes should be in the open. It grows with the map, as the trips do, so that the
   * way to the nearest lane stays a small share of a trip.
   */
  double spacing() {
    return spacing;
  }

  int count() {
    return keys.length;
  }

  Point point(int rank) {
    int row = cell(rank) / field.width();
    return new Point(cell(rank) % field.width() + 0.5, row + 0.5);
  }

  double clearance(int rank) {
    return field.at(cell(rank));
  }

  private int cell(int rank) {
    return (int) keys[keys.length - 1 - rank];
  }
}
