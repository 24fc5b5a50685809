package dev.narrows.audit;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.graph.Digraph;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Finds the lanes that cannot be driven, and those after which no lanes lead back. */
final class LaneAudit {
  private final Layout layout;
  private final Map<String, FloorRules> floors;
  private final Findings findings;
  private final NodeIndex nodes;

  LaneAudit(Layout layout, Map<String, FloorRules> floors, NodeIndex nodes, Findings findings) {
    this.layout = layout;
    this.floors = floors;
    this.nodes = nodes;
    this.findings = findings;
  }

  void run(Budget budget) {
    Digraph.Builder graph = Digraph.builder(layout.nodes().size());
    List<Layout.Lane> driven = new ArrayList<>();
    for (Layout.Lane lane : layout.lanes()) {
      budget.check();
      if (add(lane, graph)) {
        driven.add(lane);
      }
    }
    for (Layout.Lift lift : layout.lifts()) {
      int[] stops =
          lift.stops().stream()
              .mapToInt(stop -> nodes.nearest(stop.floor(), stop.point()))
              .filter(node -> node >= 0)
              .toArray();
      Arrays.stream(stops).forEach(stop -> graph.addBothWays(stops[0], stop, 0));
    }
    int[] components = StrongComponents.of(graph.build());
    for (Layout.Lane lane : driven) {
      if (components[nodes.indexOf(lane.from())] != components[nodes.indexOf(lane.to())]) {
        findings.add(
            LayoutAudit.TRAP,
            "A robot that takes the lane "
                + Wording.quote(lane.id())
                + ", between "
                + Wording.quote(lane.from())
                + " and "
                + Wording.quote(lane.to())
                + ", finds no lanes that lead back.");
      }
    }
  }

  /** Checks a lane, adds the directions that one-way zones allow, and says whether any is. */
  private boolean add(Layout.Lane lane, Digraph.Builder graph) {
    int from = nodes.indexOf(lane.from());
    int to = nodes.indexOf(lane.to());
    FloorRules floor = Objects.requireNonNull(floors.get(layout.nodes().get(from).floor()));
    List<Point> line = new ArrayList<>(List.of(layout.nodes().get(from).point()));
    line.addAll(lane.points());
    line.add(layout.nodes().get(to).point());
    String subject = "The lane " + Wording.quote(lane.id());
    first(line, (a, b) -> Optional.of(List.of(a, b)).filter(leg -> floor.meetsWall(a, b)))
        .ifPresent(
            leg ->
                findings.add(
                    "LANE_THROUGH_WALL",
                    subject
                        + " runs through a wall or unknown space between "
                        + Wording.point(leg.get(0))
                        + " and "
                        + Wording.point(leg.get(1))
                        + "."));
    first(line, floor::keepOutOn)
        .ifPresent(
            zone ->
                findings.add(
                    "LANE_THROUGH_KEEP_OUT",
                    subject + " runs through the keep-out zone " + Wording.quote(zone.id()) + "."));
    Optional<Zone> against = first(line, floor::oneWayAgainst);
    boolean back =
        lane.bothWays() && first(Polylines.reversed(line), floor::oneWayAgainst).isEmpty();
    if (back) {
      graph.add(to, from, 0);
    }
    if (against.isEmpty()) {
      graph.add(from, to, 0);
    } else if (!back) {
      findings.add(
          "LANE_AGAINST_ONE_WAY",
          subject + " runs against the one-way zone " + Wording.quote(against.get().id()) + ".");
    }
    return back || against.isEmpty();
  }

  private static <T> Optional<T> first(
      List<Point> line, BiFunction<Point, Point, Optional<T>> test) {
    return IntStream.range(1, line.size())
        .mapToObj(i -> test.apply(line.get(i - 1), line.get(i)))
        .flatMap(Optional::stream)
        .findFirst();
  }
}
