package dev.narrows.planning;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import org.jspecify.annotations.Nullable;

/**
 * A robot as a request describes it, in metres, radians and seconds. Null means not given.
 *
 * @param radius the disc that holds the whole body: with a footprint, at least the circumscribed
 *     one
 * @param footprint the outline about the robot's reference point, x forward and y to the left
 */
public record Robot(
    double radius,
    @Nullable Polygon footprint,
    @Nullable Double minTurningRadius,
    boolean allowReverse,
    Limits limits) {
  public Robot {
    if (footprint != null) {
      for (Point point : footprint.points()) {
        radius = Math.max(radius, point.distanceTo(new Point(0, 0)));
      }
    }
  }

  /** How fast a robot may move, turn and change either. Null means not given. */
  public record Limits(
      @Nullable Double maxSpeed,
      @Nullable Double maxTurnRate,
      @Nullable Double maxAcceleration,
      @Nullable Double maxTurnAcceleration) {
    public static final Limits NONE = new Limits(null, null, null, null);
  }

  public static Robot disc(double radius) {
    return new Robot(radius, null, null, false, Limits.NONE);
  }
}
