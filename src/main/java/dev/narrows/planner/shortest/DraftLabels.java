package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/**
 * Hub labels while they grow: for each corner its hubs in the order of their rank, over the tangent
 * graph with whole-number lengths.
 */
final class DraftLabels {
  /** The parent of a hub's own entry, which is not kept. */
  static final int UNUSED = -1;

  private static final int MIN_CORNER_BITS = 10;

  final Corners corners;
  final TangentGraph graph;
  final int cornerBits;
  final double unitsPerCell;

  /** The length of each edge, shifted as the distance of an entry is. */
  final long[] lengths;

  /** Each corner's rank; the greatest int until it is chosen as a hub. */
  final int[] ranks;

  final int[] sizes;
  final long[][] entries;
  final int[][] parents;

  /** The extent is the longest straight line on the map. */
  DraftLabels(Corners corners, TangentGraph graph, double extent) {
    this.corners = corners;
    this.graph = graph;
    int count = corners.count();
    cornerBits = Math.max(MIN_CORNER_BITS, 32 - Integer.numberOfLeadingZeros(count));
    unitsPerCell =
        Math.scalb(1.0, HubLabels.DISTANCE_BITS - 3 - Math.getExponent(longestRoute() + extent));
    lengths = new long[graph.edgeCount()];
    for (int corner = 0; corner < count; corner++) {
      for (int edge = graph.starts[2 * corner]; edge < graph.starts[2 * corner + 2]; edge++) {
        lengths[edge] =
            Math.max(1, Math.round(corners.distance(corner, graph.target(edge)) * unitsPerCell))
                << cornerBits;
      }
    }
    ranks = new int[count];
    Arrays.fill(ranks, Integer.MAX_VALUE);
    sizes = new int[count];
    entries = new long[count][0];
    parents = new int[count][0];
  }

  /** More than any distance between two corners: twice the depth of a breadth-first tree. */
  private double longestRoute() {
    double[] depths = new double[corners.count()];
    IntArrayList queue = new IntArrayList();
    double longest = 0;
    for (int root = 0, head = 0; root < depths.length; root++) {
      if (depths[root] == 0) {
        depths[root] = 1;
        queue.add(root);
      }
      for (; head < queue.size(); head++) {
        int corner = queue.get(head);
        longest = Math.max(longest, 2 * depths[corner]);
        for (int edge = graph.starts[2 * corner]; edge < graph.starts[2 * corner + 2]; edge++) {
          if (depths[graph.target(edge)] == 0) {
            depths[graph.target(edge)] =
                depths[corner] + corners.distance(corner, graph.target(edge));
            queue.add(graph.target(edge));
          }
        }
      }
    }
    return longest;
  }

  void add(int corner, long entry, int parent) {
    int size = sizes[corner]++;
    if (size == entries[corner].length) {
      entries[corner] = Arrays.copyOf(entries[corner], size + size / 2 + 8);
      parents[corner] = Arrays.copyOf(parents[corner], size + size / 2 + 8);
    }
    entries[corner][size] = entry;
    parents[corner][size] = parent;
  }

  /** The index of a hub that the corner's label holds. */
  int indexOf(int corner, int hub) {
    int mask = (1 << cornerBits) - 1;
    int low = 0;
    for (int high = sizes[corner] - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (((int) entries[corner][middle] & mask) < hub) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
