package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Waypoint;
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

  /** A path as the validator takes it. */
  static List<Waypoint> waypoints(List<TimedPoint> path) {
    return path.stream()
        .map(at -> new Waypoint(at.x, at.y, Double.NaN, false, new Waypoint.Timing(at.t, 0, 0)))
        .toList();
  }
}
