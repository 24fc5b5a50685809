package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Rules;
import java.util.List;

/**
 * A robot to plan for, in cells.
 *
 * @param stops its start, its via points and its goal
 * @param size the rank of its radius among the fleet's distinct radii, from 0 for the smallest
 * @param body the radius that it keeps from other robots: see {@link Fleet#bodyOf}
 * @param kind robots of one kind may use the same lanes, and pay the same for each move
 */
record Agent(
    int index,
    List<Point> stops,
    FreeSpace space,
    int size,
    double body,
    double speed,
    Rules rules,
    int kind) {
  Point start() {
    return stops.get(0);
  }

  Point goal() {
    return stops.get(stops.size() - 1);
  }

  /**
   * A move's cost, as {@link Rules#cost} counts it. The search takes it for the move's length, so
   * it plans as if a penalty slowed the robot down. {@link ActionDependencyGraph} then gives back
   * the time that the robot does not need.
   */
  double cost(Point from, Point to) {
    return rules.isEmpty() ? from.distanceTo(to) : rules.cost(from, to);
  }

  /** The same on a lane that has a speed limit, in metres a second. */
  double cost(Point from, Point to, double laneLimit) {
    double top = space.terrain().frame().toMeters(speed);
    if (laneLimit >= top) {
      return cost(from, to);
    }
    double cost = 0;
    Point at = from;
    for (Rules.Limit part : limits(from, to)) {
      Point next = from.toward(to, part.until());
      cost += cost(at, next) * Math.max(1, Math.min(top, part.speed()) / laneLimit);
      at = next;
    }
    return cost;
  }

  double cost(List<Point> line) {
    double cost = 0;
    for (int i = 1; i < line.size(); i++) {
      cost += cost(line.get(i - 1), line.get(i));
    }
    return cost;
  }

  List<Rules.Limit> limits(Point from, Point to) {
    return rules.limits(Pose.at(from.x(), from.y()), Pose.at(to.x(), to.y()));
  }
}
