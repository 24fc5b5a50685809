package dev.narrows.planner.passage;

import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.tree.Tree;

/** A free edge between a node of one tree and a node of another. */
record Joint(int node, int otherNode) {
  private static final int GENERATIONS = 12;
  private static final int MISSES_IN_A_ROW = 3;

  /** The edge between the oldest recent ancestors of these two nodes that still see each other. */
  Joint straightened(FreeSpace space, Tree tree, Tree other, double longest) {
    int older = oldestInSight(space, tree, node, other.point(otherNode), longest);
    return new Joint(older, oldestInSight(space, other, otherNode, tree.point(older), longest));
  }

  /** The oldest recent ancestor of a node that sees a point, or the node itself, which does. */
  static int oldestInSight(FreeSpace space, Tree tree, int node, Point point, double longest) {
    int oldest = node;
    int at = tree.parent(node);
    for (int i = 0, misses = 0;
        i < GENERATIONS && misses < MISSES_IN_A_ROW && at != Tree.NONE;
        i++, at = tree.parent(at)) {
      if (tree.distance(at, point.x(), point.y()) <= longest
          && space.isFree(tree.point(at), point)) {
        oldest = at;
        misses = 0;
      } else {
        misses++;
      }
    }
    return oldest;
  }
}
