package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.layout.Layout;
import dev.narrows.planning.Robot;
import dev.narrows.routing.FloorPlan;
import dev.narrows.routing.LaneGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A floor's lanes as a roadmap: each is cut into moves, and at every stop that lies on it. A stop
 * that lies off the lanes gets a spur to the nearest, which no other robot may use.
 */
final class LaneRoadmap {
  /** A stop this near to a lane, in metres, is on it. */
  private static final double ON_LANE_METERS = 1e-6;

  /** The nearest lane may be behind a wall, so the ways to this many are compared. */
  private static final int CANDIDATES = 4;

  private static final int ANYBODY = -1;

  final RoadmapDraft draft;
  private final Fleet fleet;
  private final double step;
  private final Map<String, Way> ways = new LinkedHashMap<>();

  /** The way of each of the draft's edges. */
  private final List<Way> wayOfEdge = new ArrayList<>();

  /**
   * A lane or a spur.
   *
   * @param forward the kinds of robot that may drive it in the order of its line
   * @param owner the one robot that may use it, if any
   * @param junctions the points between its ends at which robots join or leave it
   */
  private record Way(
      List<Point> line,
      double limit,
      BitSet forward,
      BitSet backward,
      int owner,
      List<Point> junctions) {
    Point nearestTo(Point point) {
      Point best = line.get(0);
      for (int i = 1; i < line.size(); i++) {
        Point a = line.get(i - 1);
        Point b = line.get(i);
        Point foot =
            a.toward(
                b, Distances.nearestFraction(point.x(), point.y(), a.x(), a.y(), b.x(), b.y()));
        best = foot.distanceTo(point) < best.distanceTo(point) ? foot : best;
      }
      return best;
    }
  }

  LaneRoadmap(Fleet fleet, Resolution resolution, SoloPaths solo) {
    this.fleet = fleet;
    step = resolution.step();
    draft = new RoadmapDraft(fleet.site().terrain(), step);
    BitSet kinds = new BitSet();
    for (Agent agent : fleet.agents()) {
      if (!kinds.get(agent.kind())) {
        kinds.set(agent.kind());
        openLanes(agent);
      }
      agent.stops().forEach(draft::add);
    }
    List<Way> all = new ArrayList<>(ways.values());
    for (Agent agent : fleet.agents()) {
      agent.stops().stream().distinct().forEach(stop -> all.addAll(join(agent, stop, solo)));
    }
    // Nodes that ways share come first, so that none is taken for a point inside another way.
    for (Way way : all) {
      draft.add(way.line.get(0));
      draft.add(way.line.get(way.line.size() - 1));
      way.junctions.forEach(draft::add);
    }
    all.forEach(this::lay);
  }

  /** The length of all the floor's lanes, in cells. */
  static double length(Fleet fleet) {
    FloorPlan floor = Objects.requireNonNull(fleet.ground().view()).plan();
    Map<String, Point> nodes = new HashMap<>();
    floor.nodes().forEach(node -> nodes.put(node.id(), node.point()));
    double meters = 0;
    for (Layout.Lane lane : floor.lanes()) {
      List<Point> line = new ArrayList<>(lane.points());
      line.add(0, Objects.requireNonNull(nodes.get(lane.from())));
      line.add(Objects.requireNonNull(nodes.get(lane.to())));
      meters += Polylines.length(line);
    }
    return fleet.frame().toCells(meters);
  }

  /** Whether the robot's kind may drive an edge in the direction with this ordinal. */
  boolean allows(int ordinal, Agent agent) {
    Way way = wayOfEdge.get(ordinal >> 1);
    return (ordinal % 2 == 0 ? way.forward : way.backward).get(agent.kind());
  }

  /** Whether an edge is anything but another robot's spur. */
  boolean isOpenTo(int edge, Agent agent) {
    int owner = wayOfEdge.get(edge).owner;
    return owner == ANYBODY || owner == agent.index();
  }

  double limit(int edge) {
    return wayOfEdge.get(edge).limit;
  }

