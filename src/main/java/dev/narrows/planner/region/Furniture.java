package dev.narrows.planner.region;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.Components;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Site;
import java.util.BitSet;

/**
 * Tells furniture from walls. The legs of a table narrow the floor as a door does, so rooms are
 * found on a map without them. Furniture stands free of the outer walls and is small beside the
 * map's mean clearance; a long, thin piece of that size is kept, as it may be a shelf or the wall
 * between two doors.
 */
final class Furniture {
  /** The longest side of a piece of furniture, in mean clearances. */
  private static final double LARGEST = 1.4;

  /** A piece is thin if the square of its longest side is over this many times its area. */
  private static final double THIN = 3;

  private Furniture() {}

  /** The terrain without its furniture, cell for cell; the same object if it has none. */
  static Terrain removedFrom(Site site) {
    Terrain terrain = site.terrain();
    Components pieces = new Components(terrain.blocked(), true);
    int[] areas = new int[pieces.count()];
    CellSet blocked = new CellSet(0, 0, terrain.blocked());
    blocked.forEach((x, y) -> areas[pieces.at(x, y)]++);
    site.budget().check();

    double largest = LARGEST * site.distances().meanClearance();
    BitSet furniture = new BitSet();
    for (int piece = 0; piece < areas.length; piece++) {
      Box box = pieces.bounds(piece);
      double side = Math.max(box.maxX() - box.minX(), box.maxY() - box.minY());
      boolean compact = side * side <= THIN * areas[piece];
      furniture.set(
          piece, piece != pieces.at(0, 0) && side <= (compact ? largest : largest / THIN));
    }
    if (furniture.isEmpty()) {
      return terrain;
    }
    BitGrid walls = terrain.blocked().copy();
    blocked.forEach(
        (x, y) -> {
          if (furniture.get(pieces.at(x, y))) {
            walls.clear(x, y);
          }
        });
    BitGrid none = new BitGrid(walls.width(), walls.height());
    return Terrain.of(new OccupancyGrid(walls, none, 1, new Pose(0, 0, 0)), false);
  }
}
