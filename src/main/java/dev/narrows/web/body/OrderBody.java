package dev.narrows.web.body;

import dev.narrows.engine.Itinerary;
import dev.narrows.fleet.order.Order;
import dev.narrows.fleet.order.OrderHeader;
import dev.narrows.fleet.order.OrderPoint;
import dev.narrows.fleet.order.OrderStyle;
import dev.narrows.fleet.order.OrderWriter;
import dev.narrows.fleet.order.VdaVersion;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import dev.narrows.planning.Wording;
import dev.narrows.routing.LayoutIndex;
import dev.narrows.service.Limits;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /v1/orders}. */
@Schema(
    name = "OrderRequest",
    description =
        "A path and its addressee. The map is optional: with one, the path is checked and its spare"
            + " clearance measured.",
    requiredProperties = {"path", "manufacturer", "serialNumber", "orderId"})
public final class OrderBody extends JobBody {
  /**
   * Vehicles also take a node as reached within its deviation, so open space earns no more than
   * this.
   */
  private static final double USUAL_DEVIATION_METERS = 0.1;

  @Schema(description = "For an update, the path from the decision point on.")
  public @Nullable List<OrderPathPoint> path;

  @Schema(
      description = "The version of VDA 5050: 2.0, 2.1 or 3.0, also written 2.1.0. If absent, 2.1.")
  public @Nullable String version;

  public @Nullable String manufacturer;
  public @Nullable String serialNumber;
  public @Nullable String orderId;

  @Schema(description = "0 for a new order, which is the default; higher with each update.")
  public @Nullable Long orderUpdateId;

  @Schema(
      description =
          "The first node's sequence id: for an update, the decision point's. Even; 0 if absent.")
  public @Nullable Long firstSequenceId;

  @Schema(description = "The first node's id, when it continues an order that was made elsewhere.")
  public @Nullable String firstNodeId;

  @Schema(
      description =
          "The decision point's nodePosition as it was sent, which an update then repeats. Needed"
              + " where that node ended its order or was made elsewhere.")
  public @Nullable NodePositionBody firstNodePosition;

  @Schema(
      description =
          "How many of the path's points form the base. If absent: up to the first point with"
              + " waitFor or before a lift ride, or else all.")
  public @Nullable Integer releasedNodes;

  @Schema(description = "The sender's count of messages on the vehicle's order topic; 0 if absent.")
  public @Nullable Long headerId;

  @Schema(
      description =
          "The name by which the vehicle knows the map. If absent, the floor or mapId, or else 'map'.")
  public @Nullable String vehicleMapId;

  @Schema(
      description = "Which nodes oblige the vehicle to take the path's heading; last if absent.",
      allowableValues = {"none", "last", "all"})
  public @Nullable String headings;

  @Schema(
      description =
          "A curve as short straight edges, the default, or as one edge with a trajectory.",
      allowableValues = {"edges", "nurbs"})
  public @Nullable String curves;

  public @Nullable RobotBody robot;

  @Schema(
      description =
          "The plan's minClearance in metres. It stands in for a map in bounding the deviation.")
  public @Nullable Double minClearance;

  @Schema(
      description =
          "The most, in metres, by which the vehicle may miss a node; cut down to the spare"
              + " clearance. Needs robot, and a map or minClearance. If absent, 0.1 where those are"
              + " given and the path has no times.")
  public @Nullable Double allowedDeviation;

  public boolean hasMap() {
    return mapId != null || (map != null && !map.isNull());
  }

  public Route toRoute(Limits limits) {
    return PathPoint.toRoute(
        "path",
        Checks.each("path", Checks.required("path", path), (point, field) -> point.point()),
        limits);
  }

  /** How many points of the path form the base. */
  public int toBase() {
    List<OrderPathPoint> points = Checks.required("path", path);
    return OrderWriter.base(
        points.size(), i -> points.get(i).point().waits() || awaitsLift(points, i), releasedNodes);
  }

  /** A ride is not released before the vehicle is at the lift, where an update's path begins. */
  private boolean awaitsLift(List<OrderPathPoint> points, int index) {
    PathPoint at = points.get(index).point();
    PathPoint next = points.get(Math.min(index + 1, points.size() - 1)).point();
    boolean changesFloor =
        at.floor() != null && next.floor() != null && !at.floor().equals(next.floor());
    return layoutId != null
        && index > 0
        && index + 1 < points.size()
        && (next.lift() != null || changesFloor);
  }

