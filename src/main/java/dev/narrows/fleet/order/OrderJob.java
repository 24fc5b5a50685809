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
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * All that an order is made from. The path becomes {@link Stop}s, {@link OrderCheck} tests them as
 * they are driven, and {@link OrderWriter} spells them.
 *
 * @param style with the deviation that is wanted, not yet cut down to what the map leaves
 * @param base how many of the path's points are released
 * @param continued where the node that an update continues lies, as it was sent
 */
@API(status = API.Status.INTERNAL)
public record OrderJob(
    OrderHeader header,
    OrderStyle style,
    Robot robot,
    Route path,
    int base,
    @Nullable NodePosition continued) {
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

  /** The order, unchecked for collisions. */
  public Order write(Instant now) {
    return new OrderWriter(header, style)
        .write(this, stops((from, to) -> true), point -> style.deviation(), now);
  }

  /**
   * An order that is safe as it is driven.
   *
   * @throws Failure {@code INVALID_REQUEST} if none was found for this path
   */
  public Order write(PlanningProblem problem, Instant now) {
    OrderCheck check = new OrderCheck(problem);
    // A vehicle that can pivot does what its stops say. Any other robot keeps to the path itself.
    double planned =
        followsHeadings() && robot.turningRadius() == 0
            ? Double.POSITIVE_INFINITY
            : check.requireFree(path);
    List<Stop> stops = stops(check::isFree);
    double clearance =
        followsHeadings() ? Math.min(planned, check.requireDrivable(path, stops)) : planned;
    return new OrderWriter(header, style.within(clearance - robot.radius()))
        .write(
            this,
            stops,
            point -> style.within(check.clearance(point) - robot.radius()).deviation(),
            now);
  }

  /** Where the first node lies. */
  Point start() {
    return continued == null
        ? path.waypoints().get(0).point()
        : new Point(continued.x(), continued.y());
  }

  boolean continues() {
    return header.orderUpdateId() > 0 || continued != null;
  }

  boolean hasHorizon() {
    return base < path.waypoints().size();
  }

  private boolean followsHeadings() {
    return (robot.isVehicle() || style.nurbs()) && path.hasHeadings();
  }

  private List<Stop> stops(BiPredicate<Pose, Pose> isFree) {
    return followsHeadings() ? VehicleStops.of(this, isFree) : PlainStops.of(this);
  }
}