  private void openLanes(Agent agent) {
    Robot robot = fleet.task(agent.index()).robot();
    Robot disc =
        new Robot(robot.radius(), null, null, false, Robot.Limits.NONE, false, robot.type());
    for (var track : LaneGraph.of(Objects.requireNonNull(fleet.ground().view()), disc).tracks()) {
      if (!fleet.ground().closed().contains(track.lane().id())) {
        Way way =
            ways.computeIfAbsent(
                track.lane().id(),
                id ->
                    new Way(
                        track.line(),
                        track.lane().maxSpeed(),
                        new BitSet(),
                        new BitSet(),
                        ANYBODY,
                        new ArrayList<>()));
        (way.line.equals(track.line()) ? way.forward : way.backward).set(agent.kind());
      }
    }
  }

  /** Makes a stop a junction of the lanes that it lies on, or else returns its spurs. */
  private List<Way> join(Agent agent, Point stop, SoloPaths solo) {
    fleet.site().budget().check();
    double tolerance = fleet.frame().toCells(ON_LANE_METERS);
    List<Map.Entry<Way, Point>> feet =
        ways.values().stream()
            .filter(way -> way.forward.get(agent.kind()) || way.backward.get(agent.kind()))
            .map(way -> Map.entry(way, way.nearestTo(stop)))
            .sorted(Comparator.comparingDouble(foot -> foot.getValue().distanceTo(stop)))
            .toList();
    if (feet.isEmpty() || feet.get(0).getValue().distanceTo(stop) <= tolerance) {
      feet.stream()
          .takeWhile(foot -> foot.getValue().distanceTo(stop) <= tolerance)
          .forEach(foot -> foot.getKey().junctions.add(stop));
      return List.of();
    }
    List<Point> best = null;
    for (Map.Entry<Way, Point> foot : feet.subList(0, Math.min(CANDIDATES, feet.size()))) {
      if (best == null || foot.getValue().distanceTo(stop) < Polylines.length(best) - tolerance) {
        List<Point> line = solo.between(agent, stop, foot.getValue());
        best =
            line != null && (best == null || Polylines.length(line) < Polylines.length(best))
                ? line
                : best;
      }
    }
    if (best == null) {
      return List.of();
    }
    Point end = best.get(best.size() - 1);
    for (Map.Entry<Way, Point> foot : feet) {
      if (foot.getValue().distanceTo(end) <= tolerance) {
        foot.getKey().junctions.add(end);
      }
    }
    BitSet kind = new BitSet();
    kind.set(agent.kind());
    return List.of(new Way(best, Double.POSITIVE_INFINITY, kind, kind, agent.index(), List.of()));
  }

  private void lay(Way way) {
    fleet.site().budget().check();
    double tolerance = 2 * fleet.frame().toCells(ON_LANE_METERS);
    int node = draft.add(way.line.get(0));
    for (int i = 1; i < way.line.size(); i++) {
      Point a = way.line.get(i - 1);
      Point b = way.line.get(i);
      for (Point junction :
          way.junctions.stream()
              .filter(at -> Distances.pointToSegmentSquared(at, a, b) <= tolerance * tolerance)
              .sorted(Comparator.comparingDouble(a::distanceTo))
              .toList()) {
        node = stretch(way, node, draft.add(junction));
      }
      if (i == way.line.size() - 1) {
        node = stretch(way, node, draft.add(b));
      } else if (draft.points.get(node).distanceTo(b) > RoadmapDraft.SAME) {
        node = stretch(way, node, draft.addNew(b));
      }
    }
  }

  /**
   * Links two nodes in moves, and returns the second. There are two moves at least, so that two
   * ways between the same nodes never have the same edge.
   */
  private int stretch(Way way, int from, int to) {
    Point a = draft.points.get(from);
    Point b = draft.points.get(to);
    int moves = from == to ? 0 : (int) Math.max(2, Math.ceil(a.distanceTo(b) / step));
    for (int move = 1, node = from; move <= moves; move++) {
      int next = move == moves ? to : draft.addNew(a.toward(b, (double) move / moves));
      if (draft.link(node, next, fleet.spaces())) {
        wayOfEdge.add(way);
      }
      node = next;
    }
    return to;
  }
}
