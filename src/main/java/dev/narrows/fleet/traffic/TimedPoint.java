package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Waypoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a robot is at a time. Between two such points it moves straight, at constant speed.
 *
 * @param waitFor what must have happened before the robot leaves this point
 * @param theta the heading, or NaN if it is open
 * @param node the layout's node that this point is, if any
 */
public record TimedPoint(
    double x, double y, double t, List<Progress> waitFor, double theta, @Nullable String node) {
  /** That a robot has reached the point with this index in its path. */
  public record Progress(String robot, int point) {}

  public TimedPoint(double x, double y, double t) {
    this(x, y, t, List.of());
  }

  public TimedPoint(double x, double y, double t, List<Progress> waitFor) {
    this(x, y, t, waitFor, Double.NaN, null);
  }

  public Point point() {
    return new Point(x, y);
  }

  /** A path as the validator takes it. */
  static List<Waypoint> waypoints(List<TimedPoint> path) {
    return path.stream()
        .map(at -> new Waypoint(at.x, at.y, at.theta, false, new Waypoint.Timing(at.t, 0, 0)))
        .toList();
  }
}
