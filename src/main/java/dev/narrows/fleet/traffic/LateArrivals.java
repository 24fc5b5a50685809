package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the robots that start on floor which a reserved robot should have passed by now. If it has,
 * all is well. If it is late, it will drive into them, and no order of moves is safe both ways.
 */
final class LateArrivals {
  private final Fleet fleet;

  /** For each such pair of robots, the reserved one's first move that touches the other. */
  private final Map<List<Integer>, SweptDisc> firstTouches = new LinkedHashMap<>();

  /** Refuses the robots that a reserved one says it has yet to get to. */
  LateArrivals(Fleet fleet, Reservations reservations) {
    this.fleet = fleet;
    List<SweptDisc> overdue = reservations.sweeps().stream().filter(SweptDisc::isOverdue).toList();
    for (Agent agent : fleet.agents()) {
      fleet.site().budget().check();
      SweptDisc start = fleet.sweep(agent, 0, agent.start(), agent.start(), 0, 0);
      for (SweptDisc move : overdue) {
        if (move.sharesFloor(start)) {
          firstTouches.putIfAbsent(List.of(agent.index(), move.robot()), move);
        }
      }
    }
    firstTouches.forEach(this::checkReported);
    fleet.roster().stopIfRefused(fleet);
  }

  private void checkReported(List<Integer> pair, SweptDisc move) {
    Integer reached = fleet.reserved(move.robot()).reached();
    if (reached != null && move.ends() > reached + 1) {
      fleet
          .roster()
          .refuse(
              fleet.id(pair.get(0)),
              fleet
                  .conflict(
                      pair,
                      "Robot "
                          + fleet.names(pair.subList(0, 1))
                          + " stands where reserved robot "
                          + fleet.names(pair.subList(1, 2))
                          + " has yet to drive, at a time that has passed. Add that robot's delay to the times of its path.")
                  .at(fleet.field(move.robot()) + ".path"));
    }
  }

  /** Stops each such reserved robot short of the other, should it get there after all. */
  List<FleetPlan.Hold> holds(List<FleetPlan.Schedule> schedules) {
    List<FleetPlan.Hold> holds = new ArrayList<>();
    firstTouches.forEach(
        (pair, move) -> {
          FleetPlan.Schedule standing = schedules.get(pair.get(0));
          Point at = fleet.frame().toWorld(move.a());
          int gone = standing.path().size() - 1;
          if (standing.length() == 0) {
            return; // It never leaves, so there is nothing to wait for.
          }
          holds.add(
              new FleetPlan.Hold(
                  fleet.id(move.robot()),
                  move.ends() - 1,
                  new TimedPoint(
                      at.x(),
                      at.y(),
                      move.from(),
                      List.of(new TimedPoint.Progress(standing.id(), gone)))));
        });
    return holds;
  }

  List<Warning> warnings() {
    if (firstTouches.isEmpty()) {
      return List.of();
    }
    return List.of(
        new Warning(
            "RESERVED_MAY_BE_LATE",
            "The start of "
                + names(0)
                + " lies on floor that reserved "
                + names(1)
                + " should have passed by now. If that is so, say it in reached. If not, stop the reserved"
                + " robot as holds says, and plan again with its delay added to its times."));
  }

  private String names(int side) {
    return fleet.names(
        firstTouches.keySet().stream().map(pair -> pair.get(side)).distinct().toList());
  }
}
