package dev.narrows.fleet.order;

import dev.narrows.engine.PlanningProblem;
import dev.narrows.geometry.Shape;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Site;
import dev.narrows.validate.Verdict;
import java.util.List;

/**
 * Checks the path of an order against a map.
 *
 * @deprecated {@link OrderCheck} tests the motion that a vehicle makes of the order.
 */
@Deprecated
public final class PathClearance {
  private PathClearance() {}

  /** The least distance in metres from the path to blocked space; throws if the robot collides. */
  public static double require(
      Site site, Robot robot, List<Shape> obstacles, List<OrderPoint> path) {
    Verdict verdict = PlanningProblem.of(site, robot, obstacles).check(OrderPoint.route(path));
    OrderCheck.refuse(verdict.collision(), 0);
    return verdict.minClearance();
  }
}
