package dev.narrows.planning;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One point of a path: in cells inside a {@link Route}, in metres once it has left the engine.
 *
 * @param theta the robot's heading; a planner may leave NaN, for the direction of travel
 * @param reverse whether the robot backs up on the stretch that ends here
 * @param timing when the robot is here and how it moves, on a trajectory
 */
public record Waypoint(double x, double y, double theta, boolean reverse, @Nullable Timing timing) {
  /** Seconds from the start, metres a second and radians a second, also inside a route. */
  public record Timing(double t, double v, double omega) {}

  public static Waypoint at(Point point) {
    return new Waypoint(point.x(), point.y(), Double.NaN, false, null);
  }

  /** A point with a time, but no heading or speed. */
  public static Waypoint at(Point point, double t) {
    return at(point).withTiming(new Timing(t, 0, 0));
  }

  /**
   * How the speed changes on the way to the next point, so many metres on: the change over the sum
   * of the two speeds, from -1 to 1. It is 0 where the times show that the robot holds one speed
   * all the way, as a local planner's does, and does not accelerate evenly.
   */
  public double speedGainTo(Waypoint next, double meters) {
    if (timing == null || next.timing == null) {
      return 0;
    }
    double first = Math.abs(timing.v());
    double last = Math.abs(next.timing.v());
    double mean = meters / (next.t() - t());
    return Math.abs(mean - (first + last) / 2) < Math.abs(last - first) / 4
        ? (last - first) / (first + last)
        : 0;
  }

  public Point point() {
    return new Point(x, y);
  }

  public Pose pose() {
    return new Pose(x, y, theta);
  }

  public Waypoint withPose(double newX, double newY, double newTheta) {
    return new Waypoint(newX, newY, newTheta, reverse, timing);
  }

  public static Waypoint at(Pose pose) {
    return new Waypoint(pose.x(), pose.y(), pose.theta(), false, null);
  }

  public Waypoint withTiming(Timing newTiming) {
    return new Waypoint(x, y, theta, reverse, newTiming);
  }

  /** Whether it has a turn rate other than 0. */
  public boolean isTurning() {
    return timing != null && timing.omega() != 0;
  }

  public boolean hasHeading() {
    return !Double.isNaN(theta);
  }

  /** When the robot is here, on a route that has times. */
  public double t() {
    return Objects.requireNonNull(timing).t();
  }
}
