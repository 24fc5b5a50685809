package dev.narrows.fleet.traffic;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * For each place of a roadmap, the times at which a robot blocks it. The gaps between them are the
 * safe intervals of {@link Sipp}. An entry is four floats: from, until, the robot, and the smallest
 * size that it blocks. A place's entries are in order of their beginning.
 */
final class SafeIntervalTable {
  static final int UNTIL = 1;
  static final int ROBOT = 2;
  static final int SIZE = 3;
  static final int STRIDE = 4;

  private static final float[] EMPTY = {};

  /** Each place's entries, which fill its array up to {@code used}. To read only. */
  final float[][] entries;

  final int[] used;

  final ConflictSets footprints;
  private final FleetRoadmap roadmap;
  private final Reservations reservations;
  private final Headway headway;
  private final Effort effort;

  /** Added to a reserved robot's number in the entries that hold its floor before it gets there. */
  private final int ahead;

  SafeIntervalTable(
      Fleet fleet,
      FleetRoadmap roadmap,
      Reservations reservations,
      Headway headway,
      Effort effort) {
    this.headway = headway;
    this.roadmap = roadmap;
    this.reservations = reservations;
    this.effort = effort;
    footprints = new ConflictSets(fleet, roadmap, effort);
    entries = new float[roadmap.places()][];
    Arrays.fill(entries, EMPTY);
    used = new int[entries.length];
    ahead = fleet.countWithReserved();
    for (SweptDisc sweep : reservations.sweeps()) {
      fleet.site().budget().check();
      if (sweep.until() <= 0) {
        continue;
      }
      int[] footprint = footprints.of(sweep.a(), sweep.b(), sweep.body());
      // A robot that starts on overdue floor may stay there until its turn comes.
      footprint = sweep.isOverdue() ? edgesOf(footprint) : footprint;
      float until = Math.nextUp((float) sweep.until());
      hold(footprint, Math.max(0, Math.nextDown((float) sweep.from())), until, sweep.robot());
      hold(footprint, 0, until, sweep.robot() + ahead);
    }
  }

  /** This robot ignores entries whose robot number is this or more. */
  int bindingBelow(Agent agent) {
    return reservations.mayLead(agent.index()) ? ahead : Integer.MAX_VALUE;
  }

  void add(Agent agent, TimedWalk trip) {
    forEachStay(
        trip,
        (place, a, b, from, until) ->
            hold(footprints.of(place, a, b, agent.size()), from, until, agent.index()));
  }

  void remove(Agent agent, TimedWalk trip) {
    forEachStay(
        trip,
        (place, a, b, from, until) ->
            release(footprints.of(place, a, b, agent.size()), agent.index()));
  }

  /** The other robots that hold floor while the trip needs it. */
  BitSet conflicts(Agent agent, TimedWalk trip) {
    BitSet robots = new BitSet();
    forEachStay(trip, (place, a, b, from, until) -> addHolders(agent, place, from, until, robots));
    return robots;
  }

  /**
   * Until when a robot that gives way to all reserved ones must keep off a place; 0 if it may lead.
   */
  float reservedUntil(Agent agent, int place) {
    float[] list = entries[place];
    float until = 0;
    for (int i = 0; i < used[place] && list[i] == 0; i += STRIDE) {
      if (list[i + ROBOT] >= ahead
          && list[i + ROBOT] < bindingBelow(agent)
          && list[i + SIZE] <= agent.size()) {
        until = Math.max(until, list[i + UNTIL]);
      }
    }
    return until;
  }

  /** Adds the other robots that keep this one from a place at some time in a span. */
  void addHolders(Agent agent, int place, float from, float until, BitSet robots) {
    float[] list = entries[place];
    int below = bindingBelow(agent);
    for (int i = 0; i < used[place] && list[i] < until; i += STRIDE) {
      int robot = (int) list[i + ROBOT];
      if (list[i + UNTIL] > from
          && list[i + SIZE] <= agent.size()
          && robot < below
          && robot != agent.index()) {
        robots.set(robot % ahead);
      }
    }
  }

  private int[] edgesOf(int[] footprint) {
    IntArrayList edges = new IntArrayList();
    for (int i = 0; i < footprint.length; i += 2) {
      if (footprint[i] >= roadmap.points.length) {
        edges.add(footprint[i], footprint[i + 1]);
      }
    }
    return edges.toArray();
  }

  private interface Stay {
    void at(int place, int fromNode, int toNode, float from, float until);
  }

  private void forEachStay(TimedWalk trip, Stay stay) {
    for (int i = 0; i < trip.nodes.length; i++) {
      int node = trip.nodes[i];
      float stands = i == 0 ? 0 : headway.releases(trip.depart[i - 1], trip.arrive[i]);
      if (i > 0) {
        int before = trip.nodes[i - 1];
        stay.at(
            roadmap.place(roadmap.arcBetween(before, node)),
            before,
            node,
            trip.depart[i - 1],
            stands);
      }
      if (trip.depart[i] > stands) {
        stay.at(node, node, node, stands, trip.depart[i]);
      }
    }
  }

  private void hold(int[] footprint, float from, float until, int robot) {
    effort.spend(footprint.length / 2);
    for (int i = 0; i < footprint.length; i += 2) {
      insert(footprint[i], from, until, robot, footprint[i + 1]);
    }
  }

  private void insert(int place, float from, float until, int robot, int size) {
    float[] list = entries[place];
    int count = used[place];
    int at = 0;
    for (; at < count && list[at] <= from; at += STRIDE) {
      if (list[at + ROBOT] == robot && list[at + UNTIL] >= from && list[at + SIZE] == size) {
        list[at + UNTIL] = Math.max(until, list[at + UNTIL]);
        return;
      }
    }
    if (count == list.length) {
      list = Arrays.copyOf(list, count + STRIDE * (2 + count / (2 * STRIDE)));
      entries[place] = list;
    }
    System.arraycopy(list, at, list, at + STRIDE, count - at);
    list[at] = from;
    list[at + UNTIL] = until;
    list[at + ROBOT] = robot;
    list[at + SIZE] = size;
    used[place] = count + STRIDE;
  }

  private void release(int[] footprint, int robot) {
    effort.spend(footprint.length / 2);
    for (int i = 0; i < footprint.length; i += 2) {
      int place = footprint[i];
      float[] list = entries[place];
      for (int at = used[place] - STRIDE; at >= 0; at -= STRIDE) {
        if (list[at + ROBOT] == robot) {
          used[place] -= STRIDE;
          System.arraycopy(list, at + STRIDE, list, at, used[place] - at);
        }
      }
    }
  }
}
