package dev.narrows.fleet.order;

import dev.narrows.engine.Itinerary;
import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.layout.Layout;
import dev.narrows.planning.Rules;
import dev.narrows.routing.FloorView;
import dev.narrows.routing.LaneMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Fits the stops of one floor to its layout. An edge ends at each node of the layout and wherever
 * the speed limit changes, and nowhere else along a straight lane. The motion stays the same.
 */
final class FloorStops {
  /** A faster part that is shorter than this gets no edge of its own. */
  private static final double SHORTEST_METERS = 0.01;

  private static final double STRAIGHT_METERS = 1e-7;

  private final OrderJob job;
  private final FloorView view;
  private final List<Itinerary.Label> labels;
  private final @Nullable LaneMap lanes;

  /** The job and the labels are those of the floor's stage. */
  FloorStops(OrderJob job, FloorView view, List<Itinerary.Label> labels, boolean ignoresLanes) {
    this.job = job;
    this.view = view;
    this.labels = labels;
    lanes = ignoresLanes && view.hasMap() ? null : view.laneMap();
  }

  /**
   * The stops with their marks, and with indices into the request's whole path.
   *
   * @param lift the lift by which the first is reached, if any
   */
  List<OrderStop> mark(List<OrderStop> driven, String mapId, @Nullable String lift) {
    List<OrderStop> stops = cut(cut(merged(driven), this::atNodes), this::atLimits);
    List<Layout.@Nullable Lane> under = new ArrayList<>();
    for (int i = 0; i < stops.size(); i++) {
      under.add(i == 0 ? null : laneUnder(stops.get(i - 1).point(), stops.get(i)));
    }
    double[] limits = laneLimits(under);
    List<OrderStop> marked = new ArrayList<>();
    String before = null;
    for (int i = 0; i < stops.size(); i++) {
      OrderStop stop = stops.get(i);
      Layout.Lane lane = under.get(i);
      String node = nodeAt(stop, isDecision(stops, i));
      boolean whole =
          i == 0
              || (lane != null
                  && ((lane.from().equals(before) && lane.to().equals(node))
                      || (lane.to().equals(before) && lane.from().equals(node))));
      OrderStop.Mark mark =
          new OrderStop.Mark(
              mapId,
              node,
              i == 0 ? lift : lane == null ? null : lane.id(),
              whole,
              Math.min(limits[i], stop.mark().maxSpeed()));
      marked.add(
          new OrderStop(
              job.first() + stop.index(),
              stop.point(),
              stop.theta(),
              stop.orientation(),
              stop.curve(),
              mark));
      before = node;
    }
    return marked;
  }

  private boolean isDecision(List<OrderStop> stops, int i) {
    return job.hasHorizon()
        && stops.get(i).index() < job.base()
        && (i + 1 == stops.size() || stops.get(i + 1).index() >= job.base());
  }

  /** Of several nodes at one place, a decision point is the one that its update will name. */
  private @Nullable String nodeAt(OrderStop stop, boolean decides) {
    int index = decides ? job.base() - 1 : stop.index();
    String named = labels.get(index).node();
    if (named != null
        && job.path().waypoints().get(index).point().distanceTo(stop.point())
            <= LaneMap.NEAR_METERS) {
      return named;
    }
    return lanes == null
        ? null
        : lanes.nodesOn(stop.point(), stop.point()).stream()
            .map(Layout.Node::id)
            .findFirst()
            .orElse(null);
  }

  private Layout.@Nullable Lane laneUnder(Point from, OrderStop to) {
    return lanes == null || !to.curve().isEmpty() ? null : view.laneUnder(from, to.point());
  }

  /** Leaves out the points that timing or spacing put on a straight lane. */
  private List<OrderStop> merged(List<OrderStop> stops) {
    List<OrderStop> kept = new ArrayList<>(stops.subList(0, 1));
    for (int i = 1; i < stops.size(); i++) {
      OrderStop stop = stops.get(i);
      OrderStop next = stops.get(Math.min(i + 1, stops.size() - 1));
      Point from = kept.get(kept.size() - 1).point();
      boolean idle =
          stop.theta() == null
              && stop.curve().isEmpty()
              && !isDecision(stops, i)
              && stop.point().distanceTo(next.point()) > 0
              && Objects.equals(stop.orientation(), next.orientation())
              && LaneMap.isOn(stop.point(), from, next.point(), STRAIGHT_METERS)
              && nodeAt(stop, false) == null
              && laneUnder(from, next) != null;
      if (!idle) {
        kept.add(stop);
      }
    }
    return kept;
  }

  /** Replaces each edge by the parts that a function makes of it, given its start. */
  private List<OrderStop> cut(
      List<OrderStop> stops, BiFunction<Point, OrderStop, List<OrderStop>> parts) {
    List<OrderStop> all = new ArrayList<>(stops.subList(0, 1));
    for (int i = 1; i < stops.size(); i++) {
      view.site().budget().check();
      all.addAll(parts.apply(stops.get(i - 1).point(), stops.get(i)));
    }
    return all;
  }

