package dev.narrows.planner.region;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.MinHeap;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.tree.RrtStar;
import dev.narrows.planner.tree.Tree;
import dev.narrows.planning.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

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
    int end = skeleton.nodes.size();
    Frontier frontier = new Frontier(end + 1, this == PRIM ? null : goal.point());
    for (int node : start.nodes()) {
      frontier.offer(node, skeleton.point(node), tree, 0);
    }
    while (!frontier.open.isEmpty()) {
      int node = frontier.open.pop();
      if (node == end) {
        search.joinGoal(frontier.parents[end]);
        return true;
      }
      if (frontier.keys[node] < 0) {
        continue;
      }
      frontier.keys[node] = -1;
      Point point = skeleton.point(node);
      int added = tree.add(point.x(), point.y(), frontier.parents[node]);
      if (added % 256 == 0) {
        budget.check();
      }
      IntArrayList neighbours = skeleton.neighbours(node);
      for (int i = 0; i < neighbours.size(); i++) {
        Point next = skeleton.point(neighbours.get(i));
        if (frontier.keys[neighbours.get(i)] >= 0
            && space.avoidsObstacles(point.x(), point.y(), next.x(), next.y())) {
          frontier.offer(neighbours.get(i), next, tree, added);
        }
      }
      if (goal.nodes().contains(node)) {
        frontier.offer(end, goal.point(), tree, added);
      }
    }
    return false;
  }

  /** The best offer to each node so far. A key is negative once its node is in the tree. */
  private static final class Frontier {
    final MinHeap open = new MinHeap();
    final double[] keys;
    final int[] parents;

    /** Where whole ways are compared, the goal that they lead to. */
    private final @Nullable Point goal;

    Frontier(int count, @Nullable Point goal) {
      this.goal = goal;
      keys = new double[count];
      parents = new int[count];
      Arrays.fill(keys, Double.POSITIVE_INFINITY);
    }

    void offer(int node, Point point, Tree tree, int parent) {
      double key =
          tree.distance(parent, point.x(), point.y())
              + (goal == null ? 0 : tree.cost(parent) + point.distanceTo(goal));
      if (key < keys[node]) {
        keys[node] = key;
        parents[node] = parent;
        open.push(node, key);
      }
    }
  }
}
