package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.IntHashSet;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One A* search among the walls alone, along taut edges and guided by {@link GraphLandmarks}. The
 * {@link Views} give the corners of its ends.
 */
final class LandmarkSearch {
  /**
   * In clutter, most paths are within this many cells of the landmarks' bound. A first search opens
   * nothing that would be longer, which spares it over half of the corners.
   */
  private static final double LIKELY_EXCESS = 0.5;

  private final CornerMap map;
  private final Corners corners;
  private final TangentGraph graph;
  private final BestFirstSearch search;
  private final Point start;
  private final Point goal;

  LandmarkSearch(
      CornerMap map, TangentGraph graph, BestFirstSearch search, Point start, Point goal) {
    this.map = map;
    corners = map.corners;
    this.graph = graph;
    this.search = search;
    this.start = start;
    this.goal = goal;
  }

  /** The shortest path by way of at least one corner, or null if there is none. */
  @Nullable List<Point> path(LandmarkIndex.Built index, Tangents first, Tangents last) {
    index.views().around(map, start, first);
    index.views().around(map, goal, last);
    first.keepVisible(map, start);
    last.keepVisible(map, goal);
    int onlyBend = index.views().onlyBend(map, start, first, goal, last);
    double limit = onlyBend < 0 ? Double.POSITIVE_INFINITY : corners.detour(start, onlyBend, goal);
    int exit = first.size == 0 || last.size == 0 ? -1 : run(index.landmarks(), first, last, limit);
    if (exit < 0 && onlyBend < 0) {
      return null;
    }
    int[] chain = exit >= 0 ? search.path(exit) : new int[] {onlyBend};
    return Bends.only(start, corners, chain, chain.length, goal);
  }

  /** The last corner of the shortest path, or -1 if none is shorter than the limit. */
  private int run(GraphLandmarks landmarks, Tangents first, Tangents last, double limit) {
    GraphLandmarks.Bounds bounds = landmarks.towards(first.nearest(), last);
    IntHashSet exits = new IntHashSet(2 * last.size);
    for (int i = 0; i < last.size; i++) {
      exits.add(last.corners[i]);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < first.size; i++) {
      least = Math.min(least, first.distances[i] + estimate(first.corners[i], bounds));
    }
    double likely = Math.min(limit, least + LIKELY_EXCESS);
    int exit = within(likely, first, exits, bounds);
    return exit >= 0 || likely == limit ? exit : within(limit, first, exits, bounds);
  }

  private int within(double limit, Tangents first, IntHashSet exits, GraphLandmarks.Bounds bounds) {
    search.reset();
    for (int i = 0; i < first.size; i++) {
      search.start(first.corners[i], first.distances[i], estimate(first.corners[i], bounds));
    }
    while (search.minKey() < limit) {
      int corner = search.next();
      // The first corner that sees the goal is the best, since its estimate is its true way on.
      if (exits.contains(corner)) {
        return corner;
      }
      expand(corner, bounds, limit);
    }
    return -1;
  }

  private void expand(int corner, GraphLandmarks.Bounds bounds, double limit) {
    int parent = search.parent(corner);
    double back =
        parent < 0
            ? corners.bearing(corner, start.x(), start.y())
            : corners.bearing(corner, parent);
    int side = 2 * corner + Corners.onwardSide(back);
    double lastTaut = Corners.onwardLimit(back);
    double costSoFar = search.cost(corner);
    for (int edge = graph.starts[side], end = graph.starts[side + 1];
        edge < end && graph.bearing(edge) <= lastTaut;
        edge++) {
      int next = graph.target(edge);
      double cost = costSoFar + corners.distance(corner, next);
      if (bounds.allows(next, limit - cost) && search.improves(next, cost)) {
        search.relax(next, cost, estimate(next, bounds));
      }
    }
  }

  private double estimate(int corner, GraphLandmarks.Bounds bounds) {
    return Math.max(bounds.atLeast(corner), corners.distance(corner, goal.x(), goal.y()));
  }
}
