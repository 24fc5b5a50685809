package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import java.util.BitSet;
import java.util.List;

/** A roadmap on which every robot can reach its goal, with each robot's table. */
record ConnectedRoadmap(FleetRoadmap roadmap, List<GoalTable> tables) {
  /** A lattice of eight directions is up to 8% longer than a straight line. */
  private static final double LATTICE_DETOUR = 1.12;

  private static final int BYTES_A_NODE = 700;
  private static final int BYTES_A_MOVE = 700;

  /**
   * Builds the roadmap. Where it lacks a door that a robot needs, that robot's own shortest path is
   * added to it, so it has a route whenever {@code shortest} has one.
   */
  static ConnectedRoadmap build(Fleet fleet, Spacing spacing, SoloPaths solo) {
    RoadmapNodes nodes = new RoadmapNodes(fleet, spacing);
    long tableBytes = nodes.points().size() * (BYTES_A_NODE + 2L * fleet.count());
    fleet.site().host().requireMemory(tableBytes, "the fleet's roadmap");
    BitSet served = new BitSet();
    // One robot's path often opens the door for the others, so they are added a few at a time.
    for (int batch = 4; ; batch *= 4) {
      FleetRoadmap roadmap = new FleetRoadmap(fleet, spacing, nodes);
      ConnectedRoadmap network = new ConnectedRoadmap(roadmap, tables(fleet, roadmap));
      List<Agent> lacking =
          fleet.agents().stream()
              .filter(agent -> !served.get(agent.index()) && network.lacksRoute(agent, solo))
              .limit(batch)
              .toList();
      if (lacking.isEmpty()) {
        double moves =
            fleet.agents().stream()
                    .mapToDouble(agent -> network.soloSeconds(agent) * agent.speed())
                    .sum()
                / spacing.step();
        fleet.site().host().requireMemory((long) (BYTES_A_MOVE * moves), "the fleet's timetable");
        return network;
      }
      for (Agent agent : lacking) {
        served.set(agent.index());
        Track.cut(solo.of(agent), spacing.step()).forEach(nodes::add);
      }
    }
  }

  GoalTable table(Agent agent) {
    return tables.get(agent.index());
  }

  /** How long the robot takes on this roadmap if nobody is in its way. */
  float soloSeconds(Agent agent) {
    return table(agent).seconds(table(agent).start);
  }

  /** How long the robot takes for one step of the lattice. */
  float stepSeconds(Agent agent) {
    return (float) (roadmap.spacing.step() / agent.speed());
  }

  private boolean lacksRoute(Agent agent, SoloPaths solo) {
    List<Point> shortest = solo.known(agent);
    return !table(agent).isConnected()
        || (shortest != null
            && soloSeconds(agent) * agent.speed()
                > LATTICE_DETOUR * Polylines.length(shortest) + 2 * roadmap.spacing.step());
  }

  private static List<GoalTable> tables(Fleet fleet, FleetRoadmap roadmap) {
    int[] starts = fleet.agents().stream().map(Agent::start).mapToInt(roadmap.nodes::add).toArray();
    int[] goals = fleet.agents().stream().map(Agent::goal).mapToInt(roadmap.nodes::add).toArray();
    GoalTable[] tables = new GoalTable[fleet.count()];
    fleet
        .site()
        .host()
        .forEach(
            tables.length,
            i -> {
              fleet.site().budget().check();
              tables[i] = new GoalTable(roadmap, fleet.agent(i), starts[i], goals[i]);
            });
    return List.of(tables);
  }
}
