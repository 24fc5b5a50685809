package dev.narrows.planner.roadmap;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Query;
import java.util.ArrayList;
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
  private final BestFirstSearch forward;
  private final BestFirstSearch backward;
  private double best = Double.POSITIVE_INFINITY;
  private int meeting = -1;

  /** A search for one use. With {@code obstacles}, it leaves out the edges that those touch. */
  BidirectionalSearch(
      Roadmap roadmap, Terminal from, Terminal to, @Nullable FreeSpace obstacles, Query query) {
    this.roadmap = roadmap;
    this.obstacles = obstacles;
    this.query = query;
    start = from.point();
    goal = to.point();
    bothWays = query.parameters().get(RoadmapParameters.BIDIRECTIONAL);
    forward = new BestFirstSearch(roadmap.size(), query.budget()::check);
    backward = new BestFirstSearch(roadmap.size(), query.budget()::check);
    // Nothing is expanded yet, so these nodes get no parents.
    from.nodes().forEach(node -> reach(forward, node, start.distanceTo(roadmap.point(node))));
    to.nodes().forEach(node -> reach(backward, node, goal.distanceTo(roadmap.point(node))));
  }

  /** The points from start to goal, or null if the roadmap does not join them. */
  @Nullable List<Point> run() {
    while (forward.minKey() + backward.minKey() < best) {
      expand(bothWays && backward.openSize() < forward.openSize() ? backward : forward);
    }
    query.report().count("expanded", forward.expanded() + backward.expanded());
    if (meeting < 0) {
      return null;
    }
    List<Point> path = new ArrayList<>(List.of(start));
    for (int node : forward.path(meeting)) {
      path.add(roadmap.point(node));
    }
    for (int node = backward.parent(meeting); node >= 0; node = backward.parent(node)) {
      path.add(roadmap.point(node));
    }
    path.add(goal);
    return path;
  }

  private void expand(BestFirstSearch side) {
    int node = side.next();
    double x = roadmap.x(node);
    double y = roadmap.y(node);
    int parent = side.parent(node);
    if (parent >= 0 && query.report().isTracing()) {
      query.report().trace(roadmap.x(parent), roadmap.y(parent), x, y);
    }
    Digraph graph = roadmap.graph();
    double before = side.cost(node);
    for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
      int next = graph.head(edge);
      if (!side.isClosed(next)) {
        double cost = before + Distances.between(x, y, roadmap.x(next), roadmap.y(next));
        if (side.improves(next, cost)
            && (obstacles == null
                || obstacles.avoidsObstacles(x, y, roadmap.x(next), roadmap.y(next)))) {
          reach(side, next, cost);
        }
      }
    }
  }

  private void reach(BestFirstSearch side, int node, double cost) {
    double x = roadmap.x(node);
    double y = roadmap.y(node);
    double toGoal = Distances.between(x, y, goal.x(), goal.y());
    double potential =
        bothWays ? (toGoal - Distances.between(x, y, start.x(), start.y())) / 2 : toGoal;
    side.relax(node, cost, side == forward ? potential : -potential);
    double whole = forward.cost(node) + backward.cost(node);
    if (whole < best) {
      best = whole;
      meeting = node;
    }
  }
}
