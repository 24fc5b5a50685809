package dev.narrows.fleet.traffic;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.planning.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * For each place of a roadmap, the times at which a robot blocks it. The gaps between them are the
 * safe intervals of {@link Sipp}. An entry is four floats: from, until, the holder, and the
 * smallest size that it blocks. A place's entries are in order of their beginning.
 *
 * <p>Each robot is two holders, one of its own number and one of that plus the number of robots. A
 * planned robot thus has room for a trip on trial beside the one that it may go back to. The second
 * of a reserved robot holds its floor before it gets there.
 */
final class SafeIntervalTable {
  static final int UNTIL = 1;
  static final int HOLDER = 2;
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
  private final Occupancy occupancy;
  private final int planned;
  private final int robots;

  /** The places of each holder's entries; null if it has none. */
  private final int[] @Nullable [] placesOf;

  /** The holders whose entries do not count: for robots that give way, and for those that lead. */
  private final boolean[] ignored;

  private final boolean[] ignoredByLeaders;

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
    occupancy = new Occupancy(entries.length);
    planned = fleet.count();
    robots = fleet.countWithReserved();
    placesOf = new int[2 * robots][];
    ignored = new boolean[2 * robots];
    ignoredByLeaders = new boolean[2 * robots];
    Arrays.fill(ignoredByLeaders, robots + planned, 2 * robots, true);
    reservations.sweeps().stream()
        .filter(sweep -> sweep.until() > 0)
        .collect(Collectors.groupingBy(SweptDisc::robot, TreeMap::new, Collectors.toList()))
        .forEach((robot, sweeps) -> reserve(robot, sweeps, fleet.site().budget()));
  }

  /** By holder, whether this robot may disregard its entries. To read only. */
  boolean[] ignoredBy(Agent agent) {
    return reservations.mayLead(agent.index()) ? ignoredByLeaders : ignored;
  }

  /** Enters a trip, and returns its holder. The robot may have one other trip in the table. */
  int add(Agent agent, TimedWalk trip) {
    int holder = placesOf[agent.index()] == null ? agent.index() : agent.index() + robots;
    forEachStay(
        trip,
        (place, a, b, from, until) ->
            occupancy.add(footprints.of(place, a, b, agent.size()), from, until));
    write(holder);
    return holder;
  }

  void remove(int holder) {
    int[] places = Objects.requireNonNull(placesOf[holder]);
    effort.spend(places.length);
    for (int place : places) {
      float[] list = entries[place];
      int at = used[place] - STRIDE;
      used[place] = at;
      while (list[at + HOLDER] != holder) {
        at -= STRIDE;
      }
      System.arraycopy(list, at + STRIDE, list, at, used[place] - at);
    }
    placesOf[holder] = null;
    hide(holder, false);
  }

  /** Makes a trip count for nothing, or count again, at no cost. */
  void hide(int holder, boolean hidden) {
    ignored[holder] = hidden;
    ignoredByLeaders[holder] = hidden;
  }

  /** The other robots that hold floor while the trip needs it. */
  BitSet conflicts(Agent agent, TimedWalk trip) {
    BitSet found = new BitSet();
    forEachStay(trip, (place, a, b, from, until) -> addHolders(agent, place, from, until, found));
    return found;
  }

  /**
   * Until when a robot that gives way to all reserved ones must keep off a place; 0 if it may lead.
   */
  float reservedUntil(Agent agent, int place) {
    float[] list = entries[place];
    float until = 0;
    for (int i = 0; i < used[place] && list[i] == 0; i += STRIDE) {
      if (list[i + HOLDER] >= robots + planned
          && !reservations.mayLead(agent.index())
          && list[i + SIZE] <= agent.size()) {
        until = Math.max(until, list[i + UNTIL]);
      }
    }
    return until;
  }

  /** Adds the other robots that keep this one from a place at some time in a span. */
  void addHolders(Agent agent, int place, float from, float until, BitSet found) {
    float[] list = entries[place];
    for (int i = 0; i < used[place] && list[i] < until; i += STRIDE) {
      if (list[i + UNTIL] > from && list[i + SIZE] <= agent.size()) {
        int holder = (int) list[i + HOLDER];
        if (!ignoredBy(agent)[holder] && holder % robots != agent.index()) {
          found.set(holder % robots);
        }
      }
    }
  }

  private void reserve(int robot, List<SweptDisc> sweeps, Budget budget) {
    for (int holder : new int[] {robot, robot + robots}) {
      for (SweptDisc sweep : sweeps) {
        budget.check();
        int[] footprint = footprints.of(sweep.a(), sweep.b(), sweep.body());
        occupancy.add(
            // A robot that starts on overdue floor may stay there until its turn comes.
            sweep.isOverdue() ? edgesOf(footprint) : footprint,
            holder == robot ? Math.max(0, Math.nextDown((float) sweep.from())) : 0,
            Math.nextUp((float) sweep.until()));
      }
      write(holder);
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

  /** Moves the spans that {@link #occupancy} has gathered into the table. */
  private void write(int holder) {
    int[] places = occupancy.places.toArray();
    effort.spend(2L * places.length);
    for (int span = 0; span < places.length; span++) {
      int at = makeRoom(places[span], occupancy.froms.get(span));
      float[] list = entries[places[span]];
      list[at] = occupancy.froms.get(span);
      list[at + UNTIL] = occupancy.untils.get(span);
      list[at + HOLDER] = holder;
      list[at + SIZE] = occupancy.sizes.get(span);
    }
    placesOf[holder] = places;
    occupancy.clear();
  }

  /** Frees the position at which an entry with this beginning belongs, and returns it. */
  private int makeRoom(int place, float from) {
    int count = used[place];
    if (count == entries[place].length) {
      entries[place] = Arrays.copyOf(entries[place], count + STRIDE * (2 + count / (2 * STRIDE)));
    }
    float[] list = entries[place];
    int at = count;
    while (at > 0 && list[at - STRIDE] > from) {
      at -= STRIDE;
    }
    System.arraycopy(list, at, list, at + STRIDE, count - at);
    used[place] = count + STRIDE;
    return at;
  }
}
