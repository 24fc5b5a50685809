package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.layout.Layout;
import dev.narrows.planning.Capability;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Warning;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Separation;
import dev.narrows.validate.Validator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Plans, on one floor, timed paths for discs of different sizes and speeds, and the order that
 * keeps them apart when they run late.
 *
 * <p>Robots whose shortest paths never meet get those. Otherwise they share a {@link FleetRoadmap},
 * on which {@link MapfLns2} finds a plan, in a crowd with the help of {@link Pibt}, and {@link
 * MapfLns} shortens it. {@link Straightening} frees the paths from the roadmap, {@link
 * ActionDependencyGraph} derives the order, and {@link dev.narrows.validate.Separation} tests the
 * result. The method is neither complete nor optimal. It is repeatable unless the clock cuts it
 * short.
 */
final class FloorPlanner {
  /** A larger fleet learns its routes from the roadmap, where one search for each costs less. */
  private static final int MOST_SOLO_PATHS = 64;

  /** The time set aside for each move, to order, test and write the plan on a busy machine. */
  private static final long FINISHING_NANOS_A_MOVE = 12_000;

  private static final long FINISHING_NANOS = 150_000_000;

  private final Fleet fleet;
  private final Resolution resolution;
  private final SoloPaths solo;
  private final Reservations reservations;
  private final Effort effort;
  private final List<Track> tracks = new ArrayList<>();
  private int iterations;
  private Headway headway = Headway.WHOLE_MOVES;

  private FloorPlanner(Fleet fleet) {
    this.fleet = fleet;
    resolution = Resolution.of(fleet);
    solo = new SoloPaths(fleet);
    reservations = new Reservations(fleet, resolution.step());
    effort = new Effort(fleet.site());
  }

  /**
   * Plans for all the fleet's robots, of which there is one at least, within the site's budget.
   *
   * @throws Failure with the code that the reply should carry, and the ids concerned as {@code
   *     robots}
   */
  static FleetPlan plan(Fleet fleet) {
    Admission.check(fleet);
    return new FloorPlanner(fleet).plan();
  }

  private FleetPlan plan() {
    LateArrivals late = new LateArrivals(fleet, reservations);
    boolean onLanes = fleet.ground().onLanes();
    if (fleet.count() > MOST_SOLO_PATHS || onLanes || !driveAlone()) {
      coordinate();
      if (!onLanes) {
        straighten(tableOf(tracks));
      }
    }

    Map<Point, Layout.Node> nodes = new HashMap<>();
    if (onLanes) {
      Objects.requireNonNull(fleet.ground().view())
          .plan()
          .nodes()
          .forEach(node -> nodes.put(fleet.frame().toCells(node.point()), node));
    }
    List<Drive> drives =
        fleet.agents().stream()
            .map(
                agent ->
                    new Drive(
                        fleet,
                        agent,
                        tracks.get(agent.index()).divided(agent, headway.pieces()),
                        nodes))
            .toList();
    ReservationTable floor = tableOf(drives.stream().map(drive -> drive.track).toList());
    ActionDependencyGraph order = new ActionDependencyGraph(fleet, floor, drives, reservations);

    Itineraries itineraries = new Itineraries(fleet, drives, order);
    List<FleetPlan.Schedule> schedules =
        IntStream.range(0, fleet.count()).mapToObj(itineraries::schedule).toList();
    verify(itineraries, schedules);
    List<FleetPlan.Hold> holds = new ArrayList<>(late.holds(schedules));
    holds.addAll(itineraries.holds());
    List<Warning> warnings = new ArrayList<>(late.warnings());
    warnings.addAll(warnings(order.hasInstantTurns()));
    return new FleetPlan(schedules, holds, iterations, effort.timedOut(), warnings);
  }

  private ReservationTable tableOf(List<Track> all) {
    ReservationTable floor = new ReservationTable(fleet, reservations, resolution.step());
    fleet.agents().forEach(agent -> floor.put(agent, all.get(agent.index())));
    return floor;
  }

  /**
   * Gives each robot its shortest path at full speed, and says whether they all keep apart and meet
   * no zone that would make another path cheaper.
   */
  private boolean driveAlone() {
    solo.require(fleet.agents());
    ReservationTable floor = new ReservationTable(fleet, reservations, resolution.step());
    for (Agent agent : fleet.agents()) {
      List<Point> line = solo.of(agent);
      if (agent.cost(line) > Polylines.length(line) * (1 + 1e-9)) {
        return false;
      }
      Track track = Track.along(Track.cut(line, resolution.step()), agent, 0, agent.speed());
      if (!floor.admits(agent, track)) {
        return false;
      }
      floor.put(agent, track);
      tracks.add(track);
    }
    return true;
  }

