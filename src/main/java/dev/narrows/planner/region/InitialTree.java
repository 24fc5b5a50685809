package dev.narrows.planner.region;

import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.tree.RrtStar;
import dev.narrows.planner.tree.Tree;
import dev.narrows.planning.Budget;

/**
 * The rules by which the first tree of SIRRT* grows from the start over the skeleton's free edges.
 */
enum InitialTree {
  /** Each node joins by its shortest way from the start, so the tree is already rewired. */
  DIJKSTRA,
  /**
   * The paper's: each node joins by its shortest edge. The path may go the long way round a loop.
   */
  PRIM;

  /** Fills a search's tree until it holds the goal, and says whether it does. */
  boolean grow(
      RrtStar search,
      Skeleton skeleton,
      Skeleton.Access start,
      Skeleton.Access goal,
      FreeSpace space,
      Budget budget) {
    Tree tree = search.tree();
    int end = skeleton.nodes().size();
    BestFirstSearch frontier = new BestFirstSearch(end + 1, budget::check);
    // Prim's algorithm is the same search, with the last edge alone as the cost and no estimate.
    double whole = this == PRIM ? 0 : 1;
    for (int node : start.nodes()) {
      Point point = skeleton.point(node);
      frontier.relax(
          node, point.distanceTo(start.point()), whole * point.distanceTo(goal.point()), 0);
    }
    Digraph edges = skeleton.edges();
    // A move is labelled with the node of the tree that it leaves.
    for (int node; (node = frontier.next()) >= 0 && node != end; ) {
      Point point = skeleton.point(node);
      int added = tree.add(point.x(), point.y(), frontier.edgeTo(node));
      double before = whole * tree.cost(added);
      for (int edge = edges.firstEdge(node); edge < edges.firstEdge(node + 1); edge++) {
        Point next = skeleton.point(edges.head(edge));
        double cost = before + point.distanceTo(next);
        if (frontier.improves(edges.head(edge), cost)
            && space.avoidsObstacles(point.x(), point.y(), next.x(), next.y())) {
          frontier.relax(edges.head(edge), cost, whole * next.distanceTo(goal.point()), added);
        }
      }
      if (goal.nodes().contains(node)) {
        frontier.relax(end, before + point.distanceTo(goal.point()), 0, added);
      }
    }
    if (frontier.isClosed(end)) {
      search.joinGoal(frontier.edgeTo(end));
    }
    return frontier.isClosed(end);
  }
}