  private List<OrderStop> atNodes(Point from, OrderStop to) {
    List<OrderStop> parts = new ArrayList<>();
    Point last = from;
    for (Layout.Node node :
        lanes == null || !to.curve().isEmpty()
            ? List.<Layout.Node>of()
            : lanes.nodesOn(from, to.point())) {
      // The cut lies on the edge as it was checked, which may miss the node by a hair.
      Point at =
          LaneMap.isOn(node.point(), from, to.point(), STRAIGHT_METERS)
              ? node.point()
              : from.toward(
                  to.point(),
                  Distances.nearestFraction(
                      node.point().x(),
                      node.point().y(),
                      from.x(),
                      from.y(),
                      to.point().x(),
                      to.point().y()));
      if (Math.min(at.distanceTo(last), at.distanceTo(to.point())) > 2 * LaneMap.NEAR_METERS) {
        parts.add(new OrderStop(to.index(), at, null, to.orientation(), List.of()));
        last = at;
      }
    }
    parts.add(to);
    return parts;
  }

  private List<OrderStop> atLimits(Point from, OrderStop to) {
    if (!to.curve().isEmpty()) {
      return curveAtLimits(from, to);
    }
    double length = from.distanceTo(to.point());
    List<OrderStop> parts = new ArrayList<>();
    double begins = 0;
    double speedBefore = Double.NaN;
    List<Rules.Limit> limits = limits(from, new OrderStop.Bend(to.point(), 0), to);
    for (int i = 0; i < limits.size(); i++) {
      double until = limits.get(i).until();
      double speed = limits.get(i).speed();
      if ((until - begins) * length < SHORTEST_METERS) {
        speed =
            Math.min(
                speed,
                Math.min(
                    limits.get(Math.max(0, i - 1)).speed(),
                    limits.get(Math.min(limits.size() - 1, i + 1)).speed()));
      }
      if (speed == speedBefore) {
        parts.remove(parts.size() - 1);
      }
      parts.add(
          limited(
              until < 1
                  ? new OrderStop(
                      to.index(), from.toward(to.point(), until), null, to.orientation(), List.of())
                  : to,
              speed));
      begins = until;
      speedBefore = speed;
    }
    return parts;
  }

  /** A curve is cut between its arcs, and an arc keeps its lowest limit throughout. */
  private List<OrderStop> curveAtLimits(Point from, OrderStop to) {
    List<OrderStop.Bend> arcs = to.curve();
    double[] speeds = new double[arcs.size()];
    Arrays.setAll(
        speeds,
        i ->
            limits(i == 0 ? from : arcs.get(i - 1).to(), arcs.get(i), to).stream()
                .mapToDouble(Rules.Limit::speed)
                .min()
                .orElseThrow());
    List<OrderStop> parts = new ArrayList<>();
    for (int first = 0, i = 0; i < speeds.length; i++) {
      Point end = arcs.get(i).to();
      boolean last = i + 1 == speeds.length;
      if (last
          || speeds[i + 1] != speeds[i]
          || (lanes != null && !lanes.nodesOn(end, end).isEmpty())) {
        parts.add(
            limited(
                new OrderStop(
                    to.index(),
                    end,
                    last ? to.theta() : null,
                    to.orientation(),
                    arcs.subList(first, i + 1)),
                speeds[i]));
        first = i + 1;
      }
    }
    return parts;
  }

  /** The zones' limits on one arc or straight of an edge, for the outline as it is driven. */
  private List<Rules.Limit> limits(Point from, OrderStop.Bend bend, OrderStop edge) {
    MapFrame frame = view.exact().frame();
    Point to = bend.to();
    double facing =
        job.followsHeadings()
            ? Angles.of(to.x() - from.x(), to.y() - from.y())
                + Objects.requireNonNullElse(edge.orientation(), 0.0)
            : Double.NaN;
    return view.exact()
        .rules()
        .limits(
            frame.toCells(new Pose(from.x(), from.y(), facing - bend.turn() / 2)),
            frame.toCells(new Pose(to.x(), to.y(), facing + bend.turn() / 2)));
  }

  private static OrderStop limited(OrderStop stop, double speed) {
    return stop.marked(new OrderStop.Mark(null, null, null, false, speed));
  }

  /**
   * Each edge's limit from its lane. Edges that round a corner of the lanes get the lower of two.
   */
  private static double[] laneLimits(List<Layout.@Nullable Lane> under) {
    double[] limits = new double[under.size()];
    Arrays.fill(limits, Double.POSITIVE_INFINITY);
    for (int last = 0, i = 0; i < limits.length; i++) {
      Layout.Lane lane = under.get(i);
      Layout.Lane before = under.get(last);
      if (lane != null) {
        if (before != null
            && !Collections.disjoint(
                List.of(before.from(), before.to()), List.of(lane.from(), lane.to()))) {
          Arrays.fill(limits, last + 1, i, Math.min(before.maxSpeed(), lane.maxSpeed()));
        }
        limits[i] = lane.maxSpeed();
        last = i;
      }
    }
    return limits;
  }
}
