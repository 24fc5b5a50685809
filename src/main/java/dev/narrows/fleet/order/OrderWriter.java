package dev.narrows.fleet.order;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a path as an order. Points that repeat the one before, such as a wait in a fleet plan or a
 * goal that is the start, become one node: an edge without length has no direction to drive in.
 */
public final class OrderWriter {
  private static final double SAME_METERS = 1e-9;

  private final OrderHeader header;
  private final OrderStyle style;

  public OrderWriter(OrderHeader header, OrderStyle style) {
    this.header = header;
    this.style = style;
  }

  /**
   * The order for a robot that faces along its edges.
   *
   * @deprecated Use {@link #write(Robot, Route, int, Instant)}.
   */
  @Deprecated
  public Order write(List<OrderPoint> path, @Nullable Integer releasedPoints, Instant now) {
    int base = base(path.size(), i -> path.get(i).waits(), releasedPoints);
    return write(Robot.disc(0), OrderPoint.route(path), base, now);
  }

  /** The order whose first node is the route's first point, with so many points in its base. */
  public Order write(Robot robot, Route route, int base, Instant now) {
    List<Waypoint> path = route.waypoints();
    List<Order.OrderNode> nodes = new ArrayList<>();
    List<Order.OrderEdge> edges = new ArrayList<>();
    long sequenceId = header.firstSequenceId();
    for (int first = 0, next; first < path.size(); first = next, sequenceId += 2) {
      if (sequenceId > OrderHeader.MAX_COUNTER) {
        throw Failure.invalid(
            "firstSequenceId",
            "The sequence ids of this path would pass "
                + OrderHeader.MAX_COUNTER
                + ". Start a new order.");
      }
      Waypoint arrival = path.get(first);
      next = first + 1;
      while (next < path.size()
          && path.get(next).point().distanceTo(arrival.point()) <= SAME_METERS) {
        next++;
      }
      if (first > 0) {
        edges.add(
            edge(sequenceId - 1, first < base, orientation(robot, path.get(first - 1), arrival)));
      }
      Double theta = heading(path.get(next - 1), next == path.size());
      nodes.add(
          new Order.OrderNode(
              header.nodeId(sequenceId),
              sequenceId,
              first < base,
              position(arrival.point(), theta),
              List.of()));
    }
    VdaVersion version = header.version();
    return new Order(
        header.headerId(),
        version.timestamp(now),
        version.number(),
        header.manufacturer(),
        header.serialNumber(),
        header.orderId(),
        header.orderUpdateId(),
        nodes,
        edges);
  }

  /**
   * How many of a path's points form the base.
   *
   * @param waits whether the vehicle may not leave a point until others have passed
   * @param releasedPoints the number asked for. Null releases all that is safe: up to the first
   *     point where the vehicle waits, or else to the end
   */
  public static int base(int size, IntPredicate waits, @Nullable Integer releasedPoints) {
    if (size == 0) {
      throw Failure.invalid("path", "path needs at least one point.");
    }
    if (releasedPoints == null) {
      return IntStream.range(0, size).filter(waits).findFirst().orElse(size - 1) + 1;
    }
    if (releasedPoints < 1 || releasedPoints > size) {
      throw Failure.invalid(
          "releasedNodes",
          "releasedNodes must be from 1 (the vehicle stands on the first node) to "
              + size
              + " (the whole path), not "
              + releasedPoints
              + ".");
    }
    return releasedPoints;
  }

  /** The heading on an edge, measured from its direction; null for facing along it. */
  private static @Nullable Double orientation(Robot robot, Waypoint from, Waypoint to) {
    if (robot.holonomic() && to.hasHeading()) {
      double offset = Angles.wrap(to.theta() - Angles.of(to.x() - from.x(), to.y() - from.y()));
      return Math.abs(offset) > 1e-9 ? offset : null;
    }
    return to.reverse() ? Math.PI : null;
  }

  private @Nullable Double heading(Waypoint point, boolean last) {
    boolean wanted =
        style.headings() == OrderStyle.Headings.ALL
            || (last && style.headings() == OrderStyle.Headings.LAST);
    if (!wanted || !point.hasHeading()) {
      return null;
    }
    // The schemas end a hair above pi, so pi rounded up to 3.1416 must wrap, and nothing may round.
    return Math.max(-Math.PI, Math.min(Math.PI, Angles.wrap(point.theta())));
  }

  private Order.NodePosition position(Point point, @Nullable Double theta) {
    Double radius = style.deviation() > 0 ? style.deviation() : null;
    Object deviation =
        switch (header.version()) {
          case V2_0 -> null;
          case V2_1 -> radius;
          case V3_0 -> radius == null ? null : new Order.Ellipse(radius, radius, 0);
        };
    return new Order.NodePosition(
        point.x(),
        point.y(),
        theta,
        header.version() == VdaVersion.V2_0 ? radius : null,
        deviation,
        style.mapId());
  }

  private Order.OrderEdge edge(long sequenceId, boolean released, @Nullable Double orientation) {
    String id = header.edgeId(sequenceId);

    return header.version() == VdaVersion.V3_0
        ? new Order.OrderEdge(
            id, sequenceId, released, null, null, null, style.maxSpeed(), orientation, List.of())
        : new Order.OrderEdge(
            id,
            sequenceId,
            released,
            header.nodeId(sequenceId - 1),
            header.nodeId(sequenceId + 1),
            style.maxSpeed(),
            null,
            orientation,
            List.of());
  }
}
