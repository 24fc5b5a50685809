package dev.narrows.engine;

import dev.narrows.finish.Step;
import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Bisection;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Pivots;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Tolerance;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Validator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The end of a leg, in cells.
 *
 * @param stop where the planner is sent: the wanted pose, or one close enough that will do
 */
record Target(Stop stop, Pose wanted, Tolerance tolerance) {
  private static final int BISECTIONS = 40;

  /** A route is cut this far inside the tolerance, in cells or radians, to survive rounding. */
  private static final double MARGIN = 1e-6;

  static Target exactly(Stop stop) {
    return new Target(stop, stop.cells(), Tolerance.EXACT);
  }

  /** What is left of the tolerance round the stop. */
  Tolerance remaining() {
    double turned =
        wanted.hasHeading() ? Math.abs(Angles.wrap(stop.cells().theta() - wanted.theta())) : 0;
    return new Tolerance(
        Math.max(0, tolerance.distance() - stop.cells().point().distanceTo(wanted.point())),
        Math.max(0, tolerance.angle() - turned));
  }

  boolean accepts(Pose pose) {
    return !tolerance.isExact() && tolerance.accepts(pose, wanted);
  }

  /** The heading nearest to the robot's own that is close enough. */
  double headingFrom(double own) {
    if (!wanted.hasHeading() || Double.isNaN(own)) {
      return wanted.hasHeading() ? wanted.theta() : own;
    }
    double off = Angles.wrap(own - wanted.theta());
    return Math.abs(off) <= tolerance.angle()
        ? own
        : Angles.wrap(wanted.theta() + Math.copySign(Math.max(0, tolerance.angle() - MARGIN), off));
  }

  /**
   * The route up to where it is first close enough. A robot that can turn on the spot there need
   * not arrive with the right heading. A trajectory is left whole, since it must come to rest.
   */
  Route cut(Route route, Scene scene, Validator validator) {
    if (tolerance.isExact() || route.last().timing() != null) {
      return route;
    }
    Tolerance inner =
        new Tolerance(
            Math.max(0, tolerance.distance() - MARGIN), Math.max(0, tolerance.angle() - MARGIN));
    Route facing = until(route, scene.frame(), pose -> inner.accepts(pose, wanted));
    if (!route.hasHeadings() || scene.robot().turningRadius() > 0) {
      return facing;
    }
    Route near =
        until(route, scene.frame(), pose -> inner.accepts(Pose.at(pose.x(), pose.y()), wanted));
    Waypoint end = near.last();
    Route turn = Pivots.along(List.of(end.point()), end.theta(), headingFrom(end.theta()));
    if (!validator.check(turn, () -> {}).isValid() || near.length() >= facing.length()) {
      return facing;
    }
    List<Waypoint> path = new ArrayList<>(near.waypoints());
    path.addAll(turn.waypoints().subList(1, turn.waypoints().size()));
    return new Route(path);
  }

  private Route until(Route route, MapFrame frame, Predicate<Pose> arrived) {
    List<Waypoint> path = route.waypoints();
    if (arrived.test(path.get(0).pose())) {
      return new Route(path.subList(0, 1));
    }
    for (int i = 1; i < path.size(); i++) {
      Step step = Step.into(path, i);
      double inside =
          arrived.test(step.to().pose())
              ? 1
              : Distances.nearestFraction(
                  wanted.x(),
                  wanted.y(),
                  step.from().x(),
                  step.from().y(),
                  step.to().x(),
                  step.to().y());
      if (arrived.test(step.at(inside, frame).pose())) {
        double outside =
            Bisection.furthest(
                BISECTIONS, share -> !arrived.test(step.at(share * inside, frame).pose()));
        double share = inside * Math.min(1, outside + MARGIN / Math.max(1, step.chord()));
        List<Waypoint> kept = new ArrayList<>(path.subList(0, i));
        kept.add(share > 1 - MARGIN ? step.to() : step.at(share, frame));
        return new Route(kept);
      }
    }
    return route;
  }

  /** The stop at which a leg really ends, given the heading with which the robot began it. */
  Stop reachedBy(Route leg, double headingBefore, MapFrame frame) {
    Waypoint end = leg.last();
    if (!accepts(end.pose())) {
      return stop;
    }
    int last = leg.waypoints().size() - 1;
    double travel = last == 0 ? headingBefore : Step.into(leg.waypoints(), last).direction();
    double theta =
        !wanted.hasHeading() ? Double.NaN : end.hasHeading() ? end.theta() : headingFrom(travel);
    Point world =
        end.point().equals(stop.cells().point())
            ? stop.world().point()
            : frame.toWorld(end.point());
    return new Stop(
        new Pose(end.x(), end.y(), theta),
        new Pose(world.x(), world.y(), frame.toWorldHeading(theta)),
        stop.offset());
  }
}
