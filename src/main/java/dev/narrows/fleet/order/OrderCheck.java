package dev.narrows.fleet.order;

import dev.narrows.engine.PlanningProblem;
import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import dev.narrows.planning.Wording;
import dev.narrows.validate.Kinematics;
import dev.narrows.validate.Verdict;
import dev.narrows.validate.Violation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Tests an order as a vehicle drives it, which is not quite as its path was planned: the vehicle
 * turns the short way to each edge's orientation, and to each node's theta.
 */
@API(status = API.Status.INTERNAL)
public final class OrderCheck {
  private OrderCheck() {}

  /** Refuses a path that a robot which cannot turn on the spot cannot steer. It needs no map. */
  public static void requireSteerable(Robot robot, Route path) {
    if (robot.turningRadius() > 0) {
      refuse(Kinematics.firstFault(robot, path, 1));
    }
  }

  /**
   * The least distance in metres from the path to blocked space.
   *
   * @throws Failure {@code INVALID_REQUEST} if the robot cannot drive the order made from the path
   */
  public static double requireSafe(PlanningProblem problem, Route path, Order order) {
    Verdict planned = problem.check(path);
    refuse(planned.collision());
    if (problem.robot().footprint() != null && path.hasHeadings()) {
      Verdict driven = problem.check(asDriven(order, path.waypoints().get(0).theta()));
      Violation fault =
          problem.robot().turningRadius() > 0 ? driven.collision() : driven.violation();
      if (fault != null) {
        refuse(new Violation(fault.kind(), nearestSegment(path, fault.point()), fault.point()));
      }
    }
    return planned.minClearance();
  }

  static void refuse(@Nullable Violation fault) {
    if (fault != null) {
      String field = "path[" + fault.segment() + "]";
      throw Failure.invalid(
          field,
          "The robot "
              + fault.kind().deed()
              + " at "
              + Wording.point(fault.point())
              + " on its way from "
              + field
              + ", so no order was made. A vehicle turns to face each edge unless it is holonomic."
              + " Plan again with this robot and map.");
    }
  }

  private static Route asDriven(Order order, double heading) {
    Order.NodePosition from = order.nodes().get(0).nodePosition();
    List<Waypoint> poses = new ArrayList<>(List.of(facing(from, heading)));
    for (int i = 0; i < order.edges().size(); i++) {
      Order.NodePosition to = order.nodes().get(i + 1).nodePosition();
      double theta =
          Angles.of(to.x() - from.x(), to.y() - from.y())
              + Objects.requireNonNullElse(order.edges().get(i).orientation(), 0.0);
      poses.addAll(List.of(facing(from, theta), facing(to, theta)));
      if (to.theta() != null) {
        poses.add(facing(to, to.theta()));
      }
      from = to;
    }
    return new Route(poses);
  }

  private static Waypoint facing(Order.NodePosition node, double theta) {
    return Waypoint.at(new Pose(node.x(), node.y(), theta));
  }

  private static int nearestSegment(Route path, Point point) {
    List<Point> points = path.points();
    return IntStream.range(0, points.size() - 1)
        .boxed()
        .min(
            Comparator.comparingDouble(
                i ->
                    Distances.pointToSegmentSquared(
                        point.x(),
                        point.y(),
                        points.get(i).x(),
                        points.get(i).y(),
                        points.get(i + 1).x(),
                        points.get(i + 1).y())))
        .orElse(0);
  }
}
