package dev.narrows.planner.shortest;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;

/**
 * For each tile, the corners that a path from there may touch first, each with the range of
 * bearings under which it sees into the tile. Looking a point up replaces a {@link ConeSweep}.
 *
 * <p>Most corners in view, such as the steps of a slanted wall, hide only a <em>pocket</em>: the
 * directions between a face and the first edge of the graph. They are listed only for points inside
 * that pocket, so a path whose one bend is such a corner is found from that end, by {@link
 * #onlyBend}.
 */
final class Views {
  /** Bearings are kept in 16 bits, rounded outwards. */
  static final double STEPS_PER_BEARING = 21_000;

  /** This bit of a bearing in steps is its side. */
  private static final int SIDE_BIT = 15;

  private static final int ROUNDING_STEPS = 2;

  /**
   * Nearer than this, one cell casts a shadow far too wide to be lost between two rounded ranges.
   */
  private static final double SURE_DISTANCE = 1000;

  private final Tiles tiles;
  private final int[] starts;

  /** A corner, above its least and its greatest bearing. */
  private final long[] entries;

  /** For each side of each corner, the bearing at which its pocket ends. */
  private final float[] pocketEnds;

  Views(Tiles tiles, int[] starts, long[] entries, float[] pocketEnds) {
    this.tiles = tiles;
    this.starts = starts;
    this.entries = entries;
    this.pocketEnds = pocketEnds;
  }

  /** Lists the corners for a point. A few of them may be just hidden. */
  void around(CornerMap map, Point point, Tangents found) {
    found.size = 0;
    found.anyPocket = false;
    Rectangles rectangles = map.mesh.rectangles;
    double margin = 2 * map.corners.tolerance();
    if ((int) (point.x() - margin) == (int) (point.x() + margin)
        && (int) (point.y() - margin) == (int) (point.y() + margin)) {
      collect(map, rectangles.at((int) point.x(), (int) point.y()), point, found);
    } else {
      for (int rectangle : map.mesh.touching(point.x(), point.y(), margin)) {
        collect(map, rectangle, point, found);
      }
    }
  }

  private void collect(CornerMap map, int rectangle, Point point, Tangents found) {
    if (rectangle < 0) {
      return;
    }
    Rectangles rectangles = map.mesh.rectangles;
    int tile =
        tiles.at(
            rectangles,
            rectangle,
            tiles.line(rectangles, rectangle, 0, point.x()),
            tiles.line(rectangles, rectangle, 1, point.y()));
    double sure = map.sweepsExactly() ? SURE_DISTANCE : 0;
    Corners corners = map.corners;
    found.reserve(starts[tile + 1] - starts[tile]);
    for (int i = starts[tile], end = starts[tile + 1]; i < end; i++) {
      long entry = entries[i];
      int corner = (int) (entry >> 32);
      double dx = point.x() - corners.x(corner);
      double dy = point.y() - corners.y(corner);
      int side = (char) entry >> SIDE_BIT;
      double bearing = corners.bearing(corner, side, dx, dy);
      int steps = (int) (bearing * STEPS_PER_BEARING);
      int inside = Math.min(steps - (char) (entry >> 16), (char) entry - steps);
      if (inside >= 0) {
        double distance = Math.sqrt(Distances.squared(dx, dy));
        found.addReserved(corner, bearing, distance, inside > ROUNDING_STEPS && distance < sure);
        if (bearing < pocketEnds[2 * corner + side]) {
          found.anyPocket = true;
        }
      }
    }
  }

  /** Those of a point's corners in whose pockets it lies. */
  Tangents pockets(Tangents all) {
    Tangents pockets = new Tangents();
    for (int i = 0; i < all.size; i++) {
      if (isInPocket(all, i)) {
        pockets.add(all.corners[i], all.bearings[i], false);
        pockets.anyPocket = true;
      }
    }
    return pockets;
  }

  /**
   * The corner of the shortest path that has one bend and an end in that corner's pocket; -1 if
   * there is none.
   */
  int onlyBend(CornerMap map, Point from, Tangents first, Point to, Tangents last) {
    return betterBend(map, to, last, from, betterBend(map, from, first, to, -1));
  }

  private int betterBend(CornerMap map, Point inside, Tangents tangents, Point other, int known) {
    Corners corners = map.corners;
    int best = known;
    for (int i = 0; tangents.anyPocket && i < tangents.size; i++) {
      int corner = tangents.corners[i];
      if (!isInPocket(tangents, i)) {
        continue;
      }
      double onward = corners.bearing(corner, other.x(), other.y());
      // An end from which an edge leads on lists the corner itself, and the labels find the path.
      if (onward >= 0
          && Corners.isTaut(tangents.bearings[i], onward)
          && Corners.onwardLimit(onward) < pocketEnd(tangents, i) + 1e-3
          && (best < 0
              || corners.detour(inside, corner, other) < corners.detour(inside, best, other))
          && map.sees(corner, other)
          && tangents.isVisible(i, map, inside)) {
        best = corner;
      }
    }
    return best;
  }

  private boolean isInPocket(Tangents tangents, int index) {
    return tangents.bearings[index] < pocketEnd(tangents, index);
  }

  private double pocketEnd(Tangents tangents, int index) {
    return pocketEnds[
        2 * tangents.corners[index] + 1 - Corners.onwardSide(tangents.bearings[index])];
  }

  long bytes() {
    return 100 + tiles.bytes() + 4L * (starts.length + pocketEnds.length) + 8L * entries.length;
  }
}
