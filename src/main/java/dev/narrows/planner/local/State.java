package dev.narrows.planner.local;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import org.apache.commons.math3.util.FastMath;

/**
 * A pose, and the command that brought the robot there. The trigonometry of this package is {@link
 * FastMath}'s, which is plain Java and so gives the same bits on every machine.
 */
record State(double x, double y, double theta, double v, double omega) {
  /** Where holding a command for some time leads: along an exact arc. */
  State after(double speed, double turnRate, double seconds) {
    double half = turnRate * seconds / 2;
    double chord = speed * seconds * (half == 0 ? 1 : FastMath.sin(half) / half);
    return new State(
        x + chord * FastMath.cos(theta + half),
        y + chord * FastMath.sin(theta + half),
        Angles.wrap(theta + 2 * half),
        speed,
        turnRate);
  }

  boolean isAtRest() {
    return v == 0 && omega == 0;
  }

  Point point() {
    return new Point(x, y);
  }

  double distanceTo(Point other) {
    return Distances.between(x, y, other.x(), other.y());
  }

  /** The angle by which the robot must turn to face a point. */
  double turnTo(Point other) {
    return Angles.wrap(FastMath.atan2(other.y() - y, other.x() - x) - theta);
  }
}