  private void coordinate() {
    Random random = new Random(fleet.request().seed());
    Traffic traffic = new Coordination(fleet, solo, reservations, effort, random).solve(resolution);

    headway = traffic.headway;
    long moves =
        fleet.agents().stream().mapToLong(agent -> traffic.trip(agent.index()).nodes.length).sum();
    long finishing =
        Math.min(FINISHING_NANOS, fleet.site().budget().remainingNanos() / 4)
            + FINISHING_NANOS_A_MOVE * moves * headway.pieces();
    // Straightening gains more than the last rounds would, so it gets time of its own.
    effort.reserve(2 * finishing);
    iterations = new MapfLns(traffic, random).run(fleet.request().iterations());

    effort.reserve(finishing);
    tracks.clear();
    fleet
        .agents()
        .forEach(
            agent ->
                tracks.add(
                    traffic.trip(agent.index()).toTrack(traffic.network.roadmap(), headway)));
  }

  private void straighten(ReservationTable floor) {
    BitSet taut = new BitSet();
    // A second pass uses the room that the first one freed.
    for (int pass = 0; pass < (fleet.count() > MOST_SOLO_PATHS ? 1 : 2); pass++) {
      for (Agent agent : fleet.agents()) {
        if (taut.get(agent.index()) || effort.isOutOfTime()) {
          continue;
        }
        Straightening straightening = new Straightening(floor, agent, resolution.step(), headway);
        Track track = tracks.get(agent.index());
        List<Point> shortest = solo.known(agent);
        Track better = shortest == null ? null : straightening.follow(shortest, track);
        taut.set(agent.index(), better != null);
        if (better == null) {
          better = straightening.follow(straightening.taut(track, fleet.site().budget()), track);
        }
        track = better == null ? straightening.cutCorners(track) : better;
        tracks.set(agent.index(), track);
        floor.put(agent, track);
      }
    }
  }

  /** Tests the reply itself: each path under the layout's rules, and all against each other. */
  private void verify(Itineraries itineraries, List<FleetPlan.Schedule> schedules) {
    List<Separation.Mover> movers = new ArrayList<>();
    for (Agent agent : fleet.agents()) {
      Robot robot = fleet.task(agent.index()).robot().limitedTo(Set.of(Capability.FOOTPRINT));
      List<Waypoint> path = TimedPoint.waypoints(schedules.get(agent.index()).path());
      Validator validator =
          new Validator(agent.space(), robot).under(fleet.ground().rulesFor(robot));
      if (!validator
          .check(itineraries.inCells(agent.index(), path, fleet.frame()), () -> {})
          .isValid()) {
        throw fleet.unsafe(List.of(agent.index()));
      }
      movers.add(new Separation.Mover(robot.radius(), path));
    }
    for (FleetRequest.Reserved robot : fleet.request().reserved()) {
      movers.add(new Separation.Mover(robot.radius(), TimedPoint.waypoints(robot.rest())));
    }
    List<Integer> overlapping = Separation.findOverlap(movers, fleet.count());
    if (!overlapping.isEmpty()) {
      throw fleet.unsafe(overlapping);
    }
  }

  private List<Warning> warnings(boolean leading) {
    List<Warning> warnings = new ArrayList<>();
    if (leading) {
      warnings.add(
          new Warning(
              "AHEAD_OF_RESERVED",
              "Some robots use floor before a reserved robot does. That is safe while they keep"
                  + " their times. If they may run late, stop the reserved robots as holds says."));
    }
    List<Integer> cars = whose(robot -> robot.turningRadius() > 0);
    if (!cars.isEmpty()) {
      warnings.add(
          new Warning(
              "IGNORED_CONSTRAINT",
              "A fleet plan does not honour minTurningRadius: "
                  + fleet.names(cars)
                  + " must turn on the spot."));
    }
    List<Integer> turning = whose(robot -> leading && robot.limits().maxTurnRate() != null);
    if (!turning.isEmpty()) {
      warnings.add(
          new Warning(
              "IGNORED_CONSTRAINT",
              "A plan that crosses ahead of a reserved robot does not honour maxTurnRate: the times of "
                  + fleet.names(turning)
                  + " leave out the turns."));
    }
    List<Integer> points = whose(robot -> robot.radius() == 0);
    if (!points.isEmpty() && fleet.countWithReserved() > 1) {
      warnings.add(
          new Warning(
              "NO_RADIUS",
              "No room is kept for the body of " + fleet.names(points) + ", whose radius is 0."));
    }
    return warnings;
  }

  private List<Integer> whose(Predicate<Robot> test) {
    return IntStream.range(0, fleet.count())
        .filter(robot -> test.test(fleet.task(robot).robot()))
        .boxed()
        .toList();
  }
}
