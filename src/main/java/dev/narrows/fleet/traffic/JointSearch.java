package dev.narrows.fleet.traffic;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongHashSet;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves what no order of priority can, such as two robots that must both back out of a corridor: a
 * greedy search over the positions of a few robots together, one move at a time, with the other
 * planned robots gone. If it runs out of positions, the group has no plan on this roadmap.
 */
final class JointSearch {
  private static final int MOST_POSITIONS = 150_000;

  /** A little weight on the way so far keeps robots from wandering. */
  private static final double WEIGHT_OF_PAST = 0.2;

  private final Traffic traffic;
  private final FleetRoadmap roadmap;
  private final List<Agent> agents;
  private final int count;

  /** The node of each robot and then the leg of each, position after position. */
  private final IntArrayList nodes = new IntArrayList();

  private final LongHashSet seen = new LongHashSet();
  private final BestFirstSearch search = new BestFirstSearch(1024, () -> {});
  private boolean exhausted;

  JointSearch(Traffic traffic, List<Integer> group) {
    this.traffic = traffic;
    roadmap = traffic.network.roadmap();
    agents = group.stream().map(traffic.fleet::agent).toList();
    count = agents.size();
  }

  /** Whether the search saw every position that the group can reach. */
  boolean isExhausted() {
    return exhausted;
  }

  /** A trip for each robot of the group, or none. */
  List<TimedWalk> run() {
    int[] at = new int[2 * count];
    for (int i = 0; i < count; i++) {
      tour(i).complete();
      at[i] = tour(i).start;
      at[count + i] = tour(i).legAt(at[i], 0);
    }
    add(at, 0);
    for (int position; (position = search.next()) != BestFirstSearch.NONE; ) {
      if (seen.size() > MOST_POSITIONS
          || (search.expanded() % 256 == 0 && traffic.effort.isOutOfTime())) {
        return List.of();
      }
      System.arraycopy(nodes.buffer, position * at.length, at, 0, at.length);
      if (IntStream.range(0, count).allMatch(i -> tour(i).isDone(at[i], at[count + i]))) {
        return schedule(position);
      }
      for (int mover = 0; mover < count; mover++) {
        move(position, at, mover);
      }
    }
    exhausted = true;
    return List.of();
  }

  private Tour tour(int member) {
    return traffic.network.tour(agents.get(member));
  }

  private void move(int position, int[] at, int mover) {
    int from = at[mover];
    int leg = at[count + mover];
    traffic.effort.spend(2L * (roadmap.arcs.firstEdge(from + 1) - roadmap.arcs.firstEdge(from)));
    for (int arc = roadmap.arcs.firstEdge(from); arc < roadmap.arcs.firstEdge(from + 1); arc++) {
      at[mover] = roadmap.arcs.head(arc);
      at[count + mover] = tour(mover).legAt(at[mover], leg);
      if (roadmap.fits(arc, agents.get(mover))
          && isClear(at, mover, from)
          && traffic.timetable.reservedUntil(agents.get(mover), roadmap.place(arc))
              < Sipp.FOR_GOOD) {
        add(at, search.cost(position) + WEIGHT_OF_PAST * roadmap.cost(arc, agents.get(mover)));
      }
    }
    at[mover] = from;
    at[count + mover] = leg;
  }

  private boolean isClear(int[] at, int mover, int from) {
    Point a = roadmap.points[from];
    Point b = roadmap.points[at[mover]];
    SingleRobotZones zones = traffic.fleet.zones();
    List<Integer> touched = zones.touched(a, b, agents.get(mover).body());
    for (int other = 0; other < count; other++) {
      Point point = roadmap.points[at[other]];
      double apart = agents.get(mover).body() + agents.get(other).body();
      if (other != mover && Distances.pointToSegmentSquared(point, a, b) < apart * apart) {
        return false;
      }
      if (other != mover
          && !touched.isEmpty()
          && !Collections.disjoint(
              touched, zones.touched(point, point, agents.get(other).body()))) {
        return false;
      }
    }
    return true;
  }

  private void add(int[] at, double cost) {
    long hash = 0;
    for (int node : at) {
      hash = (hash + node) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    if (seen.add(hash)) {
      double remaining = 0;
      for (int i = 0; i < count; i++) {
        remaining += tour(i).seconds(at[i], at[count + i]) * agents.get(i).speed();
      }
      search.relax(seen.size() - 1, cost, remaining);
      nodes.add(at, 0, at.length);
    }
  }

  /** Starts each move as soon as the earlier moves that share its floor have ended. */
  private List<TimedWalk> schedule(int last) {
    int[] positions = search.path(last);
    List<SweptDisc> moves = new ArrayList<>();
    float[] ready = new float[count];
    for (int i = 1; i < positions.length; i++) {
      int position = positions[i];
      int before = positions[i - 1] * 2 * count;
      int mover = 0;
      while (nodes.get(before + mover) == nodes.get(position * 2 * count + mover)) {
        mover++;
      }
      int node = nodes.get(position * 2 * count + mover);
      Point a = roadmap.points[nodes.get(before + mover)];
      Point b = roadmap.points[node];
      Agent agent = agents.get(mover);
      SweptDisc floor = traffic.fleet.sweep(agent, node, a, b, 0, 0);
      int arc = roadmap.arcBetween(nodes.get(before + mover), node);
      float depart =
          Math.max(ready[mover], traffic.timetable.reservedUntil(agent, roadmap.place(arc)));
      for (SweptDisc earlier : moves) {
        depart =
            earlier.until() > depart && earlier.sharesFloor(floor)
                ? (float) earlier.until()
                : depart;
      }
      ready[mover] = FleetRoadmap.after(depart, roadmap.seconds(arc, agent));
      moves.add(
          new SweptDisc(mover, node, a, b, agent.body(), depart, ready[mover], floor.zones()));
    }
    return IntStream.range(0, count)
        .mapToObj(
            mover ->
                tripOf(
                    nodes.get(mover),
                    moves.stream().filter(move -> move.robot() == mover).toList()))
        .toList();
  }

  private static TimedWalk tripOf(int start, List<SweptDisc> moves) {
    TimedWalk trip = new TimedWalk(moves.size() + 1);
    trip.nodes[0] = start;
    for (int i = 0; i < moves.size(); i++) {
      trip.depart[i] = (float) moves.get(i).from();
      trip.nodes[i + 1] = moves.get(i).ends();
      trip.arrive[i + 1] = (float) moves.get(i).until();
    }
    return trip;
  }
}
