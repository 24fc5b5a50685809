package dev.narrows.web.body;

import dev.narrows.engine.Itinerary;
import dev.narrows.fleet.traffic.TimedPoint;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import dev.narrows.routing.LayoutIndex;
import dev.narrows.service.Limits;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point of a path, as every route returns it and takes it back. */
@Schema(
    description = "A point of a path. The robot moves in a straight line to the next.",
    requiredProperties = {"x", "y"})
public record PathPoint(
    @Nullable Double x,
    @Nullable Double y,
    @Schema(description = "The heading in radians.") @Nullable Double theta,
    @Schema(description = "True if the robot backs up on the stretch that ends here.")
        @Nullable Boolean reverse,
    @Schema(description = "Seconds from the start, on a timed path.") @Nullable Double t,
    @Schema(description = "Metres a second, on a timed path.") @Nullable Double v,
    @Schema(description = "Radians a second, on a timed path.") @Nullable Double omega,
    @Schema(
            description =
                "In a fleet plan: do not leave this point until all of these have happened. An"
                    + " order's base ends at the first point that has any.")
        @Nullable List<FleetPoint.Wait> waitFor,
    @Schema(description = "On a layout: the floor.") @Nullable String floor,
    @Schema(description = "On a layout: the node that this point is, if any.")
        @Nullable String node,
    @Schema(description = "On a layout: the lift whose ride ends here, if any.")
        @Nullable String lift) {

  /** A point on a bare map. */
  public PathPoint(
      @Nullable Double x,
      @Nullable Double y,
      @Nullable Double theta,
      @Nullable Boolean reverse,
      @Nullable Double t,
      @Nullable Double v,
      @Nullable Double omega,
      @Nullable List<FleetPoint.Wait> waitFor) {
    this(x, y, theta, reverse, t, v, omega, waitFor, null, null, null);
  }

  /** The same point with its place in a layout. */
  public PathPoint labelled(Itinerary.Label label) {
    return new PathPoint(
        x, y, theta, reverse, t, v, omega, waitFor, label.floor(), label.node(), label.lift());
  }

  /** Where the points of a request's path lie in a layout. */
  public static List<Itinerary.Label> labels(
      String field, @Nullable List<PathPoint> path, LayoutIndex index) {
    return Checks.each(
        field,
        path,
        (point, name) ->
            new Itinerary.Label(index.floorOf(point.floor, name), point.node, point.lift));
  }

  /** A point of a single robot's path. */
  public PathPoint(
      @Nullable Double x,
      @Nullable Double y,
      @Nullable Double theta,
      @Nullable Boolean reverse,
      @Nullable Double t,
      @Nullable Double v,
      @Nullable Double omega) {
    this(x, y, theta, reverse, t, v, omega, null);
  }

  public static PathPoint of(Waypoint point) {
    Waypoint.Timing timing = point.timing();
    Boolean reverse = point.reverse() ? true : null;
    return timing == null
        ? new PathPoint(point.x(), point.y(), point.theta(), reverse, null, null, null)
        : new PathPoint(
            point.x(), point.y(), point.theta(), reverse, timing.t(), timing.v(), timing.omega());
  }

  /** A request's path of one point or more. */
  static Route toRoute(String field, @Nullable List<PathPoint> path, Limits limits) {
    limits.checkPathPoints(field, Checks.notEmpty(field, path).size());
    return new Route(Checks.each(field, path, PathPoint::toWaypoint));
  }

  /** A request's path whose points all have times, in which nothing takes no time to move. */
  static Route toTimedRoute(String field, @Nullable List<PathPoint> path, Limits limits) {
    List<Waypoint> points = toRoute(field, path, limits).waypoints();
    for (int i = 0; i < points.size(); i++) {
      String name = field + "[" + i + "]";
      Waypoint point = points.get(i);
      if (point.timing() == null) {
        throw Failure.invalid(name + ".t", name + " needs t, since obstacles move.");
      }
      Checks.coordinate(name, "t", point.t());
      Waypoint before = points.get(Math.max(0, i - 1));
      double distance = point.point().distanceTo(before.point());
      if (distance > Checks.LARGEST * (point.t() - before.t())) {
        throw Failure.invalid(
            name + ".t", name + ".t must be later than that of the point before.");
      }
    }
    return new Route(points);
  }

  /** The checked point. Its heading is NaN if none is given. */
  public Waypoint toWaypoint(String field) {
    Pose pose = new PoseBody(x, y, theta).toPose(field);
    Waypoint.Timing timing =
        t == null ? null : new Waypoint.Timing(t, v == null ? 0 : v, omega == null ? 0 : omega);
    return new Waypoint(pose.x(), pose.y(), pose.theta(), Boolean.TRUE.equals(reverse), timing);
  }

  TimedPoint toTimedPoint(String field, boolean parked) {
    Waypoint point = toWaypoint(field);
    return new TimedPoint(
        point.x(), point.y(), t == null && parked ? 0 : Checks.coordinate(field, "t", t));
  }

  boolean waits() {
    return waitFor != null && !waitFor.isEmpty();
  }
}
