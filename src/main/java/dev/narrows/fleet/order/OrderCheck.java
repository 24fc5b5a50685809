package dev.narrows.fleet.order;

import dev.narrows.engine.PlanningProblem;
import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import dev.narrows.planning.Wording;
import dev.narrows.validate.Body;
import dev.narrows.validate.Kinematics;
import dev.narrows.validate.Placement;
import dev.narrows.validate.Validator;
import dev.narrows.validate.Verdict;
import dev.narrows.validate.Violation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Tests an order as a vehicle drives it, which is not quite as its path was planned: the vehicle
 * turns the short way to each edge's orientation, and to each node's theta.
 */
@API(status = API.Status.INTERNAL)
public final class OrderCheck {
  private final PlanningProblem problem;
  private final Body body;

  private final int first;

  /** Errors count the path's points from {@code first}. */
  OrderCheck(PlanningProblem problem, int first) {
    this.first = first;
    this.problem = problem;
    body = Validator.forWorldPaths(problem.space(0), problem.robot()).body();
  }

  /** Refuses a path that a robot which cannot turn on the spot cannot steer. It needs no map. */
  public static void requireSteerable(Robot robot, Route path) {
    requireSteerable(robot, path, 0);
  }

  static void requireSteerable(Robot robot, Route path, int first) {
    if (robot.turningRadius() > 0) {
      refuse(Kinematics.firstFault(robot, path, 1), first);
    }
  }

  /** The validator's test of one step, from a pose that fits. */
  boolean isFree(Pose from, Pose to) {
    problem.site().budget().check();
    Placement end = Placement.of(problem.frame().toCells(to));
    return body.fits(end) && body.follows(Placement.of(problem.frame().toCells(from)), end);
  }

  /** The distance in metres from a point to blocked space. */
  double clearance(Point point) {
    return problem.check(Route.through(List.of(point))).minClearance();
  }

  /** The least distance in metres from a path to blocked space; throws if the robot collides. */
  double requireFree(Route path) {
    Verdict verdict = problem.check(path);
    refuse(verdict.collision(), first);
    return verdict.minClearance();
  }

  /** The same for the motion that a path's stops cause. */
  double requireDrivable(Route path, List<OrderStop> stops) {
    List<Integer> segments = new ArrayList<>();
    Verdict driven = problem.check(asDriven(stops, path.waypoints().get(0).theta(), segments));
    // A car rounds the corners between edges; its steering was tested on the path.
    Violation fault = problem.robot().turningRadius() > 0 ? driven.collision() : driven.violation();
    if (fault != null) {
      int segment = segments.get(Math.min(fault.segment() + 1, segments.size() - 1));
      refuse(new Violation(fault.kind(), segment, fault.point()), first);
    }
    return driven.minClearance();
  }

  static void refuse(@Nullable Violation fault, int first) {
    if (fault != null) {
      String field = "path[" + (first + fault.segment()) + "]";
      throw Failure.invalid(
          field,
          "The robot "
              + fault.kind().deed()
              + " at "
              + Wording.point(fault.point())
              + " on its way from "
              + field
              + ", so no order was made."
              + (fault.kind() == Violation.Kind.ZONE
                  ? " Plan again with this robot and layout."
                  : " A vehicle turns to face each edge unless it is holonomic. Plan again with this robot and map."));
    }
  }

  /** The poses in order. For each, {@code segments} gets the segment of the path that it is on. */
  private static Route asDriven(List<OrderStop> stops, double heading, List<Integer> segments) {
    List<Waypoint> poses = new ArrayList<>();
    Point from = stops.get(0).point();
    if (!Double.isNaN(heading)) {
      poses.add(facing(from, heading));
    }
    for (OrderStop stop : stops) {
      List<OrderStop.Bend> straight =
          from.distanceTo(stop.point()) > 0
              ? List.of(new OrderStop.Bend(stop.point(), 0))
              : List.of();
      for (OrderStop.Bend bend : stop.curve().isEmpty() ? straight : stop.curve()) {
        double theta =
            Angles.of(bend.to().x() - from.x(), bend.to().y() - from.y())
                + Objects.requireNonNullElse(stop.orientation(), 0.0);
        poses.add(facing(from, theta - bend.turn() / 2));
        poses.add(facing(bend.to(), theta + bend.turn() / 2));
        from = bend.to();
      }
      if (stop.theta() != null) {
        poses.add(facing(from, stop.theta()));
      }
      segments.addAll(
          Collections.nCopies(poses.size() - segments.size(), Math.max(0, stop.index() - 1)));
    }
    if (poses.isEmpty()) {
      poses.add(Waypoint.at(from));
      segments.add(0);
    }
    return new Route(poses);
  }

  private static Waypoint facing(Point point, double theta) {
    return Waypoint.at(new Pose(point.x(), point.y(), theta));
  }
}
