package dev.narrows.fleet.traffic;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.graph.Digraph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One leg's ends on a roadmap, and the robot's driving time from every node to the leg's goal if
 * nobody is in the way; two bytes a node. Most robots stay near their shortest way, so at first the
 * times are exact only there, and lower bounds elsewhere. {@link #complete} makes them all exact.
 */
final class GoalTable {
  /** The longest detour, in steps, that the exact part covers at first. */
  private static final int FIRST_DETOUR = 8;

  private static final int BUCKETS_A_STEP = 8;

  /**
   * A plain edge raises a key by three steps at most. After a dearer one, a node is spread early.
   */
  private static final int BUCKETS = 32;

  private static final int MOST_UNITS = Character.MAX_VALUE / 2 - 1;

  final int start;
  final int goal;
  private final FleetRoadmap roadmap;
  private final Agent agent;

  /** Twice the time in units, plus 1 if it is only a bound. */
  private final char[] entries;

  private final float @Nullable [] tolls;
  private float unitSeconds;
  private boolean connected;
  private boolean complete;
  private long work;

  /** With tolls, which add to the costs of the arcs, the table is complete from the outset. */
  GoalTable(FleetRoadmap roadmap, Agent agent, int start, int goal, float @Nullable [] tolls) {
    this.tolls = tolls;
    complete = tolls != null;
    this.roadmap = roadmap;
    this.agent = agent;
    this.start = start;
    this.goal = goal;
    entries = new char[roadmap.points.length];
    fill();
  }

  boolean isConnected() {
    return connected;
  }

  /** The driving time, rounded down, from a node that the robot can reach. */
  float seconds(int node) {
    return (entries[node] >> 1) * unitSeconds;
  }

  boolean isExact(int node) {
    return (entries[node] & 1) == 0;
  }

  void complete() {
    if (!complete) {
      complete = true;
      fill();
    }
  }

  /** The work done since this was last asked, in the units of {@link Effort}. */
  long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  private void fill() {
    float[] distances = new float[entries.length];
    float bound = search(distances);
    connected = distances[start] < Float.POSITIVE_INFINITY;
    float furthest = 1;
    for (int node = 0; node < entries.length; node++) {
      float least = bound - roadmap.straight(node, start);
      boolean exact = distances[node] <= least;
      entries[node] = (char) (exact ? 0 : 1);
      float distance = exact ? distances[node] : Math.max(least, roadmap.straight(node, goal));
      distances[node] = distance;
      furthest = distance > furthest && distance < Float.POSITIVE_INFINITY ? distance : furthest;
    }
    float perCell = MOST_UNITS / furthest;
    unitSeconds = (float) (1 / (perCell * agent.speed()));
    for (int node = 0; node < entries.length; node++) {
      entries[node] =
          (char) (entries[node] | Math.min(MOST_UNITS, (int) (distances[node] * perCell)) << 1);
    }
    work += entries.length / 8;
  }

  /**
   * Searches from the goal with Dial's buckets: as A* towards the start, or as Dijkstra's method
   * for a complete table. Returns the length up to which all ways from start to goal were seen.
   *
   * <p>With the heap of {@code BestFirstSearch} in place of the buckets, tables take 1.5 times as
   * long.
   */
  private float search(float[] distances) {
    Arrays.fill(distances, Float.POSITIVE_INFINITY);
    boolean[] spread = new boolean[distances.length];
    IntArrayList[] buckets = new IntArrayList[BUCKETS];
    Arrays.setAll(buckets, i -> new IntArrayList(256));
    float perCell = (float) (BUCKETS_A_STEP / roadmap.resolution.step());
    distances[goal] = 0;
    int turn = complete ? 0 : (int) (roadmap.straight(goal, start) * perCell);
    buckets[turn % BUCKETS].add(goal);
    for (int idle = 0; idle < BUCKETS; turn++) {
      if (!complete && turn > distances[start] * perCell + FIRST_DETOUR * BUCKETS_A_STEP) {
        return turn / perCell;
      }
      IntArrayList bucket = buckets[turn % BUCKETS];
      idle = bucket.isEmpty() ? idle + 1 : 0;
      for (int i = 0; i < bucket.elementsCount; i++) {
        int node = bucket.buffer[i];
        if (!spread[node]) {
          spreadFrom(node, distances, spread, buckets, turn);
        }
      }
      bucket.elementsCount = 0;
    }
    return Float.POSITIVE_INFINITY;
  }

  private void spreadFrom(
      int node, float[] distances, boolean[] spread, IntArrayList[] buckets, int turn) {
    float perCell = (float) (BUCKETS_A_STEP / roadmap.resolution.step());
    spread[node] = true;
    work++;
    Digraph arcs = roadmap.arcs;
    float[] costs = roadmap.costs(agent);
    float here = distances[node];
    for (int arc = arcs.firstEdge(node), end = arcs.firstEdge(node + 1); arc < end; arc++) {
      int back = roadmap.opposite(arc);
      float distance = here + costs[back] + (tolls == null ? 0 : tolls[back]);
      int next = arcs.head(arc);
      // Equally long ways differ by rounding, which must not count as a gain.
      if (distance * 1.000002f < distances[next] && roadmap.fits(back, agent)) {
        distances[next] = distance;
        spread[next] = false;
        float key = complete ? distance : distance + roadmap.straight(next, start);
        buckets[Math.max(turn, Math.min(turn + BUCKETS - 1, (int) (key * perCell))) % BUCKETS].add(
            next);
      }
    }
  }
}
