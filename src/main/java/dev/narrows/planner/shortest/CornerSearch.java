package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.IntHashSet;
import dev.narrows.collect.MinHeap;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A* from a point over corners, following only tangents. It takes a corner's edges from the tangent
 * graph if there is one, and otherwise looks for them. With obstacles, their corners are numbered
 * after the map's, and every edge is tested as it is needed, so nothing cached is changed.
 */
final class CornerSearch {
  private static final int START = -1;

  /**
   * What one search runs on.
   *
   * @param report receives the edges that were followed, if it is tracing
   * @param whenLong runs once if the search grows large, and may throw to end it
   */
  record Setting(
      FreeSpace space,
      @Nullable TangentGraph graph,
      Budget budget,
      @Nullable Report report,
      Runnable whenLong) {}

  private static final int LONG_SEARCH = 20_000;

  private final CornerMap map;
  private final Corners corners;
  private final Sweep sweep;
  private final Tangents found = new Tangents();
  private final MinHeap open = new MinHeap();
  private final double[] costs;
  private final int[] parents;

  /** For each corner, the current stamp if it has a cost, plus one once that is final. */
  private final int[] states;

  private int stamp;
  private Point start = new Point(0, 0);
  private @Nullable Point goal;

  CornerSearch(CornerMap map, Corners corners, Sweep sweep) {
    this.map = map;
    this.corners = corners;
    this.sweep = sweep;
    costs = new double[corners.count()];
    parents = new int[corners.count()];
    states = new int[corners.count()];
  }

  /** The corners that a path may leave a point by, or reach it from. */
  void findTangents(FreeSpace space, Point point, Tangents tangents) {
    sweep.around(point, tangents);
    tangents.keepVisible(map, point);
    for (int i = tangents.size - 1; i >= 0 && !space.obstacles().isEmpty(); i--) {
      if (!space.avoidsObstacles(
          point.x(), point.y(), corners.x(tangents.corners[i]), corners.y(tangents.corners[i]))) {
        tangents.remove(i);
      }
    }
    for (int corner = map.corners.count(); corner < corners.count(); corner++) {
      // An end may lie between an obstacle's arc and its polygon, where nothing is a tangent.
      boolean tangent =
          corners.bearing(corner, point.x(), point.y()) >= 0
              || isBehindFaces(corner, point, space.radius());
      if (tangent && isClear(space, corner, point.x(), point.y(), false)) {
        tangents.add(corner, 0, true);
      }
    }
  }

  private boolean isBehindFaces(int corner, Point point, double radius) {
    double distance = corners.distance(corner, point.x(), point.y());
    double depth =
        corners.normalX(corner, 0) * (corners.x(corner) - point.x())
            + corners.normalY(corner, 0) * (corners.y(corner) - point.y());
    double other =
        corners.normalX(corner, 1) * (corners.x(corner) - point.x())
            + corners.normalY(corner, 1) * (corners.y(corner) - point.y());
    return Math.min(depth, other) > 0
        && Math.min(depth, other) <= (Outline.EXCESS - 1) * (radius + distance) + 1e-3;
  }

  /** The shortest path by way of at least one corner, or null if there is none. */
  @Nullable List<Point> path(Setting setting, Point from, Point to, Tangents last) {
    IntHashSet exits = new IntHashSet(last.size);
    for (int i = 0; i < last.size; i++) {
      exits.add(last.corners[i]);
    }
    int corner = exits.isEmpty() ? START : run(setting, from, to, exits);
    if (corner == START) {
      return null;
    }
    List<Point> path = new ArrayList<>(List.of(to));
    for (; corner != START; corner = parents[corner]) {
      path.add(corners.point(corner));
    }
    path.add(from);
    Collections.reverse(path);
    return path;
  }

  /** Reaches every corner that can be reached, for {@link #lengthTo}. */
  void flood(Setting setting, Point from) {
    run(setting, from, null, new IntHashSet());
  }

