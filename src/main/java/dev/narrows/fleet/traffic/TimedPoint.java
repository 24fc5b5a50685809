package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import java.util.List;

/**
 * Where a robot is at a time. Between two such points it moves straight, at constant speed.
 *
 * @param waitFor what must have happened before the robot leaves this point
 */
public record TimedPoint(double x, double y, double t, List<Progress> waitFor) {
  /** That a robot has reached the point with this index in its path. */
  public record Progress(String robot, int point) {}

  public TimedPoint(double x, double y, double t) {
    this(x, y, t, List.of());
  }

  public Point point() {
    return new Point(x, y);
  }
}
