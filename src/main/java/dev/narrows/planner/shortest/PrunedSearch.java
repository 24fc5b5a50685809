package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import dev.narrows.collect.MinHeap;
import java.util.Arrays;

/**
 * Dijkstra's search from one corner along taut paths, that stops wherever the labels so far already
 * give the distance (Akiba, Iwata and Yoshida). It also leaves out what lies behind a hub of higher
 * rank whose labels are not yet in, so several hubs can be searched at once with the result of
 * searching them in turn.
 *
 * <p>It has a loop of its own because ties matter: of two equal ways to a corner it must keep the
 * one behind a higher hub, where the shared search keeps the first.
 */
final class PrunedSearch {
  /**
   * The corners that a search reached, each after its parent.
   *
   * @param parents the index of each one's parent in this tree; -1 for the root
   * @param distances shifted as in an entry
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Tree(int[] corners, int[] parents, long[] distances) {}

  private static final long FAR = Long.MAX_VALUE / 4;

  private final DraftLabels labels;
  private final long[] distances;
  private final long[] rootToHub;
  private final int[] parents;

  /** Each settled corner's index in the tree, or -1 if it is behind a higher hub. */
  private final int[] places;

  private final MinHeap open = new MinHeap();
  private final IntArrayList touched = new IntArrayList();
  private final IntArrayList treeCorners = new IntArrayList();
  private final IntArrayList treeParents = new IntArrayList();
  private final LongArrayList treeDistances = new LongArrayList();

  PrunedSearch(DraftLabels labels) {
    this.labels = labels;
    int count = labels.corners.count();
    distances = new long[count];
    rootToHub = new long[count];
    parents = new int[count];
    places = new int[count];
    Arrays.fill(distances, FAR);
    Arrays.fill(rootToHub, FAR);
  }

  Tree from(int root) {
    int mask = (1 << labels.cornerBits) - 1;
    for (int i = 0; i < labels.sizes[root]; i++) {
      long entry = labels.entries[root][i];
      // Less the hub's number, which the other entry of a sum brings with it.
      rootToHub[(int) entry & mask] = entry - 2 * (entry & mask);
    }
    distances[root] = 0;
    touched.add(root);
    open.push(root, 0);
    while (!open.isEmpty()) {
      double key = open.minKey();
      int corner = open.pop();
      if (key == (double) distances[corner] && !isCovered(corner, mask)) {
        settle(root, corner);
      }
    }
    for (int i = 0; i < touched.size(); i++) {
      distances[touched.get(i)] = FAR;
    }
    for (int i = 0; i < labels.sizes[root]; i++) {
      rootToHub[(int) labels.entries[root][i] & mask] = FAR;
    }
    Tree tree = new Tree(treeCorners.toArray(), treeParents.toArray(), treeDistances.toArray());
    touched.elementsCount = 0;
    treeCorners.elementsCount = 0;
    treeParents.elementsCount = 0;
    treeDistances.elementsCount = 0;
    return tree;
  }

  /** The latest hubs are the nearest, and the most likely to cover. */
  private boolean isCovered(int corner, int mask) {
    long[] entries = labels.entries[corner];
    long distance = distances[corner];
    for (int i = labels.sizes[corner] - 1; i >= 0; i--) {
      if (rootToHub[(int) entries[i] & mask] + entries[i] <= distance) {
        return true;
      }
    }
    return false;
  }

  private void settle(int root, int corner) {
    long distance = distances[corner];
    int parent = corner == root ? -1 : places[parents[corner]];
    boolean hidden = corner != root && (parent < 0 || labels.ranks[corner] < labels.ranks[root]);
    places[corner] = hidden ? -1 : treeCorners.size();
    if (!hidden) {
      treeCorners.add(corner);
      treeParents.add(parent);
      treeDistances.add(distance);
    }
    TangentGraph graph = labels.graph;
    long[] lengths = labels.lengths;
    int edge = graph.starts[2 * corner];
    int end = graph.starts[2 * corner + 2];
    double limit = Double.POSITIVE_INFINITY;
    if (corner != root) {
      double back = labels.corners.bearing(corner, parents[corner]);
      edge = graph.starts[2 * corner + Corners.onwardSide(back)];
      end = graph.starts[2 * corner + Corners.onwardSide(back) + 1];
      limit = Corners.onwardLimit(back);
    }
    for (; edge < end && graph.bearing(edge) <= limit; edge++) {
      int next = graph.target(edge);
      long through = distance + lengths[edge];
      if (through < distances[next]) {
        if (distances[next] == FAR) {
          touched.add(next);
        }
        distances[next] = through;
        parents[next] = corner;
        open.push(next, (double) through);
      } else if (hidden && through == distances[next]) {
        parents[next] = corner;
      }
    }
  }
}
