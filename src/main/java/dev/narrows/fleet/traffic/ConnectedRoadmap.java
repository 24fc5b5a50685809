package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A roadmap on which every robot can reach its goal, with each robot's tour. */
record ConnectedRoadmap(FleetRoadmap roadmap, List<Tour> tours) {
  /** A lattice of eight directions is up to 8% longer than a straight line. */
  private static final double LATTICE_DETOUR = 1.12;

  private static final int SMALLEST_CROWD = 65;
  private static final double CROWDED_SHARE = 0.05;
  private static final double PACKED_SHARE = 0.12;

  private static final int BYTES_A_NODE = 700;
  private static final int BYTES_A_MOVE = 700;

  /**
   * Builds the roadmap. Where it lacks a door that a robot needs, that robot's own shortest path is
   * added to it, so it has a route whenever {@code shortest} has one.
   */
  static ConnectedRoadmap build(Fleet fleet, Resolution resolution, SoloPaths solo) {
    LaneRoadmap lanes = fleet.ground().onLanes() ? new LaneRoadmap(fleet, resolution, solo) : null;
    RoadmapDraft draft = lanes == null ? BaseRoadmap.draftFor(fleet, resolution) : lanes.draft;
    long tableBytes = draft.points.size() * (BYTES_A_NODE + 2L * fleet.legs());
    fleet.site().host().requireMemory(tableBytes, "the fleet's roadmap");
    BitSet served = new BitSet();
    // One robot's path often opens the door for the others, so they are added a few at a time.
    for (int batch = 4; ; batch *= 4) {
      if (lanes == null) {
        draft.joinNew(resolution.reach(), fleet.spaces(), fleet.site().budget());
      }
      FleetRoadmap roadmap = new FleetRoadmap(fleet, resolution, draft, lanes);
      ConnectedRoadmap network = new ConnectedRoadmap(roadmap, tours(fleet, roadmap, null));
      List<Agent> lacking =
          fleet.agents().stream()
              .filter(
                  agent ->
                      lanes == null
                          && !served.get(agent.index())
                          && network.lacksRoute(agent, solo))
              .toList();
      if (lacking.isEmpty()) {
        network.requireRoutes(fleet, solo);
        fleet
            .site()
            .host()
            .requireMemory((long) (BYTES_A_MOVE * network.moves(fleet)), "the fleet's timetable");
        return network;
      }
      List<Agent> next =
          lacking.subList(
              0, fleet.request().partial() ? lacking.size() : Math.min(batch, lacking.size()));
      solo.require(next);
      for (Agent agent : next) {
        served.set(agent.index());
        Track.cut(solo.of(agent), resolution.step()).forEach(draft::add);
      }
    }
  }

  /** About how many moves the robots make if nobody is in their way. */
  double moves(Fleet fleet) {
    double steps =
        fleet.agents().stream().mapToDouble(agent -> soloSeconds(agent) / stepSeconds(agent)).sum();
    // A slow or penalised move counts for many, but no leg has more moves than there are nodes.
    return Math.min(steps, (double) fleet.legs() * roadmap.points.length);
  }

  /** Whether the fleet is large, and stands on a good share of the nodes. */
  boolean isCrowded() {
    return tours.size() >= SMALLEST_CROWD && tours.size() >= CROWDED_SHARE * roadmap.points.length;
  }

  /** Whether the crowd is so dense that planning robot by robot leaves too much to repair. */
  boolean isPacked() {
    return isCrowded() && tours.size() >= PACKED_SHARE * roadmap.points.length;
  }

  Tour tour(Agent agent) {
    return tours.get(agent.index());
  }

  /** How long the robot takes on this roadmap if nobody is in its way. */
  float soloSeconds(Agent agent) {
    return tour(agent).seconds(tour(agent).start, 0);
  }

  /** How long the robot takes for one step of the lattice. */
  float stepSeconds(Agent agent) {
    return (float) (roadmap.resolution.step() / agent.speed());
  }

  private boolean lacksRoute(Agent agent, SoloPaths solo) {
    List<Point> shortest = solo.known(agent);
    return tour(agent).brokenLeg() >= 0
        || (shortest != null
            && agent.rules().isEmpty()
            && soloSeconds(agent) * agent.speed()
                > LATTICE_DETOUR * Polylines.length(shortest) + 2 * roadmap.resolution.step());
  }

  /** Refuses the robots that the lanes, or the directions of zones, keep from a stop. */
  private void requireRoutes(Fleet fleet, SoloPaths solo) {
    List<Agent> stranded =
        fleet.agents().stream().filter(agent -> tour(agent).brokenLeg() >= 0).toList();
    solo.require(stranded);
    for (Agent agent : stranded) {
      FleetRequest.Task task = fleet.task(agent.index());
      String stop = task.member(tour(agent).brokenLeg() + 1);
      String detail =
          "No route to its "
              + stop
              + " was found that keeps to "
              + (fleet.ground().onLanes()
                  ? "the lanes that are open to it, in their directions and clear of obstacles and parked robots."
                  : "the directions of the one-way zones.")
              + (task.robot().footprint() == null ? "" : Admission.discNote(task));
      fleet
          .roster()
          .refuse(
              task.id(),
              fleet.naming(agent, stop, new Failure(FailureCode.SEARCH_EXHAUSTED, detail)));
    }
    fleet.roster().stopIfRefused(fleet);
  }

  static List<Tour> tours(Fleet fleet, FleetRoadmap roadmap, float @Nullable [] tolls) {
    List<int[]> stops =
        fleet.agents().stream()
            .map(agent -> agent.stops().stream().mapToInt(roadmap.draft::add).toArray())
            .toList();
    Tour[] tours = new Tour[fleet.count()];
    fleet
        .site()
        .host()
        .forEach(
            tours.length,
            i -> {
              fleet.site().budget().check();
              tours[i] = new Tour(roadmap, fleet.agent(i), stops.get(i), tolls);
            });
    return List.of(tours);
  }
}
