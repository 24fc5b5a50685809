package dev.narrows.fleet.order;

import dev.narrows.engine.PlanningProblem;
import dev.narrows.fleet.order.Order.NodePosition;
import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import java.time.Instant;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * All that an order is made from. The path becomes {@link OrderStop}s, {@link OrderCheck} tests
 * them as they are driven, and {@link OrderWriter} spells them.
 *
 * @param style with the deviation that is wanted, not yet cut down to what the map leaves
 * @param base how many of the path's points are released
 * @param continued where the node that an update continues lies, as it was sent
 * @param first the place of the path's first point in the request's path, of which it may be one
 *     floor's stage
 * @param ends whether the request's path ends with it
 */
@API(status = API.Status.INTERNAL)
public record OrderJob(
    OrderHeader header,
    OrderStyle style,
    Robot robot,
    Route path,
    int base,
    @Nullable NodePosition continued,
    int first,
    boolean ends) {
  private static final double ROUNDING = 1e-6;

  public OrderJob {
    if (style.nurbs() && !path.hasHeadings()) {
      throw Failure.invalid(
          "curves",
          "Curves are read from the path's headings, so nurbs needs theta on its points.");
    }
    Waypoint start = path.waypoints().get(0);
    if (continued != null
        && (start.point().distanceTo(new Point(continued.x(), continued.y())) > ROUNDING
            || (robot.isVehicle()
                && continued.theta() != null
                && (start.hasHeading()
                    ? Math.abs(Angles.wrap(continued.theta() - start.theta())) > ROUNDING
                    : path.hasHeadings())))) {
      throw Failure.invalid(
          "firstNodePosition",
          "An update begins where the vehicle stops, so path[0] must have the x, y and theta of"
              + " firstNodePosition.");
    }
  }

  /** A job for the whole of a path. */
  public OrderJob(
      OrderHeader header,
      OrderStyle style,
      Robot robot,
      Route path,
      int base,
      @Nullable NodePosition continued) {
    this(header, style, robot, path, base, continued, 0, true);
  }

  /** The job for the points from one index up to another. Its stops count from the first. */
  OrderJob stage(int from, int to) {
    return new OrderJob(
        header,
        style,
        robot,
        new Route(path.waypoints().subList(from, to)),
        base - from,
        from == 0 ? continued : null,
        from,
        to == path.waypoints().size());
  }

  /** The order, unchecked for collisions. */
  public Order write(Instant now) {
    return new OrderWriter(header, style)
        .write(this, stops((from, to) -> true), stop -> style.deviation(), now);
  }

  /**
   * An order that is safe as it is driven.
   *
   * @throws Failure {@code INVALID_REQUEST} if none was found for this path
   */
  public Order write(PlanningProblem problem, Instant now) {
    OrderCheck check = new OrderCheck(problem, first);
    Driven driven = drive(check);
    return write(driven, stop -> check.clearance(stop.point()), now);
  }

  /** Stops that are safe as they are driven, and their least distance from blocked space. */
  record Driven(List<OrderStop> stops, double clearance) {}

  Driven drive(OrderCheck check) {
    // A vehicle that can pivot does what its stops say. Any other robot keeps to the path itself.
    double planned =
        followsHeadings() && robot.turningRadius() == 0
            ? Double.POSITIVE_INFINITY
            : check.requireFree(path);
    List<OrderStop> stops = stops(check::isFree);
    return new Driven(
        stops, followsHeadings() ? Math.min(planned, check.requireDrivable(path, stops)) : planned);
  }

  Order write(Driven driven, ToDoubleFunction<OrderStop> clearanceAt, Instant now) {
    return new OrderWriter(header, style.within(driven.clearance - robot.radius()))
        .write(
            this,
            driven.stops,
            stop -> style.within(clearanceAt.applyAsDouble(stop) - robot.radius()).deviation(),
            now);
  }

  /** Where the first node lies. */
  Point start() {
    return continued == null
        ? path.waypoints().get(0).point()
        : new Point(continued.x(), continued.y());
  }

  boolean continues() {
    return first == 0 && (header.orderUpdateId() > 0 || continued != null);
  }

  boolean hasHorizon() {
    return base < path.waypoints().size() + (ends ? 0 : 1);
  }

  boolean followsHeadings() {
    return (robot.isVehicle() || style.nurbs()) && path.hasHeadings();
  }

  private List<OrderStop> stops(BiPredicate<Pose, Pose> isFree) {
    return followsHeadings() ? VehicleStops.of(this, isFree) : PlainStops.of(this);
  }
}
