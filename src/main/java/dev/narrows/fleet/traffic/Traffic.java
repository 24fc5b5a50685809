package dev.narrows.fleet.traffic;

import dev.narrows.graph.BestFirstSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The plan in the making: a trip for each robot, their timetable, and who conflicts with whom. */
final class Traffic {
  final Fleet fleet;
  final ConnectedRoadmap network;
  final SafeIntervalTable timetable;
  final Headway headway;
  final Effort effort;
  final ConflictWeights weights;
  final SippStates labels;
  final BestFirstSearch sippSearch = new BestFirstSearch(1024, () -> {});

  private final @Nullable TimedWalk[] trips;

  /** The holder of each trip in the timetable. */
  private final int[] holders;

  /** The holders of trips that a trial may go back to. They are hidden rather than removed. */
  private final BitSet kept = new BitSet();

  private final BitSet[] conflicts;
  private int pairs;
  private long burden;

  Traffic(Fleet fleet, ConnectedRoadmap network, Reservations reservations, Effort effort) {
    this.fleet = fleet;
    this.network = network;
    this.effort = effort;
    headway = Headway.of(fleet, network, reservations);
    timetable = new SafeIntervalTable(fleet, network.roadmap(), reservations, headway, effort);
    labels = new SippStates(network.roadmap().points.length);
    weights = new ConflictWeights(fleet);
    trips = new TimedWalk[fleet.count()];
    holders = new int[fleet.count()];
    conflicts = new BitSet[fleet.countWithReserved()];
    Arrays.setAll(conflicts, robot -> new BitSet());
  }

  TimedWalk trip(int robot) {
    return Objects.requireNonNull(trips[robot]);
  }

  /** The number of pairs of robots in conflict. */
  int pairs() {
    return pairs;
  }

  /** The sum of the weights of those pairs. */
  long burden() {
    return burden;
  }

  /** Makes the conflicts that a robot has now weigh more, from now on. */
  void aggravate(int robot) {
    note(robot, false);
    conflicts[robot].stream().forEach(other -> weights.raise(robot, other));
    note(robot, true);
  }

  /** The robots in conflict with one, to read only. */
  BitSet conflictsOf(int robot) {
    return conflicts[robot];
  }

  /** The robots that have a conflict, among the first so many. */
  List<Integer> inConflict(int among) {
    return IntStream.range(0, among).filter(robot -> !conflicts[robot].isEmpty()).boxed().toList();
  }

  /** How much later a robot arrives than it would alone. */
  double delay(int robot) {
    return trip(robot).arrival() - network.soloSeconds(fleet.agent(robot));
  }

  /** Searches a trip for a robot that has none in the timetable. */
  @Nullable TimedWalk search(int robot, Sipp.Terms terms) {
    return new Sipp(this, fleet.agent(robot), terms).run();
  }

  /** Gives a robot a trip in place of any that it had. */
  void put(int robot, TimedWalk trip) {
    lift(robot);
    enter(robot, trip, timetable.add(fleet.agent(robot), trip));
  }

  private void enter(int robot, TimedWalk trip, int holder) {
    conflicts[robot] = timetable.conflicts(fleet.agent(robot), trip);
    note(robot, true);
    trips[robot] = trip;
    holders[robot] = holder;
  }

  /** Takes a robot's trip, if it has one, out of the timetable. */
  void lift(int robot) {
    if (trips[robot] == null) {
      return;
    }
    if (kept.get(holders[robot])) {
      timetable.hide(holders[robot], true);
    } else {
      timetable.remove(holders[robot]);
    }
    note(robot, false);
    conflicts[robot].clear();
    trips[robot] = null;
  }

  /** Counts a robot's conflicts, or stops counting them. */
  private void note(int robot, boolean present) {
    BitSet others = conflicts[robot];
    int sign = present ? 1 : -1;
    for (int other = others.nextSetBit(0); other >= 0; other = others.nextSetBit(other + 1)) {
      conflicts[other].set(robot, present);
      pairs += sign;
      burden += (long) sign * weights.of(robot)[other];
    }
  }

  /**
   * Has a robot stand at its start for a moment, so that those planned before it let it get away.
   */
  void putPlaceholder(int robot) {
    Agent agent = fleet.agent(robot);
    TimedWalk standing = new TimedWalk(1);
    standing.nodes[0] = network.tour(agent).start;
    standing.depart[0] = network.stepSeconds(agent);
    put(robot, standing);
  }

  /**
   * Tries a change to the trips of some robots, and gives them their old trips back unless it
   * returns true. Most trials fail, so the old trips stay in the timetable until the outcome is
   * known.
   */
  boolean attempt(List<Integer> group, BooleanSupplier change) {
    TimedWalk[] oldTrips = new TimedWalk[group.size()];
    int[] oldHolders = new int[group.size()];
    for (int i = 0; i < oldTrips.length; i++) {
      oldTrips[i] = trip(group.get(i));
      oldHolders[i] = holders[group.get(i)];
      kept.set(oldHolders[i]);
    }
    boolean accepted = change.getAsBoolean();
    for (int i = 0; i < oldTrips.length; i++) {
      int robot = group.get(i);
      kept.clear(oldHolders[i]);
      if (trips[robot] != null && holders[robot] == oldHolders[i]) {
        continue;
      }
      if (accepted) {
        timetable.remove(oldHolders[i]);
      } else {
        lift(robot);
        timetable.hide(oldHolders[i], false);
        enter(robot, oldTrips[i], oldHolders[i]);
      }
    }
    return accepted;
  }

  /**
   * The planned robots that would be in the way if this one drove straight to its goal from some
   * point of its trip, and stayed there. Equally short ways are chosen between at random.
   */
  List<Integer> inTheWayOf(int robot, int fromIndex, Random random) {
    Agent agent = fleet.agent(robot);
    FleetRoadmap roadmap = network.roadmap();
    Tour tour = network.tour(agent);
    BitSet found = new BitSet();
    int node = trip(robot).nodes[fromIndex];
    float time = trip(robot).arrive[fromIndex];
    int leg = 0;
    for (int i = 0; i <= fromIndex; i++) {
      leg = tour.legAt(trip(robot).nodes[i], leg);
    }
    while (!tour.isDone(node, leg)) {
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int arc = roadmap.arcs.firstEdge(node); arc < roadmap.arcs.firstEdge(node + 1); arc++) {
        float remaining = tour.seconds(roadmap.arcs.head(arc), leg);
        if (roadmap.fits(arc, agent) && remaining < tour.seconds(node, leg)) {
          double cost =
              remaining
                  + roadmap.cost(arc, agent) / agent.speed()
                  + 0.3 * random.nextDouble() * network.stepSeconds(agent);
          best = cost < least ? arc : best;
          least = Math.min(least, cost);
        }
      }
      if (best < 0) {
        break;
      }
      float arrival = FleetRoadmap.after(time, roadmap.seconds(best, agent));
      timetable.addHolders(agent, roadmap.place(best), time, arrival, found);
      effort.spend(8);
      node = roadmap.arcs.head(best);
      leg = tour.legAt(node, leg);
      time = arrival;
    }
    timetable.addHolders(agent, tour.goal, time, Sipp.FOR_GOOD, found);
    List<Integer> robots = new ArrayList<>(found.get(0, fleet.count()).stream().boxed().toList());
    Collections.shuffle(robots, random);
    return robots;
  }
}
