package dev.narrows.planning;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A robot as a request describes it, in metres, radians and seconds. Null means not given. It, and
 * not the planner, says what is drivable.
 *
 * @param radius the disc that holds the whole body: with a footprint, at least the circumscribed
 *     one
 * @param footprint the outline about the robot's reference point, x forward and y to the left
 * @param holonomic whether it can move in any direction, whichever way it faces
 * @param type what a layout's lanes know it as; null to use them all
 */
public record Robot(
    double radius,
    @Nullable Polygon footprint,
    @Nullable Double minTurningRadius,
    boolean allowReverse,
    Limits limits,
    boolean holonomic,
    @Nullable String type) {

  public Robot {
    if (footprint != null) {
      for (Point point : footprint.points()) {
        radius = Math.max(radius, point.distanceTo(new Point(0, 0)));
      }
    }
  }

  /** A robot of no type. */
  public Robot(
      double radius,
      @Nullable Polygon footprint,
      @Nullable Double minTurningRadius,
      boolean allowReverse,
      Limits limits,
      boolean holonomic) {
    this(radius, footprint, minTurningRadius, allowReverse, limits, holonomic, null);
  }

  /** A robot that cannot move sideways. */
  public Robot(
      double radius,
      @Nullable Polygon footprint,
      @Nullable Double minTurningRadius,
      boolean allowReverse,
      Limits limits) {
    this(radius, footprint, minTurningRadius, allowReverse, limits, false);
  }

  /** How fast a robot may move, turn and change either. Null means not given. */
  public record Limits(
      @Nullable Double maxSpeed,
      @Nullable Double maxTurnRate,
      @Nullable Double maxAcceleration,
      @Nullable Double maxTurnAcceleration,
      @Nullable Double maxLateralAcceleration) {
    public static final Limits NONE = new Limits(null, null, null, null);

    /** Limits with none on the acceleration in curves. */
    public Limits(
        @Nullable Double maxSpeed,
        @Nullable Double maxTurnRate,
        @Nullable Double maxAcceleration,
        @Nullable Double maxTurnAcceleration) {
      this(maxSpeed, maxTurnRate, maxAcceleration, maxTurnAcceleration, null);
    }

    /** These limits with the defaults filled in, for a problem of this {@link Scene#scale}. */
    public Limits atScale(double scale) {
      return new Limits(
          maxSpeed == null ? speed() * scale : speed(),
          turnRate(),
          maxAcceleration == null ? acceleration() * scale : acceleration(),
          turnAcceleration(),
          maxLateralAcceleration);
    }

    /** The limit on speed or its default at ordinary scale, and likewise the next three. */
    public double speed() {
      return maxSpeed == null ? 1 : maxSpeed;
    }

    public double turnRate() {
      return maxTurnRate == null ? 1.5 : maxTurnRate;
    }

    public double acceleration() {
      return maxAcceleration == null ? 1 : maxAcceleration;
    }

    public double turnAcceleration() {
      return maxTurnAcceleration == null ? 3 : maxTurnAcceleration;
    }
  }

  public static Robot disc(double radius) {
    return new Robot(radius, null, null, false, Limits.NONE);
  }

  public Robot withLimits(Limits other) {
    return new Robot(radius, footprint, minTurningRadius, allowReverse, other, holonomic, type);
  }

  /** The radius of its tightest turn; 0 if it turns on the spot. */
  public double turningRadius() {
    return minTurningRadius == null ? 0 : minTurningRadius;
  }

  /** Whether its heading matters to where it can go. */
  public boolean isVehicle() {
    return footprint != null || turningRadius() > 0;
  }

  /**
   * The largest disc about the reference point that the body holds; 0 if none. Where that disc has
   * no route, the robot has none.
   */
  public double innerRadius() {
    if (footprint == null) {
      return radius;
    }
    return footprint.contains(0, 0)
        ? footprint.nearestOnOutline(0, 0).distanceTo(new Point(0, 0))
        : 0;
  }

  /** The robot as a planner with these capabilities sees it. */
  public Robot limitedTo(Set<Capability> supported) {
    return !isVehicle()
        ? this
        : new Robot(
            radius,
            supported.contains(Capability.FOOTPRINT) ? footprint : null,
            supported.contains(Capability.TURNING_RADIUS) ? minTurningRadius : null,
            allowReverse,
            limits,
            holonomic,
            type);
  }
}
