package dev.narrows.fleet.order;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives the nodes and edges of an order their ids, and spells them as its version does. */
public final class OrderWriter {
  private final OrderHeader header;
  private final OrderStyle style;

  public OrderWriter(OrderHeader header, OrderStyle style) {
    this.header = header;
    this.style = style;
  }

  /**
   * The order for a robot that faces along its edges.
   *
   * @deprecated Use {@link OrderJob}.
   */
  @Deprecated
  public Order write(List<OrderPoint> path, @Nullable Integer releasedPoints, Instant now) {
    int base = base(path.size(), i -> path.get(i).waits(), releasedPoints);
    return new OrderJob(header, style, Robot.disc(0), OrderPoint.route(path), base, null)
        .write(now);
  }

  /**
   * The order with a node for each stop.
   *
   * @param deviationAt the deviation that is safe at a point whatever the path. A decision point
   *     gets it, and so has the same in an order and in the update that continues it
   */
  Order write(
      OrderJob job, List<OrderStop> stops, ToDoubleFunction<OrderStop> deviationAt, Instant now) {
    if (header.firstSequenceId() + 2L * (stops.size() - 1) > OrderHeader.MAX_COUNTER) {
      throw Failure.invalid(
          "firstSequenceId",
          "The sequence ids of this path would pass "
              + OrderHeader.MAX_COUNTER
              + ". Start a new order.");
    }
    long released = stops.stream().filter(stop -> stop.index() < job.base()).count();
    List<Order.OrderNode> nodes = new ArrayList<>();
    List<Order.OrderEdge> edges = new ArrayList<>();
    for (int i = 0; i < stops.size(); i++) {
      OrderStop stop = stops.get(i);
      long sequenceId = header.firstSequenceId() + 2L * i;
      if (i > 0) {
        edges.add(edge(sequenceId - 1, i < released, job.robot(), stops.get(i - 1), stop));
      }
      boolean decides = (i == 0 && job.continues()) || (i == released - 1 && job.hasHorizon());
      Order.NodePosition position =
          i == 0 && job.continued() != null
              ? job.continued()
              : position(stop, decides ? deviationAt.applyAsDouble(stop) : style.deviation());
      nodes.add(
          new Order.OrderNode(
              header.nodeId(sequenceId, stop.mark()),
              sequenceId,
              i < released,
              position,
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

  private Order.NodePosition position(OrderStop stop, double meters) {
    // The schemas end a hair above pi, so pi rounded up to 3.1416 must wrap, and nothing may round.
    Double theta = stop.theta() == null ? null : withinPi(stop.theta());
    Double radius = meters > 0 ? meters : null;
    Object deviation =
        switch (header.version()) {
          case V2_0 -> null;
          case V2_1 -> radius;
          case V3_0 -> radius == null ? null : new Order.Ellipse(radius, radius, 0);
        };
    return new Order.NodePosition(
        stop.point().x(),
        stop.point().y(),
        theta,
        header.version() == VdaVersion.V2_0 ? radius : null,
        deviation,
        Objects.requireNonNullElse(stop.mark().mapId(), style.mapId()));
  }

  private Order.OrderEdge edge(
      long sequenceId, boolean released, Robot robot, OrderStop start, OrderStop to) {
    Point from = start.point();
    double limit =
        Math.min(
            to.mark().maxSpeed(),
            Objects.requireNonNullElse(style.maxSpeed(), Double.POSITIVE_INFINITY));
    Double maxSpeed = Double.isFinite(limit) ? limit : null;
    boolean three = header.version() == VdaVersion.V3_0;
    // Unless it is told not to, a holonomic vehicle may take up the orientation on the way.
    boolean turnsFirst =
        robot.holonomic()
            && robot.footprint() != null
            && to.curve().isEmpty()
            && from.distanceTo(to.point()) > 0
            && Objects.equals(start.mark().mapId(), to.mark().mapId());
    Double orientation = to.orientation();
    if (orientation != null || turnsFirst) {
      orientation = withinPi(Objects.requireNonNullElse(orientation, 0.0));
    }
    return new Order.OrderEdge(
        header.edgeId(sequenceId, to.mark()),
        sequenceId,
        released,
        three ? null : header.nodeId(sequenceId - 1, start.mark()),
        three ? null : header.nodeId(sequenceId + 1, to.mark()),
        three ? null : maxSpeed,
        three ? maxSpeed : null,
        orientation,
        List.of(),
        (turnsFirst && !three) ? false : null,
        (turnsFirst && three) ? true : null,
        to.curve().isEmpty() ? null : ArcSpline.of(from, to.curve()));
  }

  private static double withinPi(double angle) {
    return Math.max(-Math.PI, Math.min(Math.PI, Angles.wrap(angle)));
  }
}
