package dev.narrows.fleet.traffic;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a plan without conflicts, or says why there is none. After a failed attempt it starts from
 * the other kind of first plan, lets robots cross ahead of reserved ones, or tries a finer roadmap.
 */
final class Coordination {
  private static final double SHARE_FOR_PIBT = 0.4;

  private final Fleet fleet;
  private final SoloPaths solo;
  private final Reservations reservations;
  private final Effort effort;
  private final Random random;

  /** Why the latest attempt failed. */
  private @Nullable Failure refusal;

  /** Robots that were proved to have no plan on some roadmap; empty if none were. */
  private List<Integer> deadlocked = List.of();

  Coordination(
      Fleet fleet, SoloPaths solo, Reservations reservations, Effort effort, Random random) {
    this.fleet = fleet;
    this.solo = solo;
    this.reservations = reservations;
    this.effort = effort;
    this.random = random;
  }

  /**
   * The plan, on the coarsest roadmap that yields one.
   *
   * @throws Failure {@code FLEET_CONFLICT}, {@code NO_VALID_PATH} or {@code TIMEOUT}
   */
  Traffic solve(Resolution coarsest) {
    try {
      for (Resolution resolution = coarsest;
          resolution != null;
          resolution = resolution.finer(fleet)) {
        ConnectedRoadmap network = ConnectedRoadmap.build(fleet, resolution, solo);
        reservations.resetLeaders(fleet);
        Traffic traffic = attempt(network);
        if (traffic != null) {
          return traffic;
        }
      }
    } catch (Failure failure) {
      // What stopped a coarser attempt says more than that a finer one ran out of time or memory.
      if (refusal == null || failure.code() == FailureCode.NO_VALID_PATH) {
        throw failure;
      }
    }
    throw Objects.requireNonNull(refusal);
  }

  private @Nullable Traffic attempt(ConnectedRoadmap network) {
    Traffic traffic = new Traffic(fleet, network, reservations, effort);
    if (!reservations.sweeps().isEmpty()
        && !fleet.agents().stream().allMatch(agent -> getsPastReserved(traffic, agent))) {
      return null;
    }
    int suspects = deadlocked.isEmpty() ? fleet.count() : deadlocked.size() - 1;
    boolean byPibt = network.isPacked();
    MapfLns2 repair = new MapfLns2(traffic, random);
    if ((network.isCrowded() && !byPibt)
        ? runsInGoodTime(repair, suspects)
        : repair.run(suspects, byPibt)) {
      return traffic;
    }
    if (fleet.count() > MapfLns2.LARGEST_JOINT_GROUP
        && repair.deadlocked().isEmpty()
        && !effort.isOutOfTime()) {
      Traffic second = new Traffic(fleet, network, reservations, effort);
      if (new MapfLns2(second, random).run(suspects, !byPibt)) {
        return second;
      }
    }
    if (!effort.timedOut() && allowAllToLead()) {
      return attempt(network);
    }
    deadlocked = repair.deadlocked().isEmpty() ? deadlocked : repair.deadlocked();
    List<Integer> robots = traffic.inConflict(fleet.countWithReserved());
    if (!Collections.disjoint(robots, deadlocked)) {
      refusal =
          fleet.conflict(
              deadlocked,
              "Robots "
                  + fleet.names(deadlocked)
                  + " cannot get past each other: no place was found where one could stand aside."
                  + " Change a goal, or make room.");
      return null;
    }
    if (effort.timedOut()) {
      throw fleet
          .refusal(
              FailureCode.TIMEOUT,
              robots,
              "Time ran out while "
                  + fleet.names(robots)
                  + " were still in each other's way. Raise timeoutMs, or plan fewer robots at"
                  + " once.")
          .at("timeoutMs");
    }

    refusal =
        fleet.conflict(
            robots,
            "No plan was found that keeps "
                + fleet.names(robots)
                + " apart, though one may exist. Change their goals, plan fewer robots at once, or"
                + " try another seed.");
    return null;
  }

  /** Runs the repair for a crowd, but stops while there is still time to start again from PIBT. */
  private boolean runsInGoodTime(MapfLns2 repair, int suspects) {
    effort.reserve((long) (SHARE_FOR_PIBT * fleet.site().budget().remainingNanos()));
    try {
      return repair.run(suspects, false);
    } catch (Failure failure) {
      if (failure.code() != FailureCode.TIMEOUT) {
        throw failure;
      }
      return false;
    } finally {
      effort.reserve(0);
    }
  }

  /** Whether a robot has a trip among the reserved ones alone. It may lead them if it has to. */
  private boolean getsPastReserved(Traffic traffic, Agent agent) {
    int robot = agent.index();
    Sipp.Terms clear = Sipp.Terms.clear(1, Double.POSITIVE_INFINITY);
    if (!reservations.mayLead(robot) && traffic.search(robot, clear) != null) {
      return true;
    }
    reservations.allowToLead(robot);
    if (traffic.search(robot, clear) != null) {
      return true;
    }
    TimedWalk forced =
        traffic.search(robot, Sipp.Terms.priced(1, 100 * traffic.network.stepSeconds(agent)));
    if (effort.timedOut()) {
      throw fleet.site().budget().timeout();
    }
    List<Integer> blockers =
        forced == null
            ? List.of()
            : traffic.timetable.conflicts(agent, forced).stream().boxed().toList();
    refusal =
        fleet
            .conflict(
                Stream.concat(Stream.of(robot), blockers.stream()).toList(),
                "Robot "
                    + fleet.names(List.of(robot))
                    + " finds no way to its goal that keeps clear of reserved "
                    + (blockers.isEmpty() ? "robots" : fleet.names(blockers))
                    + ". Plan them together under robots.")
            .at(fleet.field(robot));
    return false;
  }

  /** Lets every robot cross ahead of reserved ones, and says whether that changes anything. */
  private boolean allowAllToLead() {
    int[] yielding =
        IntStream.range(0, fleet.count()).filter(robot -> !reservations.mayLead(robot)).toArray();
    Arrays.stream(yielding).forEach(reservations::allowToLead);
    return yielding.length > 0 && !reservations.sweeps().isEmpty();
  }
}
