package dev.narrows.fleet.traffic;

import dev.narrows.graph.BestFirstSearch;

/**
 * Tolls that keep a crowd from meeting head on, after traffic flow optimisation (Chen, Harabor, Li
 * and Stuckey, 2024). Robots are routed one after another, without time, and each avoids the arcs
 * that others drive the other way. Aisles and doors thus take on a direction, and from then on
 * every robot pays a toll for driving against it.
 */
final class Guidance {
  /**
   * What each oncoming robot, and each that goes the same way, adds to an arc's cost, as a share.
   */
  private static final double ONCOMING = 0.5;

  private static final double ALONGSIDE = 0.02;

  /** The toll for an arc that all traffic drives the other way, in multiples of its length. */
  private static final double TOLL = 2;

  /** A direction that few robots share earns less of the toll: half, for this many. */
  private static final double FEW = 4;

  /** The weight of the heuristic. */
  private static final double GREED = 1.5;

  private final Traffic traffic;
  private final FleetRoadmap roadmap;
  private final BestFirstSearch search;

  /** How many robots drive each arc. */
  private final int[] flows;

  private Guidance(Traffic traffic) {
    this.traffic = traffic;
    roadmap = traffic.network.roadmap();
    search = new BestFirstSearch(roadmap.points.length, () -> {});
    flows = new int[roadmap.arcs.edgeCount()];
  }

  /** The toll of each arc, in cells. */
  static float[] tolls(Traffic traffic) {
    Guidance guidance = new Guidance(traffic);
    for (Agent agent : traffic.fleet.agents()) {
      traffic.fleet.site().budget().check();
      int[] stops = traffic.network.tour(agent).stops;
      for (int leg = 0; leg < stops.length - 1; leg++) {
        guidance.route(agent, leg, stops[leg], stops[leg + 1]);
      }
    }
    return guidance.tolls();
  }

  private void route(Agent agent, int leg, int from, int to) {
    Tour tour = traffic.network.tour(agent);
    search.reset();
    search.relax(from, 0, 0);
    for (int node; (node = search.next()) != to && node >= 0; ) {
      for (int arc = roadmap.arcs.firstEdge(node); arc < roadmap.arcs.firstEdge(node + 1); arc++) {
        if (roadmap.fits(arc, agent)) {
          int next = roadmap.arcs.head(arc);
          double crowding = ONCOMING * flows[roadmap.opposite(arc)] + ALONGSIDE * flows[arc];
          search.relax(
              next,
              search.cost(node) + roadmap.cost(arc, agent) * (1 + crowding),
              GREED * tour.seconds(next, leg) * agent.speed());
        }
      }
    }
    int[] path = search.path(to);
    for (int i = 1; i < path.length; i++) {
      flows[roadmap.arcBetween(path[i - 1], path[i])]++;
    }
  }

  private float[] tolls() {
    float[] tolls = new float[flows.length];
    for (int arc = 0; arc < flows.length; arc++) {
      int against = flows[roadmap.opposite(arc)];
      tolls[arc] =
          (float)
              (TOLL
                  * roadmap.arcs.weight(arc)
                  * Math.max(0, against - flows[arc])
                  / (against + flows[arc] + FEW));
    }
    return tolls;
  }
}
