package dev.narrows.grid;

import dev.narrows.geometry.Box;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A bounding volume hierarchy: a balanced binary tree, split at the median of the longer axis, in
 * which each node holds the bounds of the boxes below it. Nodes are numbered in preorder, so a
 * query walks forwards and skips the subtrees that it misses, with no stack and no allocation.
 */
final class BoxTree {
  private final Box[] bounds;

  /** The node that follows each node's subtree. */
  private final int[] ends;

  /** For a leaf the index of its box, otherwise -1. */
  private final int[] items;

  BoxTree(Box[] boxes) {
    bounds = new Box[Math.max(0, 2 * boxes.length - 1)];
    ends = new int[bounds.length];
    items = new int[bounds.length];
    if (boxes.length > 0) {
      build(0, boxes, IntStream.range(0, boxes.length).boxed().toArray(Integer[]::new));
    }
  }

  private void build(int node, Box[] boxes, Integer[] members) {
    Box all = boxes[members[0]];
    for (int member : members) {
      Box box = boxes[member];
      all =
          new Box(
              Math.min(all.minX(), box.minX()),
              Math.min(all.minY(), box.minY()),
              Math.max(all.maxX(), box.maxX()),
              Math.max(all.maxY(), box.maxY()));
    }
    bounds[node] = all;
    ends[node] = node + 2 * members.length - 1;
    items[node] = members.length == 1 ? members[0] : -1;
    if (members.length > 1) {
      boolean wide = all.maxX() - all.minX() > all.maxY() - all.minY();
      Arrays.sort(
          members,
          Comparator.comparingDouble(
              i -> wide ? boxes[i].minX() + boxes[i].maxX() : boxes[i].minY() + boxes[i].maxY()));
      int half = members.length / 2;
      build(node + 1, boxes, Arrays.copyOf(members, half));
      build(node + 2 * half, boxes, Arrays.copyOfRange(members, half, members.length));
    }
  }

  /** The index of a leaf's box. */
  int item(int leaf) {
    return items[leaf];
  }

  /** The first leaf from a node on whose box meets the given one, or -1. */
  int nextMeeting(int from, Box box) {
    for (int node = from; node < ends.length; ) {
      if (!bounds[node].isNear(box.minX(), box.minY(), box.maxX(), box.maxY(), 0)) {
        node = ends[node];
      } else if (items[node++] >= 0) {
        return node - 1;
      }
    }
    return -1;
  }

  /** The first leaf from a node on whose box, grown by the margin, meets a segment, or -1. */
  int nextNear(int from, double ax, double ay, double bx, double by, double margin) {
    for (int node = from; node < ends.length; ) {
      Box box = bounds[node];
      if (!box.isNear(ax, ay, bx, by, margin) || isBeside(box, ax, ay, bx - ax, by - ay, margin)) {
        node = ends[node];
      } else if (items[node++] >= 0) {
        return node - 1;
      }
    }
    return -1;
  }

  /** Whether the grown box lies wholly on one side of a line, beyond all doubt from rounding. */
  private static boolean isBeside(
      Box box, double x, double y, double dx, double dy, double margin) {
    double offset = dx * (box.minY() + box.maxY() - 2 * y) - dy * (box.minX() + box.maxX() - 2 * x);
    double reach =
        Math.abs(dx) * (box.maxY() - box.minY() + 2 * margin + 1e-6)
            + Math.abs(dy) * (box.maxX() - box.minX() + 2 * margin + 1e-6);
    return Math.abs(offset) > reach * (1 + 1e-9);
  }
}
