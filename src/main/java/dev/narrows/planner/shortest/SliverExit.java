package dev.narrows.planner.shortest;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import org.jspecify.annotations.Nullable;

/**
 * Where the disc fits but the outline does not, in the sliver beside a corner, finds the way out.
 */
final class SliverExit {
  private static final int DIRECTIONS = 64;

  private SliverExit() {}

  /**
   * The point itself if the outline fits there, else a near one that the disc can go straight to,
   * else null.
   */
  static @Nullable Point from(CornerMap map, FreeSpace space, Point point) {
    if (map.sweepsExactly() || map.sight.isClear(point, point)) {
      return point;
    }
    Point wall = space.terrain().nearestBlocked(point.x(), point.y());
    double away = Angles.of(point.x() - wall.x(), point.y() - wall.y());
    for (double distance = space.radius() / 256; distance <= space.radius(); distance *= 2) {
      for (int i = 0; i < DIRECTIONS; i++) {
        int steps = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
        double angle = away + steps * 2 * Math.PI / DIRECTIONS;
        Point out =
            new Point(
                point.x() + distance * StrictMath.cos(angle),
                point.y() + distance * StrictMath.sin(angle));
        if (map.sight.isClear(out, out) && space.isFree(point, out)) {
          return out;
        }
      }
    }
    return null;
  }
}
