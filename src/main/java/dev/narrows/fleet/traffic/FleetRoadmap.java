package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.graph.Digraph;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Rules;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The one graph on which robots of all sizes move. Each edge knows how many of the fleet's sizes
 * fit along it. An arc is an edge with a direction, and has a cost for each kind of robot. A place
 * is what a robot can hold: a node, or an edge, numbered after the nodes.
 */
final class FleetRoadmap {
  final Resolution resolution;
  final RoadmapDraft draft;
  final Point[] points;
  final Digraph arcs;

  /** For each arc, how many of the fleet's sizes fit along it, from the smallest up. */
  private final int[] sizes;

  private final int[] opposites;

  /** By kind of robot and arc, as {@link Agent#cost}; infinite where it may not drive. */
  private final float[][] costs;

  private final @Nullable LaneRoadmap lanes;

  /** The points again, x and y in turn, where a search finds them without a pointer. */
  private final float[] coordinates;

  /** Takes the draft as it is now. The lanes, if any, say what its edges are. */
  FleetRoadmap(
      Fleet fleet, Resolution resolution, RoadmapDraft draft, @Nullable LaneRoadmap lanes) {
    this.resolution = resolution;
    this.draft = draft;
    this.lanes = lanes;
    points = draft.points.toArray(Point[]::new);
    coordinates = new float[2 * points.length];
    for (int node = 0; node < points.length; node++) {
      coordinates[2 * node] = (float) points[node].x();
      coordinates[2 * node + 1] = (float) points[node].y();
    }
    Digraph.Builder graph = Digraph.builder(points.length);
    for (int i = 0; i < draft.edges.size(); i += 3) {
      int from = draft.edges.get(i);
      int to = draft.edges.get(i + 1);
      graph.addBothWays(from, to, points[from].distanceTo(points[to]));
    }
    arcs = graph.build();
    sizes = new int[arcs.edgeCount()];
    int[] byOrdinal = new int[sizes.length];
    for (int arc = 0; arc < sizes.length; arc++) {
      sizes[arc] = draft.edges.get(arcs.ordinal(arc) / 2 * 3 + 2);
      byOrdinal[arcs.ordinal(arc)] = arc;
    }
    opposites = new int[sizes.length];
    Arrays.setAll(opposites, arc -> byOrdinal[arcs.ordinal(arc) ^ 1]);
    costs = price(fleet);
  }

  int places() {
    return points.length + arcs.edgeCount() / 2;
  }

  /** The place of the arc's edge, which the opposite arc shares. */
  int place(int arc) {
    return points.length + (arcs.ordinal(arc) >> 1);
  }

  int opposite(int arc) {
    return opposites[arc];
  }

  /** The cost of each arc, to read only. */
  float[] costs(Agent agent) {
    return costs[agent.kind()];
  }

  float cost(int arc, Agent agent) {
    return costs[agent.kind()][arc];
  }

  /** Whether the robot fits along the arc, and may drive it. */
  boolean fits(int arc, Agent agent) {
    return sizes[arc] > agent.size()
        && cost(arc, agent) < Float.POSITIVE_INFINITY
        && (lanes == null || lanes.isOpenTo(arcs.ordinal(arc) >> 1, agent));
  }

  /** The speed limit of the arc's lane, in metres a second; infinite for none. */
  double laneLimit(int arc) {
    return lanes == null ? Double.POSITIVE_INFINITY : lanes.limit(arcs.ordinal(arc) >> 1);
  }

  /** The straight distance between two nodes, to float precision. */
  float straight(int from, int to) {
    float dx = coordinates[2 * from] - coordinates[2 * to];
    float dy = coordinates[2 * from + 1] - coordinates[2 * to + 1];
    return (float) Math.sqrt(dx * dx + dy * dy);
  }

  /** The arc from a node to a neighbour. */
  int arcBetween(int from, int to) {
    int arc = arcs.firstEdge(from);
    while (arcs.head(arc) != to) {
      arc++;
    }
    return arc;
  }

  /** The time for an arc, a little more so that exact arithmetic never makes a robot later. */
  double seconds(int arc, Agent agent) {
    return cost(arc, agent) * (1 + 2e-7) / agent.speed();
  }

  /** When a move ends, rounded up for the same reason. */
  static float after(float departure, double seconds) {
    return Math.nextUp((float) (departure + seconds));
  }

  private float[][] price(Fleet fleet) {
    Map<Integer, Agent> kinds = new TreeMap<>();
    fleet.agents().forEach(agent -> kinds.putIfAbsent(agent.kind(), agent));
    fleet.site().host().requireMemory(4L * kinds.size() * sizes.length, "the fleet's roadmap");
    // A zone that costs nothing to a robot that is as large and as fast as any costs nobody.
    double radius =
        fleet.request().robots().stream()
            .mapToDouble(FleetRequest.Task::radius)
            .max()
            .orElseThrow();
    double speed =
        fleet.request().robots().stream()
            .mapToDouble(FleetRequest.Task::maxSpeed)
            .max()
            .orElseThrow();
    Rules strictest =
        fleet
            .ground()
            .rulesFor(
                new Robot(radius, null, null, false, new Robot.Limits(speed, null, null, null)));
    float[][] table = new float[kinds.size()][sizes.length];
    for (int node = 0; node < points.length; node++) {
      fleet.site().budget().check();
      for (int arc = arcs.firstEdge(node); arc < arcs.firstEdge(node + 1); arc++) {
        Point to = points[arcs.head(arc)];
        double length = arcs.weight(arc);
        boolean plain =
            lanes == null
                && (strictest.isEmpty()
                    || strictest.cost(points[node], to) <= length * (1 + 1e-12));
        for (int kind = 0; kind < table.length; kind++) {
          table[kind][arc] =
              (float)
                  (plain
                      ? length
                      : priceOf(arc, points[node], Objects.requireNonNull(kinds.get(kind))));
        }
      }
    }
    return table;
  }

  private double priceOf(int arc, Point from, Agent agent) {
    return lanes == null || lanes.allows(arcs.ordinal(arc), agent)
        ? agent.cost(from, points[arcs.head(arc)], laneLimit(arc))
        : Double.POSITIVE_INFINITY;
  }
}