  /** Where the path's points lie in a layout. */
  public List<Itinerary.Label> toLabels(LayoutIndex index) {
    return PathPoint.labels(
        "path", Checks.each("path", path, (point, field) -> point.point()), index);
  }

  @Override
  Headings headings() {
    return super.headings().ofEach("path", path, OrderPathPoint::theta);
  }

  /**
   * The path in its released form.
   *
   * @deprecated Use {@link #toRoute}.
   */
  @Deprecated
  public List<OrderPoint> toPath(Limits limits) {
    List<Waypoint> route = toRoute(limits).waypoints();
    List<OrderPoint> points = new ArrayList<>();
    for (OrderPathPoint given : Checks.required("path", path)) {
      Waypoint point = route.get(points.size());
      points.add(
          new OrderPoint(point.point(), given.theta(), point.reverse(), given.point().waits()));
    }
    return points;
  }

  public OrderHeader toHeader() {
    return new OrderHeader(
        version == null ? VdaVersion.V2_1 : VdaVersion.of(version),
        Objects.requireNonNullElse(headerId, 0L),
        Checks.required("manufacturer", manufacturer),
        Checks.required("serialNumber", serialNumber),
        Checks.required("orderId", orderId),
        Objects.requireNonNullElse(orderUpdateId, 0L),
        Objects.requireNonNullElse(firstSequenceId, 0L),
        firstNodeId);
  }

  /**
   * The style with the deviation that is wanted, which the caller must still cut down to what is
   * spare.
   */
  public OrderStyle toStyle(Robot vehicle) {
    String name = vehicleMapId != null ? vehicleMapId : mapId != null ? mapId : "map";
    return new OrderStyle(
        name, toHeadings(), wantedDeviation(), vehicle.limits().maxSpeed(), wantsNurbs());
  }

  /** The position that the first node must repeat, if one is given. */
  public Order.@Nullable NodePosition toContinued() {
    return firstNodePosition == null
        ? null
        : firstNodePosition.toPosition("firstNodePosition", toHeader().version());
  }

  private boolean wantsNurbs() {
    if (curves != null && !curves.equals("edges") && !curves.equals("nurbs")) {
      throw Failure.invalid(
          "curves", "curves must be edges or nurbs, not " + Wording.quote(curves) + ".");
    }
    return "nurbs".equals(curves);
  }

  /** The clearance that the request vouches for, or infinity. */
  public double toClearance() {
    return minClearance == null
        ? Double.POSITIVE_INFINITY
        : Checks.nonNegative("minClearance", minClearance);
  }

  private double wantedDeviation() {
    boolean measurable =
        robot != null
            && (robot.radius() != null || robot.footprint() != null)
            && (hasMap() || layoutId != null || minClearance != null);
    if (allowedDeviation == null) {
      // In a fleet plan the room beside a path may belong to another robot, which no map shows.
      boolean timed =
          Checks.required("path", path).stream()
              .anyMatch(point -> point.t() != null || point.waitFor() != null);
      return measurable && !timed ? USUAL_DEVIATION_METERS : 0;
    }
    if (Checks.nonNegative("allowedDeviation", allowedDeviation) > 0 && !measurable) {
      throw Failure.invalid(
          "allowedDeviation",
          "allowedDeviation is bounded by the spare clearance, so it needs the robot's radius or"
              + " footprint, and either a map or the plan's minClearance.");
    }
    return allowedDeviation;
  }

  private OrderStyle.Headings toHeadings() {
    return switch (Objects.requireNonNullElse(headings, "last")) {
      case "none" -> OrderStyle.Headings.NONE;
      case "last" -> OrderStyle.Headings.LAST;
      case "all" -> OrderStyle.Headings.ALL;
      default ->
          throw Failure.invalid(
              "headings",
              "headings must be none, last or all, not "
                  + Wording.quote(String.valueOf(headings))
                  + ".");
    };
  }

  @Override
  @Nullable RobotBody robotBody() {
    return robot;
  }
}
