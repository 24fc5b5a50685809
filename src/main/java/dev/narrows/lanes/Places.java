package dev.narrows.lanes;

import dev.narrows.geometry.Point;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Site;
import java.util.Arrays;
import java.util.function.Consumer;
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
  private static final double NODES_A_SIDE = 19;

  /** So many more if the whole floor is open: there trips are straight, and every kink shows. */
  private static final double MORE_IN_A_HALL = 12;

  private static final double LEAST_SPACING_CELLS = 1;

  /** A cell on the rim of the free space is tried at so many points to a side. */
  private static final int RIM_SAMPLES = 4;

  private static final double HALF_DIAGONAL = Math.sqrt(0.5);

  private final FreeSpace space;
  private final DistanceField field;
  private final double spacing;

  /** The clearance's bits over the cell's number, ascending. */
  private final long[] keys;

  Places(Site site, FreeSpace space) {
    this.space = space;
    field = site.distances();
    int cells = field.width() * field.height();
    long area = IntStream.range(0, cells).filter(cell -> space.fits(field.at(cell))).count();
    double side = Math.sqrt((double) area);
    double roomy = space.radius() + side / NODES_A_SIDE / 2;
    long open = IntStream.range(0, cells).filter(cell -> field.at(cell) > roomy).count();
    double nodes = NODES_A_SIDE + MORE_IN_A_HALL * open / Math.max(1, area);
    spacing = Math.floor(Math.max(side / nodes, LEAST_SPACING_CELLS));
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

  /**
   * Visits free points within the cells in which the disc fits only in part. A pocket or the tip of
   * a nook may hold no centre.
   */
  void forEachOnTheRim(Consumer<Point> visitor) {
    for (int y = 0; y < field.height(); y++) {
      for (int x = 0; x < field.width(); x++) {
        if (field.at(x, y) > 0 && Math.abs(field.at(x, y) - space.radius()) < HALF_DIAGONAL) {
          for (int i = 0; i < RIM_SAMPLES * RIM_SAMPLES; i++) {
            int row = i / RIM_SAMPLES;
            Point point =
                new Point(x + (i % RIM_SAMPLES + 0.5) / RIM_SAMPLES, y + (row + 0.5) / RIM_SAMPLES);
            if (space.isFree(point)) {
              visitor.accept(point);
            }
          }
        }
      }
    }
  }

  private int cell(int rank) {
    return (int) keys[keys.length - 1 - rank];
  }
}