  /**
   * The length from the flood's source by way of at least one corner; infinity if there is no way.
   */
  double lengthTo(Point point, Tangents last) {
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < last.size; i++) {
      int corner = last.corners[i];
      if (states[corner] > stamp) {
        best = Math.min(best, costs[corner] + corners.distance(corner, point.x(), point.y()));
      }
    }
    return best;
  }

  /** The first exit that is settled is the best, since its estimate is its true way on. */
  private int run(Setting setting, Point from, @Nullable Point to, IntHashSet exits) {
    start = from;
    goal = to;
    open.clear();
    stamp += 2;
    if (stamp < 0) {
      Arrays.fill(states, 0);
      stamp = 2;
    }
    findTangents(setting.space(), from, found);
    for (int i = 0; i < found.size; i++) {
      offer(found.corners[i], START, corners.distance(found.corners[i], from.x(), from.y()));
    }
    for (int settled = 1; !open.isEmpty(); ) {
      int corner = open.pop();
      if (states[corner] > stamp) {
        continue;
      }
      states[corner] = stamp + 1;
      if (settled++ % 64 == 0) {
        setting.budget().check();
      }
      if (settled == LONG_SEARCH) {
        setting.whenLong().run();
      }
      double backX = parents[corner] == START ? start.x() : corners.x(parents[corner]);
      double backY = parents[corner] == START ? start.y() : corners.y(parents[corner]);
      if (setting.report() != null) {
        setting.report().trace(backX, backY, corners.x(corner), corners.y(corner));
      }
      if (exits.contains(corner)) {
        return corner;
      }
      if (setting.space().obstacles().isEmpty()) {
        double back = corners.bearing(corner, backX, backY);
        expand(setting, corner, Corners.onwardSide(back), Corners.onwardLimit(back));
      } else {
        expandAmongObstacles(setting, corner);
      }
    }
    return START;
  }

  private void expand(Setting setting, int corner, int side, double limit) {
    TangentGraph graph = setting.graph();
    if (graph != null && corner < map.corners.count()) {
      for (int edge = graph.starts[2 * corner + side], end = graph.starts[2 * corner + side + 1];
          edge < end && graph.bearings[edge] <= limit;
          edge++) {
        relax(setting.space(), corner, graph.targets[edge], true);
      }
      return;
    }
    sweep.onward(corners, corner, side, found);
    for (int i = 0; i < found.size; i++) {
      double bearing = corners.bearing(corner, found.corners[i]);
      if (bearing >= 2 * side && bearing <= limit) {
        relax(
            setting.space(),
            corner,
            found.corners[i],
            map.sweepsExactly() && corner < map.corners.count());
      }
    }
  }

  /**
   * Obstacles are tested as they are, not as their polygons, so slack paths cannot be ruled out
   * here.
   */
  private void expandAmongObstacles(Setting setting, int corner) {
    expand(setting, corner, 0, 1);
    expand(setting, corner, 1, 3);
    for (int other = map.corners.count(); other < corners.count(); other++) {
      if (states[other] <= stamp
          && corners.bearing(corner, other) >= 0
          && corners.bearing(other, corner) >= 0) {
        relax(setting.space(), corner, other, false);
      }
    }
  }

  private void relax(FreeSpace space, int from, int to, boolean inSight) {
    if (states[to] > stamp) {
      return;
    }
    double cost = costs[from] + corners.distance(from, to);
    if ((states[to] < stamp || cost < costs[to])
        && isClear(space, to, corners.x(from), corners.y(from), inSight)) {
      offer(to, from, cost);
    }
  }

  private boolean isClear(FreeSpace space, int corner, double x, double y, boolean inSight) {
    return (inSight || map.sight.isClear(corners.x(corner), corners.y(corner), x, y))
        && space.avoidsObstacles(corners.x(corner), corners.y(corner), x, y);
  }

  private void offer(int corner, int parent, double cost) {
    states[corner] = stamp;
    costs[corner] = cost;
    parents[corner] = parent;
    open.push(corner, goal == null ? cost : cost + corners.distance(corner, goal.x(), goal.y()));
  }
}
