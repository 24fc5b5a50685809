package dev.narrows.fleet.traffic;

import dev.narrows.engine.Stop;
import dev.narrows.engine.Stops;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Wording;
import dev.narrows.validate.Separation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Refuses, before any search, the requests whose faults show in the ends alone. */
final class Admission {
  private final Fleet fleet;

  private Admission(Fleet fleet) {
    this.fleet = fleet;
  }

  static void check(Fleet fleet) {
    Admission admission = new Admission(fleet);
    admission.checkIds();
    admission.checkReservedTimes();
    FreeSpace floor = fleet.spaceAmong(List.of(), 0);
    for (Agent agent : fleet.agents()) {
      fleet.site().budget().check();
      FleetRequest.Task task = fleet.request().robots().get(agent.index());
      Scene scene =
          new Scene(
              fleet.site(),
              floor.withRadius(agent.space().radius()),
              Robot.disc(task.radius()),
              Parameters.DEFAULTS,
              Scene.DEFAULT_SEED);
      admission.checkFits(agent, scene, task.start(), Stop.Role.START, "start");
      admission.checkFits(agent, scene, task.goal(), Stop.Role.GOAL, "goal");
    }
    admission.checkApart(
        "start", Agent::start, path -> Separation.positionAt(TimedPoint.waypoints(path), 0));
    admission.checkApart("goal", Agent::goal, path -> path.get(path.size() - 1).point());
  }

  private void checkIds() {
    Set<String> seen = new HashSet<>();
    for (int robot = 0; robot < fleet.countWithReserved(); robot++) {
      if (!seen.add(fleet.id(robot))) {
        throw Failure.invalid(
            field(robot) + ".id",
            "Two robots have the id "
                + Wording.quote(fleet.id(robot))
                + ". Ids must differ across robots and reserved.");
      }
    }
  }

  private void checkReservedTimes() {
    for (int robot = fleet.count(); robot < fleet.countWithReserved(); robot++) {
      List<TimedPoint> path = fleet.reserved(robot).path();
      for (int i = 1; i < path.size(); i++) {
        TimedPoint from = path.get(i - 1);
        TimedPoint to = path.get(i);
        if (to.t() < from.t() || (to.t() == from.t() && from.point().distanceTo(to.point()) > 0)) {
          String field = field(robot) + ".path[" + i + "].t";
          throw Failure.invalid(
              field,
              field
                  + " must be later than the point before it, which is at "
                  + Wording.number(from.t())
                  + " s.");
        }
      }
    }
  }

  private void checkFits(Agent agent, Scene scene, Point world, Stop.Role role, String end) {
    String field = field(agent.index()) + "." + end;
    try {
      new Stops(scene, pose -> scene.space().isFree(pose.point()))
          .at(Pose.at(world.x(), world.y()), role, field);
    } catch (Failure failure) {
      throw fleet.naming(agent, end, failure);
    }
  }

  private void checkApart(
      String end, Function<Agent, Point> ofAgent, Function<List<TimedPoint>, Point> ofReserved) {
    List<Point> places = new ArrayList<>();
    double[] bodies = new double[fleet.countWithReserved()];
    for (int robot = 0; robot < bodies.length; robot++) {
      boolean planned = robot < fleet.count();
      places.add(
          planned
              ? ofAgent.apply(fleet.agent(robot))
              : fleet.frame().toCells(ofReserved.apply(fleet.reserved(robot).path())));
      bodies[robot] =
          planned ? fleet.agent(robot).body() : fleet.bodyOf(fleet.reserved(robot).radius());
    }
    for (int one = 0; one < fleet.count(); one++) {
      fleet.site().budget().check();
      for (int other = one + 1; other < bodies.length; other++) {
        double apart = places.get(one).distanceTo(places.get(other));
        if (apart < bodies[one] + bodies[other]) {
          throw overlap(end, one, other, apart);
        }
      }
    }
  }

  private Failure overlap(String end, int one, int other, double apart) {
    boolean planned = other < fleet.count();
    double needed =
        fleet.request().robots().get(one).radius()
            + (planned
                ? fleet.request().robots().get(other).radius()
                : fleet.reserved(other).radius());
    String gap =
        apart == 0
            ? "they are the same point."
            : "they are "
                + Wording.number(fleet.frame().toMeters(apart))
                + " m apart, and the robots need "
                + Wording.number(needed)
                + " m.";
    String subject =
        planned
            ? "The " + end + "s of " + fleet.names(List.of(one, other)) + " overlap: "
            : "The "
                + end
                + " of "
                + fleet.names(List.of(one))
                + " overlaps the place where reserved robot "
                + fleet.names(List.of(other))
                + (end.equals("goal") ? " stays for good: " : " is at time 0: ");
    return fleet
        .conflict(List.of(one, other), subject + gap)
        .at(field(planned ? other : one) + "." + end);
  }

  private String field(int robot) {
    return robot < fleet.count()
        ? "robots[" + robot + "]"
        : "reserved[" + (robot - fleet.count()) + "]";
  }
}
