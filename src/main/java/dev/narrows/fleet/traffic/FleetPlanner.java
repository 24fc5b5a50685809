package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Failure;
import dev.narrows.planning.PathTightener;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Site;
import dev.narrows.planning.Warning;
import dev.narrows.validate.Separation;
import dev.narrows.validate.Validator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Plans timed paths for discs of different sizes and speeds, and the order that keeps them apart
 * when they run late.
 *
 * <p>Robots whose shortest paths never meet get those. Otherwise they share a {@link FleetRoadmap},
 * on which {@link MapfLns2} finds a plan and {@link MapfLns} shortens it. {@link Straightening}
 * frees the paths from the roadmap, {@link ActionDependencyGraph} derives the order, and {@link
 * dev.narrows.validate.Separation} tests the result. The method is neither complete nor optimal. It
 * is repeatable unless the clock cuts it short.
 */
public final class FleetPlanner {
  /** A larger fleet learns its routes from the roadmap, where one search for each costs less. */
  private static final int MOST_SOLO_PATHS = 64;

  /** The time set aside for each move, to order, test and write the plan on a busy machine. */
  private static final long FINISHING_NANOS_A_MOVE = 8_000;

  private static final long FINISHING_NANOS = 150_000_000;

  private final Fleet fleet;
  private final Spacing spacing;
  private final SoloPaths solo;
  private final Reservations reservations;
  private final Effort effort;
  private final List<Track> tracks = new ArrayList<>();
  private int iterations;

  private FleetPlanner(Fleet fleet) {
    this.fleet = fleet;
    spacing = Spacing.of(fleet);
    solo = new SoloPaths(fleet);
    reservations = new Reservations(fleet, spacing.step());
    effort = new Effort(fleet.site());
  }

  /**
   * Plans for at least one robot within the site's budget.
   *
   * @throws Failure with the code that the reply should carry, and the ids concerned as {@code
   *     robots}
   */
  public static FleetPlan plan(Site site, FleetRequest request) {
    Fleet fleet = new Fleet(site, request);
    Admission.check(fleet);
    return new FleetPlanner(fleet).plan();
  }

  private FleetPlan plan() {
    ReservationTable floor = new ReservationTable(fleet, reservations, spacing.step());
    if (fleet.count() > MOST_SOLO_PATHS || !driveAlone(floor)) {
      coordinate();
      fleet.agents().forEach(agent -> floor.put(agent, tracks.get(agent.index())));
      straighten(floor);
    }
    ActionDependencyGraph order = new ActionDependencyGraph(fleet, floor, tracks, reservations);
    Itineraries itineraries = new Itineraries(fleet, tracks, order);
    List<FleetPlan.Schedule> schedules =
        IntStream.range(0, fleet.count()).mapToObj(itineraries::schedule).toList();
    verify(itineraries, schedules);
    List<FleetPlan.Hold> holds = itineraries.holds();
    return new FleetPlan(schedules, holds, iterations, effort.timedOut(), warnings(holds));
  }

  /** Gives each robot its shortest path at full speed, and says whether they all keep apart. */
  private boolean driveAlone(ReservationTable floor) {
    fleet.agents().forEach(solo::of);
    for (Agent agent : fleet.agents()) {
      Track track = Track.along(Track.cut(solo.of(agent), spacing.step()), 0, agent.speed());
      if (!floor.admits(track.sweeps(agent))) {
        return false;
      }
      floor.put(agent, track);
      tracks.add(track);
    }
    return true;
  }

  private void coordinate() {
    Random random = new Random(fleet.request().seed());
    Traffic traffic = new Coordination(fleet, solo, reservations, effort, random).solve(spacing);
    long moves =
        fleet.agents().stream().mapToLong(agent -> traffic.trip(agent.index()).nodes.length).sum();
    long finishing =
        Math.min(FINISHING_NANOS, fleet.site().budget().remainingNanos() / 4)
            + FINISHING_NANOS_A_MOVE * moves;
    // Straightening gains more than the last rounds would, so it gets time of its own.
    effort.reserve(2 * finishing);
    iterations = new MapfLns(traffic, random).run(fleet.request().iterations());
    effort.reserve(finishing);
    tracks.clear();
    fleet
        .agents()
        .forEach(
            agent -> tracks.add(traffic.trip(agent.index()).toTrack(traffic.network.roadmap())));
  }

  private void straighten(ReservationTable floor) {
    BitSet taut = new BitSet();
    // A second pass uses the room that the first one freed.
    for (int pass = 0; pass < (fleet.count() > MOST_SOLO_PATHS ? 1 : 2); pass++) {
      for (Agent agent : fleet.agents()) {
        if (taut.get(agent.index()) || effort.isOutOfTime()) {
          continue;
        }
        Straightening straightening = new Straightening(floor, agent, spacing.step());
        Track track = tracks.get(agent.index());
        List<Point> shortest = solo.known(agent);
        Track better = shortest == null ? null : straightening.follow(shortest, track);
        taut.set(agent.index(), better != null);
        if (better == null) {
          better =
              straightening.follow(
                  PathTightener.tighten(agent.space(), track.points(), fleet.site().budget()),
                  track);
        }
        track = better == null ? straightening.cutCorners(track) : better;
        tracks.set(agent.index(), track);
        floor.put(agent, track);
      }
    }
  }

  private void verify(Itineraries itineraries, List<FleetPlan.Schedule> schedules) {
    List<Separation.Mover> movers = new ArrayList<>();
    for (Agent agent : fleet.agents()) {
      Robot robot = Robot.disc(fleet.request().robots().get(agent.index()).radius());
      Route route = Route.through(itineraries.line(agent.index()));
      if (!new Validator(agent.space(), robot).check(route, () -> {}).isValid()) {
        throw fleet.unsafe(List.of(agent.index()));
      }
      movers.add(
          new Separation.Mover(
              robot.radius(), TimedPoint.waypoints(schedules.get(agent.index()).path())));
    }
    for (FleetRequest.Reserved robot : fleet.request().reserved()) {
      movers.add(new Separation.Mover(robot.radius(), TimedPoint.waypoints(robot.path())));
    }
    List<Integer> overlapping = Separation.findOverlap(movers, fleet.count());
    if (!overlapping.isEmpty()) {
      throw fleet.unsafe(overlapping);
    }
  }

  private List<Warning> warnings(List<FleetPlan.Hold> holds) {
    List<Warning> warnings = new ArrayList<>();
    if (!holds.isEmpty()) {
      warnings.add(
          new Warning(
              "AHEAD_OF_RESERVED",
              "Some robots use floor before a reserved robot does. That is safe while they keep"
                  + " their times. If they may run late, stop the reserved robots as holds says."));
    }
    List<Integer> points =
        fleet.agents().stream()
            .filter(agent -> agent.space().radius() == 0)
            .map(Agent::index)
            .toList();
    if (!points.isEmpty() && fleet.countWithReserved() > 1) {
      warnings.add(
          new Warning(
              "NO_RADIUS",
              "No room is kept for the body of " + fleet.names(points) + ", whose radius is 0."));
    }
    return warnings;
  }
}
