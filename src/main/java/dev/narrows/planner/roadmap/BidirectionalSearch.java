package dev.narrows.planner.roadmap;

import dev.narrows.collect.MinHeap;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Query;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A* from both ends (section 4.1), which finds the shortest way through the roadmap.
 *
 * <p>The paper's Manhattan heuristic overestimates, and its stop at the first meeting is not
 * optimal. Here both searches use half the difference of the Euclidean distances to the two ends
 * (Ikeda's average potential), and stop once their least keys add up to the best meeting.
 */
final class BidirectionalSearch {
  private final Roadmap roadmap;
  private final Point start;
  private final Point goal;
  private final boolean bothWays;
  private final @Nullable FreeSpace obstacles;
  private final Query query;
  private final Side forward;
  private final Side backward;
  private double best = Double.POSITIVE_INFINITY;
  private int meeting = -1;

  /** One direction's open and closed lists. */
  private static final class Side {
    private static final int UNSEEN = 0;
    private static final int FROM_END = -1;

    private final MinHeap open = new MinHeap();
    private final double[] costs;

    /** The parent plus one, so that a fresh array means unseen. */
    private final int[] parents;

    private final boolean[] closed;
    private final int sign;

    Side(int size, int sign) {
      costs = new double[size];
      parents = new int[size];
      closed = new boolean[size];
      this.sign = sign;
    }
  }

  /** A search for one use. With {@code obstacles}, it leaves out the edges that those touch. */
  BidirectionalSearch(
      Roadmap roadmap, Terminal from, Terminal to, @Nullable FreeSpace obstacles, Query query) {
    this.roadmap = roadmap;
    this.obstacles = obstacles;
    this.query = query;
    start = from.point();
    goal = to.point();
    bothWays = query.parameters().get(RoadmapParameters.BIDIRECTIONAL);
    forward = new Side(roadmap.size(), 1);
    backward = new Side(roadmap.size(), -1);
    for (int node : from.nodes()) {
      reach(forward, node, Side.FROM_END, start.distanceTo(roadmap.point(node)));
    }
    for (int node : to.nodes()) {
      reach(backward, node, Side.FROM_END, goal.distanceTo(roadmap.point(node)));
    }
  }

  /** The points from start to goal, or null if the roadmap does not join them. */
  @Nullable List<Point> run() {
    int expanded = 0;
    while (forward.open.minKey() + backward.open.minKey() < best) {
      Side side = bothWays && backward.open.size() < forward.open.size() ? backward : forward;
      int node = side.open.pop();
      if (!side.closed[node]) {
        if (++expanded % 64 == 0) {
          query.budget().check();
        }
        expand(side, node);
      }
    }
    query.report().count("expanded", expanded);
    if (meeting < 0) {
      return null;
    }
    List<Point> path = new ArrayList<>();
    follow(forward, meeting + 1, path);
    path.add(start);
    Collections.reverse(path);
    follow(backward, backward.parents[meeting], path);
    path.add(goal);
    return path;
  }

  private void expand(Side side, int node) {
    side.closed[node] = true;
    double x = roadmap.x(node);
    double y = roadmap.y(node);
    int parent = side.parents[node] - 1;
    if (parent >= 0 && query.report().isTracing()) {
      query.report().trace(roadmap.x(parent), roadmap.y(parent), x, y);
    }
    for (int edge = roadmap.firstEdge(node); edge < roadmap.firstEdge(node + 1); edge++) {
      int next = roadmap.target(edge);
      if (!side.closed[next]) {
        double cost = side.costs[node] + Distances.between(x, y, roadmap.x(next), roadmap.y(next));
        if ((side.parents[next] == Side.UNSEEN || cost < side.costs[next])
            && (obstacles == null
                || obstacles.avoidsObstacles(x, y, roadmap.x(next), roadmap.y(next)))) {
          reach(side, next, node + 1, cost);
        }
      }
    }
  }

  private void reach(Side side, int node, int parent, double cost) {
    side.costs[node] = cost;
    side.parents[node] = parent;
    double x = roadmap.x(node);
    double y = roadmap.y(node);
    double toGoal = Distances.between(x, y, goal.x(), goal.y());
    double potential =
        bothWays ? (toGoal - Distances.between(x, y, start.x(), start.y())) / 2 : toGoal;
    side.open.push(node, cost + side.sign * potential);
    Side other = side == forward ? backward : forward;
    if (other.parents[node] != Side.UNSEEN && cost + other.costs[node] < best) {
      best = cost + other.costs[node];
      meeting = node;
    }
  }

  private void follow(Side side, int first, List<Point> path) {
    for (int at = first; at != Side.FROM_END; at = side.parents[at - 1]) {
      path.add(roadmap.point(at - 1));
    }
  }
}
