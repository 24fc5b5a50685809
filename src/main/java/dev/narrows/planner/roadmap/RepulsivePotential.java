package dev.narrows.planner.roadmap;

import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import org.jspecify.annotations.Nullable;

/**
 * The repulsive field of equation 5, F(d) = (1/d - 1/influence) / 2, where d is the gap between the
 * robot's edge and the nearest obstacle. F falls as d grows, so "below F_set all along a segment"
 * is the same as "a disc larger by the safe distance slides along it", which is tested exactly. No
 * potential map is stored.
 */
final class RepulsivePotential {
  /** The three sets of equation 6. */
  enum Zone {
    FREE,
    ADJACENT,
    OBSTACLE
  }

  private final FreeSpace robot;
  private final FreeSpace safe;
  private final double influence;
  private final double threshold;

  /** The field round a robot that wants to keep a further distance, in cells. */
  RepulsivePotential(FreeSpace robot, double safeDistance) {
    this.robot = robot;
    safe = safeDistance == 0 ? robot : robot.withRadius(robot.radius() + safeDistance);
    // Only comparisons with F_set matter, so the field ends just past it, which is cheapest.
    influence = safeDistance + 0.25;
    threshold = ofGap(safeDistance);
  }

  /** Where the potential is below F_set. */
  FreeSpace safeSpace() {
    return safe;
  }

  /** Where the robot fits at all. */
  FreeSpace robotSpace() {
    return robot;
  }

  Zone classify(Point point) {
    double force =
        ofGap(robot.clearance(point.x(), point.y(), robot.radius() + influence) - robot.radius());
    return force < threshold ? Zone.FREE : Double.isFinite(force) ? Zone.ADJACENT : Zone.OBSTACLE;
  }

  /** Whether the largest potential on a segment stays within F_set (equations 10 and 12). */
  boolean admits(Point a, Point b) {
    return safe.isFree(a, b);
  }

  /**
   * A free point straight down the field from an adjacent one, or null if the way there is not
   * open.
   */
  @Nullable Point escape(Point from) {
    Point at = from;
    // A corner takes one push from each of its walls.
    for (int push = 0; push < 4 && !safe.isFree(at); push++) {
      Point wall = robot.nearestBlocked(at.x(), at.y());
      double distance = wall.distanceTo(at);
      if (distance == 0) {
        return null;
      }
      at = wall.toward(at, 1.001 * safe.radius() / distance);
    }
    return safe.isFree(at) && robot.isFree(from, at) ? at : null;
  }

  /** F_max, the potential on and inside the grown obstacles, is infinite. */
  private double ofGap(double gap) {
    return gap <= 0 ? Double.POSITIVE_INFINITY : Math.max(0, (1 / gap - 1 / influence) / 2);
  }
}
