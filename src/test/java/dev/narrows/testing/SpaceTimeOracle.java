package dev.narrows.testing;

import dev.narrows.geometry.Point;
import dev.narrows.planning.MovingObstacle;
import dev.narrows.planning.MovingObstacles;
import java.awt.geom.Line2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * The earliest arrival at 1 m/s by brute force. Every 0.1 s each place that the robot may be in
 * spreads in 48 directions, or stays. One place is kept in each square of 3 cm.
 */
public final class SpaceTimeOracle {
  private static final double STEP = 0.1;
  private static final double SQUARE = 0.03;
  private static final int DIRECTIONS = 48;

  private SpaceTimeOracle() {}

  /**
   * The seconds to the goal; infinite if it takes longer than a limit.
   *
   * @param free whether the robot can slide from one point to another among what stands still
   */
  public static double arrival(
      Point start,
      Point goal,
      double radius,
      MovingObstacles walkers,
      BiPredicate<Point, Point> free,
      double limit) {
    List<Point> front = List.of(start);
    for (int step = 0; !front.isEmpty(); step++) {
      double time = step * STEP;
      Point[] before = places(walkers, time);
      Point[] after = places(walkers, time + STEP);
      Map<Long, Point> next = new HashMap<>();
      double best = Double.POSITIVE_INFINITY;
      for (Point at : front) {
        double left = at.distanceTo(goal);
        if (left <= STEP
            && isClear(at, goal, radius, walkers, before, places(walkers, time + left))) {
          best = Math.min(best, time + left);
        }
        for (int i = 0; i <= DIRECTIONS; i++) {
          double angle = 2 * Math.PI * i / DIRECTIONS;
          Point to =
              i == DIRECTIONS
                  ? at
                  : new Point(at.x() + STEP * Math.cos(angle), at.y() + STEP * Math.sin(angle));
          double remaining = to.distanceTo(goal);
          if (time + STEP + remaining > limit) {
            continue;
          }
          long square = Math.round(to.x() / SQUARE) * 100_003 + Math.round(to.y() / SQUARE);
          Point rival = next.get(square);
          if ((rival == null || remaining < rival.distanceTo(goal))
              && isClear(at, to, radius, walkers, before, after)
              && free.test(at, to)) {
            next.put(square, to);
          }
        }
      }
      if (best < Double.POSITIVE_INFINITY) {
        return best;
      }
      front = List.copyOf(next.values());
    }
    return Double.POSITIVE_INFINITY;
  }

  private static Point[] places(MovingObstacles walkers, double time) {
    return walkers.all().stream()
        .map(walker -> Walkers.place(walker.path(), walker.velocity(), time))
        .toArray(Point[]::new);
  }

  private static boolean isClear(
      Point from, Point to, double radius, MovingObstacles walkers, Point[] before, Point[] after) {
    for (int i = 0; i < before.length; i++) {
      MovingObstacle walker = walkers.all().get(i);
      if (Line2D.ptSegDist(
              before[i].x() - from.x(),
              before[i].y() - from.y(),
              after[i].x() - to.x(),
              after[i].y() - to.y(),
              0,
              0)
          < radius + walker.radius()) {
        return false;
      }
    }
    return true;
  }
}
