package dev.narrows.fleet.traffic;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and edges that other robots cannot use while one stands at a node or drives an edge.
 */
final class ConflictSets {
  /**
   * The size of the cache, in ints. Each robot size has its own sets, which could fill the heap.
   */
  private static final int MOST_REMEMBERED = 8_000_000;

  private final FleetRoadmap roadmap;
  private final double[] bodies;
  private final SingleRobotZones zones;
  private final Map<Integer, int[]> byZone = new HashMap<>();

  /** By size and place, where they have been asked for. */
  private final int[] @Nullable [] @Nullable [] known;

  private final IntArrayList near = new IntArrayList();
  private final IntArrayList found = new IntArrayList();
  private final Effort effort;
  private int remembered;

  ConflictSets(Fleet fleet, FleetRoadmap roadmap, Effort effort) {
    this.roadmap = roadmap;
    bodies = fleet.bodies();
    known = new int[bodies.length][][];
    zones = fleet.zones();
    this.effort = effort;
  }

  /** As {@link #of(Point, Point, double)}, for a place that lies between two nodes or on one. */
  int[] of(int place, int from, int to, int size) {
    int[] @Nullable [] byPlace = known[size];
    int[] places = byPlace == null ? null : byPlace[place];
    return places != null ? places : remember(place, from, to, size);
  }

  private int[] remember(int place, int from, int to, int size) {
    if (remembered > MOST_REMEMBERED) {
      Arrays.fill(known, null);
      remembered = 0;
    }
    int[] @Nullable [] byPlace = known[size];
    if (byPlace == null) {
      byPlace = new int[roadmap.places()][];
      known[size] = byPlace;
      remembered += byPlace.length;
    }
    int[] places = of(roadmap.points[from], roadmap.points[to], bodies[size]);
    byPlace[place] = places;
    remembered += places.length;
    return places;
  }

  /** Pairs of a place and the smallest size that would touch the body there. */
  int[] of(Point a, Point b, double body) {
    double touching = body + bodies[bodies.length - 1];
    // An edge that comes this near has an end within half its length of the nearest point.
    double range = Math.hypot(touching, roadmap.resolution.reach() / 2);
    roadmap.draft.near(a, b, range, near);
    found.elementsCount = 0;
    for (int i = 0; i < near.size(); i++) {
      int node = near.get(i);
      Point point = roadmap.points[node];
      double squared = Distances.pointToSegmentSquared(point, a, b);
      if (squared > range * range) {
        continue;
      }
      note(node, Math.sqrt(squared) - body);
      for (int arc = roadmap.arcs.firstEdge(node); arc < roadmap.arcs.firstEdge(node + 1); arc++) {
        Point other = roadmap.points[roadmap.arcs.head(arc)];
        if (roadmap.arcs.head(arc) > node
            || Distances.pointToSegmentSquared(other, a, b) > range * range) {
          note(
              roadmap.place(arc),
              Math.sqrt(Distances.segmentToSegmentSquared(a, b, point, other)) - body);
        }
      }
    }
    effort.spend(4L * found.size());
    int[] places = found.toArray();
    for (int zone : zones.touched(a, b, body)) {
      int[] more = byZone.computeIfAbsent(zone, this::ofZone);
      places = Arrays.copyOf(places, places.length + more.length);
      System.arraycopy(more, 0, places, places.length - more.length, more.length);
    }
    return places;
  }

  /** The same pairs for a whole single-robot zone. */
  private int[] ofZone(int zone) {
    found.elementsCount = 0;
    double range = bodies[bodies.length - 1];
    for (int node = 0; node < roadmap.points.length; node++) {
      Point point = roadmap.points[node];
      note(node, zones.distance(zone, point, point, range));
      for (int arc = roadmap.arcs.firstEdge(node); arc < roadmap.arcs.firstEdge(node + 1); arc++) {
        if (roadmap.arcs.head(arc) > node) {
          note(
              roadmap.place(arc),
              zones.distance(zone, point, roadmap.points[roadmap.arcs.head(arc)], range));
        }
      }
    }
    effort.spend(roadmap.points.length);
    return found.toArray();
  }

  private void note(int place, double room) {
    if (room < bodies[bodies.length - 1]) {
      int index = Arrays.binarySearch(bodies, room);
      found.add(place, index < 0 ? -index - 1 : index + 1);
    }
  }
}
