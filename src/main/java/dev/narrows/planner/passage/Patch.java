package dev.narrows.planner.passage;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.PointIndex;
import dev.narrows.planner.tree.Tree;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that a round grows from: a whole tree, or its part in one broad area. Searching only
 * that part keeps a node behind a wall from being taken for the nearest.
 */
final class Patch {

  private final Tree tree;
  private final Box bounds;

  /** Null for the whole tree. */
  private final @Nullable IntArrayList members;

  private final BitSet blocked = new BitSet(0);
  private @Nullable PointIndex index;
  private @Nullable IntIntHashMap turns;

  private Patch(Tree tree, Box bounds, @Nullable IntArrayList members) {
    this.tree = tree;
    this.bounds = bounds;
    this.members = members;
  }

  static Patch whole(Tree tree, Box bounds) {
    return new Patch(tree, bounds, null);
  }

  static Patch part(Tree tree, Box bounds, int firstNode) {
    return new Patch(tree, bounds, IntArrayList.from(firstNode));
  }

  Tree tree() {
    return tree;
  }

  /** Where its uniform guiding points are drawn. */
  Box bounds() {
    return bounds;
  }

  /** The oldest node, which is the root or where the tree came into the area. */
  int first() {
    return members == null ? 0 : members.get(0);
  }

  /** Takes in a node of its tree. */
  void add(int node) {
    if (members != null) {
      members.add(node);
    }
  }

  int nearest(double x, double y) {
    if (members == null) {
      return tree.nearest(x, y);
    }
    if (members.size() == 1) {
      return first();
    }
    // Most areas are only crossed, so the index is not made until it is needed.
    index = index == null ? new PointIndex(bounds) : index;
    for (int i = index.size(); i < members.size(); i++) {
      index.add(tree.x(members.get(i)), tree.y(members.get(i)));
    }
    return members.get(index.nearest(x, y));
  }

  /** Notes that a step from a node has collided. */
  void markBlocked(int node) {
    blocked.set(node);
  }

  boolean wasBlocked(int node) {
    return blocked.get(node);
  }

  /** Counts that an end of an obstacle is to guide this patch, and returns how often it has. */
  int countTurn(int end, int weight) {
    turns = turns == null ? new IntIntHashMap() : turns;
    return turns.addTo(end, weight);
  }
}
