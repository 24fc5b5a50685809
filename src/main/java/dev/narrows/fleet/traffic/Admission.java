package dev.narrows.fleet.traffic;

import dev.narrows.engine.Stop;
import dev.narrows.engine.Stops;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Wording;
import dev.narrows.validate.Separation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Refuses, before any search, the robots whose trouble shows in their stops alone. */
final class Admission {
  private final Fleet fleet;
  private final Roster roster;

  /** A robot where it starts or ends. */
  private record Stand(int robot, Point at, double body, List<Integer> zones) {}

  private Admission(Fleet fleet) {
    this.fleet = fleet;
    roster = fleet.roster();
  }

  static void check(Fleet fleet) {
    Admission admission = new Admission(fleet);
    FreeSpace floor = fleet.spaceAmong(List.of(), 0);
    fleet.agents().forEach(agent -> admission.checkFits(agent, floor));
    fleet.roster().stopIfRefused(fleet);
    admission.checkApart(
        "start", Agent::start, path -> Separation.positionAt(TimedPoint.waypoints(path), 0));
    admission.checkApart("goal", Agent::goal, path -> path.get(path.size() - 1).point());
  }

  /** What a refusal adds for a robot with a footprint, which might have fitted. */
  static String discNote(FleetRequest.Task task) {
    return " A fleet plan takes a footprint for the disc round it, here of radius "
        + Wording.number(task.radius())
        + " m. Where only the outline fits, plan this robot alone and list it under reserved.";
  }

  private void checkFits(Agent agent, FreeSpace floor) {
    fleet.site().budget().check();
    FleetRequest.Task task = fleet.task(agent.index());
    Scene scene =
        new Scene(
            fleet.site(),
            floor.withRadius(agent.space().radius()),
            Robot.disc(task.radius()),
            Parameters.DEFAULTS,
            Scene.DEFAULT_SEED,
            agent.rules());
    Stops stops = new Stops(scene, pose -> scene.space().isFree(pose.point()));
    int last = task.stops().size() - 1;
    for (int stop = 0; stop <= last; stop++) {
      try {
        stops.at(
            task.stops().get(stop).pose(),
            stop == 0 ? Stop.Role.START : stop == last ? Stop.Role.GOAL : Stop.Role.VIA,
            fleet.field(agent.index()) + "." + task.member(stop));
      } catch (Failure failure) {
        Failure told = failure;
        if (task.robot().footprint() != null) {
          told = new Failure(failure.code(), failure.detail() + discNote(task));
          for (Map.Entry<String, Object> fact : failure.facts().entrySet()) {
            told = told.with(fact.getKey(), fact.getValue());
          }
        }
        roster.refuse(task.id(), fleet.naming(agent, task.member(stop), told));
      }
    }
  }

  /**
   * Of two robots with one goal, that which is there already keeps it, or else the first. Two whose
   * starts overlap are both refused, since neither can move without touching the other.
   */
  private void checkApart(
      String end, Function<Agent, Point> ofAgent, Function<List<TimedPoint>, Point> ofReserved) {
    List<Stand> stands = new ArrayList<>();
    for (int robot = 0; robot < fleet.countWithReserved(); robot++) {
      boolean planned = robot < fleet.count();
      Point at =
          planned
              ? ofAgent.apply(fleet.agent(robot))
              : fleet.frame().toCells(ofReserved.apply(fleet.reserved(robot).rest()));
      double body =
          planned ? fleet.agent(robot).body() : fleet.bodyOf(fleet.reserved(robot).radius());
      stands.add(new Stand(robot, at, body, fleet.zones().touched(at, at, body)));
    }
    for (Stand one : stands.subList(0, fleet.count())) {
      fleet.site().budget().check();
      for (Stand other : stands.subList(one.robot + 1, stands.size())) {
        if ((one.at.distanceTo(other.at) < one.body + other.body
                || (!one.zones.isEmpty() && !Collections.disjoint(one.zones, other.zones)))
            && roster.error(fleet.id(one.robot)) == null) {
          boolean otherKeeps =
              other.robot >= fleet.count()
                  || fleet.agent(other.robot).start().distanceTo(one.at) < one.body + other.body;
          int loser = otherKeeps ? one.robot : other.robot;
          roster.refuse(
              fleet.id(loser),
              overlap(
                  end,
                  one,
                  other,
                  roster.request().partial() || other.robot >= fleet.count()
                      ? loser
                      : other.robot));
        }
      }
    }
    roster.stopIfRefused(fleet);
  }

  private Failure overlap(String end, Stand one, Stand other, int blamed) {
    List<Integer> both = List.of(one.robot, other.robot);
    String place =
        roster.error(fleet.id(other.robot)) != null
            ? fleet.names(List.of(other.robot)) + ", which is not served, stays: "
            : "reserved robot "
                + fleet.names(List.of(other.robot))
                + (end.equals("goal") ? " stays for good: " : " is at time 0: ");
    String subject =
        other.robot < fleet.count()
            ? "The " + end + "s of " + fleet.names(both) + " overlap: "
            : "The "
                + end
                + " of "
                + fleet.names(List.of(one.robot))
                + " overlaps the place where "
                + place;
    return fleet.conflict(both, subject + reason(one, other)).at(fleet.field(blamed) + "." + end);
  }

  private String reason(Stand one, Stand other) {
    double apart = one.at.distanceTo(other.at);
    if (apart >= one.body + other.body) {
      int zone = one.zones.stream().filter(other.zones::contains).findFirst().orElseThrow();
      return "both touch the zone "
          + Wording.quote(fleet.zones().zone(zone).id())
          + ", which holds one robot at a time.";
    }
    double needed =
        fleet.task(one.robot).radius()
            + (other.robot < fleet.count()
                ? fleet.task(other.robot).radius()
                : fleet.reserved(other.robot).radius());
    return apart == 0
        ? "they are the same point."
        : "they are "
            + Wording.number(fleet.frame().toMeters(apart))
            + " m apart, and the robots need "
            + Wording.number(needed)
            + " m.";
  }
}
