package dev.narrows.validate;

import dev.narrows.geometry.Angles;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The test of a path against what a vehicle's wheels can do. It needs no map. */
@API(status = API.Status.INTERNAL)
public final class Kinematics {
  /** The sine of the angle by which a step may miss the heading: room for rounded numbers. */
  static final double SLIP = 0.03;

  /** The factor by which a turn may be too tight, for the same reason. */
  private static final double CURVATURE = 1.005;

  private static final double NOISE_METERS = 2e-6;

  /** A corner without a heading passes as a piece of a curve if the curve cuts it by no more. */
  private static final double CORNER_METERS = 2e-3;

  private final Robot robot;
  private final double radius;
  private final double unit;

  private Kinematics(Robot robot, double unit) {
    this.robot = robot;
    this.unit = unit;
    radius = robot.turningRadius() * unit;
  }

  /**
   * The first step that turns too tightly, slips or backs up, if any does.
   *
   * @param unit how many of the route's units make a metre
   */
  public static @Nullable Violation firstFault(Robot robot, Route route, double unit) {
    Kinematics wheels = new Kinematics(robot, unit);
    List<Waypoint> path = route.waypoints();
    double facing = path.get(0).theta();
    double lengthBefore = 0;
    for (int i = 1; i < path.size(); i++) {
      Waypoint from = path.get(i - 1);
      Waypoint to = path.get(i);
      double length = from.point().distanceTo(to.point());
      Violation.Kind fault = null;
      if (from.hasHeading() && to.hasHeading()) {
        fault = wheels.between(from, to, length);
        facing = to.theta();
      } else if (length > NOISE_METERS * unit || to.hasHeading()) {
        // Where a heading is missing the robot faces along the step, and turns at its ends.
        double along = length > NOISE_METERS * unit ? facing(from, to) : to.theta();
        if (to.reverse() && !robot.allowReverse() && !robot.holonomic()) {
          fault = Violation.Kind.REVERSE;
        } else if (wheels.isCorner(along - facing, (lengthBefore + length) / 2)
            || wheels.isCorner(to.theta() - along, length / 2)) {
          fault = Violation.Kind.CURVATURE;
        }
        facing = to.hasHeading() ? to.theta() : along;
      }
      if (fault != null) {
        return new Violation(fault, i - 1, from.point());
      }
      lengthBefore = length > 0 ? length : lengthBefore;
    }
    return null;
  }

  /** The heading of a robot that faces along a step, in the gear that the step is marked with. */
  public static double facing(Waypoint from, Waypoint to) {
    int gear = to.reverse() ? -1 : 1;
    return Angles.of(gear * (to.x() - from.x()), gear * (to.y() - from.y()));
  }

  private Violation.@Nullable Kind between(Waypoint from, Waypoint to, double length) {
    double noise = NOISE_METERS * unit;
    double turn = Angles.wrap(to.theta() - from.theta());
    if (2 * radius * Math.abs(Math.sin(turn / 2)) > CURVATURE * length + noise) {
      return Violation.Kind.CURVATURE;
    }
    if (robot.holonomic() || length <= noise) {
      return null;
    }
    Placement middle = Placement.of(from.x(), from.y(), from.theta() + turn / 2);
    if (Math.abs(middle.left(to.x(), to.y())) > SLIP * length + noise) {
      return Violation.Kind.SLIP;
    }
    return middle.ahead(to.x(), to.y()) < 0 && !robot.allowReverse()
        ? Violation.Kind.REVERSE
        : null;
  }

  /** Whether a change of heading, which may be unknown, is too much for the length that it has. */
  private boolean isCorner(double change, double length) {
    double turn = Math.abs(Angles.wrap(change));
    return radius * turn > CURVATURE * length + NOISE_METERS * unit
        || radius * turn * turn / 8 > CORNER_METERS * unit;
  }
}
