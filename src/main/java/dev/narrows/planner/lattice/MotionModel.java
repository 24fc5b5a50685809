package dev.narrows.planner.lattice;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Dubins;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.ReedsShepp;
import dev.narrows.planning.Scene;
import dev.narrows.validate.Body;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * How a vehicle can move and what each motion costs, in cells.
 *
 * @param minRadius the tightest turn; 0 if it turns on the spot
 * @param radius that of the curves between poses: the tightest, or else one that suits the body
 * @param forward 1, or -1 for a search from the goal, in which time runs backwards
 * @param reverseCost the cost of backing up one cell
 * @param cuspCost the cost of a change of gear
 * @param pivotCost the cost of a turn on the spot, as a share of the same turn along a curve
 */
record MotionModel(
    double minRadius,
    double radius,
    boolean allowReverse,
    int forward,
    double reverseCost,
    double cuspCost,
    double pivotCost) {
  /** Makes one long curve cheaper than a slalom of the same length. */
  private static final double TURN_COST = 0.05;

  private static final double PIVOT_COST = 1.1;

  static MotionModel of(Scene scene, Body body) {
    double least =
        scene.frame().toCells(Objects.requireNonNullElse(scene.robot().minTurningRadius(), 0.0));
    // No curve can be told from a corner below a hundredth of a cell.
    double radius = least > 0 ? Math.max(least, 0.01) : Math.max(body.reach(), 1);
    double cusp =
        scene
            .parameters()
            .getOr(
                HybridAStarPlanner.GEAR_CHANGE_COST,
                scene.frame().toMeters(Math.max(radius, body.reach())));
    return new MotionModel(
        least > 0 ? radius : 0,
        radius,
        scene.robot().allowReverse(),
        1,
        scene.parameters().get(HybridAStarPlanner.REVERSE_COST),
        scene.frame().toCells(cusp),
        PIVOT_COST);
  }

  MotionModel backwards() {
    return new MotionModel(
        minRadius, radius, allowReverse, -forward, reverseCost, cuspCost, pivotCost);
  }

  /**
   * The costs for smoothing, which turns on the spot rather than drive a loop. The search itself
   * charges more for that, or it would try every heading at every place.
   */
  MotionModel pivotingFreely() {
    return new MotionModel(minRadius, radius, allowReverse, forward, reverseCost, cuspCost, 0.3);
  }

  /** 1 or -1 for the sign of the arc's length; a turn on the spot keeps the gear that it had. */
  static int gear(Arc arc, int before) {
    return arc.length() == 0 ? before : arc.length() > 0 ? 1 : -1;
  }

  /** The cost of an arc that follows one in the given gear, which is 0 at rest. */
  double cost(Arc arc, int gearBefore) {
    if (arc.length() == 0) {
      return pivotCost * radius * Math.abs(arc.turn());
    }
    return Math.abs(arc.length()) * (arc.length() * forward > 0 ? 1 : reverseCost)
        + TURN_COST * radius * Math.abs(arc.turn())
        + (arc.length() * gearBefore < 0 ? cuspCost : 0);
  }

  /** The cost of a curve between motions in the given gears. */
  double cost(List<Arc> curve, int gearBefore, int gearAfter) {
    double cost = 0;
    int gear = gearBefore;
    for (Arc arc : curve) {
      cost += cost(arc, gear);
      gear = gear(arc, gear);
    }
    return cost + (gear * gearAfter < 0 ? cuspCost : 0);
  }

  /**
   * The curves from a pose to another, whose heading may be open, with or without changes of gear.
   */
  List<List<Arc>> curves(Pose from, Pose to, boolean withCusps) {
    List<List<Arc>> curves = new ArrayList<>();
    addInGear(curves, from, to, forward);
    if (allowReverse) {
      addInGear(curves, from, to, -forward);
      if (withCusps && to.hasHeading()) {
        curves.addAll(ReedsShepp.curves(from, to, radius));
      }
    }
    return curves;
  }

  private void addInGear(List<List<Arc>> curves, Pose from, Pose to, int gear) {
    double flip = gear > 0 ? 0 : Math.PI;
    Pose start = new Pose(from.x(), from.y(), from.theta() + flip);
    Pose goal = new Pose(to.x(), to.y(), to.theta() + flip);
    List<List<Arc>> found = Dubins.curves(start, goal, radius);
    if (minRadius == 0) {
      found.add(turnDriveTurn(start, goal));
    }
    for (List<Arc> curve : found) {
      if (gear < 0) {
        curve.replaceAll(arc -> new Arc(-arc.length(), arc.turn()));
      }
      curves.add(curve);
    }
  }

  private static List<Arc> turnDriveTurn(Pose from, Pose to) {
    double length = from.point().distanceTo(to.point());
    double heading = length == 0 ? from.theta() : Angles.of(to.x() - from.x(), to.y() - from.y());
    List<Arc> curve =
        new ArrayList<>(
            List.of(
                new Arc(0, Angles.wrap(heading - from.theta())),
                new Arc(length, 0),
                new Arc(0, to.hasHeading() ? Angles.wrap(to.theta() - heading) : 0)));
    curve.removeIf(arc -> arc.length() == 0 && Math.abs(arc.turn()) < 1e-7);
    return curve;
  }
}
