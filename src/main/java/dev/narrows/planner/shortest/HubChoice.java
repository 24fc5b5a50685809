package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.MinHeap;
import java.util.Arrays;

/**
 * Chooses the next hubs from a sample of shortest-path trees that hold the paths which no hub
 * covers yet: again and again the corner that lies on most of them, until a share of them is
 * covered (after Delling, Goldberg, Pajor and Werneck).
 */
final class HubChoice {

  /** The nodes of all trees in preorder, so that a subtree is a range. */
  private final int[] corners;

  private final int[] parents;
  private final int[] ends;

  /** The paths that are left through each node. */
  private final int[] paths;

  private final int[] nextOfCorner;
  private final int[] firstOfCorner;
  private final int[] scores;
  private final int[] counts;
  private final IntArrayList hubs = new IntArrayList();
  private long left;
  private long nodesOfHubs;

  HubChoice(PrunedSearch.Tree[] trees, int cornerCount, double shareLeft) {
    int total = Arrays.stream(trees).mapToInt(tree -> tree.corners().length).sum();
    corners = new int[total];
    parents = new int[total];
    ends = new int[total];
    paths = new int[total];
    nextOfCorner = new int[total];
    firstOfCorner = new int[cornerCount];
    scores = new int[cornerCount];
    counts = new int[cornerCount];
    Arrays.fill(firstOfCorner, -1);
    for (PrunedSearch.Tree tree : trees) {
      add(tree);
    }
    MinHeap best = new MinHeap();
    for (int corner = 0; corner < cornerCount; corner++) {
      if (counts[corner] > 0) {
        best.push(corner, -score(corner));
      }
    }
    while (left > shareLeft * total && !best.isEmpty()) {
      int corner = best.pop();
      if (counts[corner] == 0) {
        continue;
      }
      if (-score(corner) > best.minKey()) {
        best.push(corner, -score(corner));
      } else {
        choose(corner);
      }
    }
  }

  /** What a hub covers for each label that it lengthens. */
  private double score(int corner) {
    return scores[corner] / (counts[corner] + 2.0);
  }

  int[] hubs() {
    return hubs.toArray();
  }

  /** How many labels of the sample's roots would gain one of these hubs. */
  long entriesInSample() {
    return nodesOfHubs;
  }

  private void add(PrunedSearch.Tree tree) {
    int size = tree.corners().length;
    int[] below = new int[size];
    for (int i = size - 1; i >= 0; i--) {
      below[i]++;
      if (i > 0) {
        below[tree.parents()[i]] += below[i];
      }
    }
    int[] nodes = new int[size];
    int[] free = new int[size];
    for (int i = 0; i < size; i++) {
      int parent = tree.parents()[i];
      int node = i == 0 ? (int) left : free[parent];
      if (i > 0) {
        free[parent] += below[i];
      }
      nodes[i] = node;
      free[i] = node + 1;
      corners[node] = tree.corners()[i];
      parents[node] = i == 0 ? -1 : nodes[parent];
      ends[node] = node + below[i];
      nextOfCorner[node] = firstOfCorner[corners[node]];
      firstOfCorner[corners[node]] = node;
      counts[corners[node]]++;
      setPaths(node, below[i]);
    }
    left += size;
  }

  private void choose(int corner) {
    hubs.add(corner);
    for (int node = firstOfCorner[corner]; node >= 0; node = nextOfCorner[node]) {
      int covered = paths[node];
      if (covered == 0) {
        continue;
      }
      left -= covered;
      nodesOfHubs++;
      for (int above = parents[node]; above >= 0; above = parents[above]) {
        setPaths(above, paths[above] - covered);
      }
      for (int below = node; below < ends[node]; ) {
        boolean gone = paths[below] == 0;
        counts[corners[below]] -= gone ? 0 : 1;
        setPaths(below, 0);
        below = gone ? ends[below] : below + 1;
      }
    }
  }

  private void setPaths(int node, int count) {
    scores[corners[node]] += weight(count) - weight(paths[node]);
    paths[node] = count;
  }

  /** The logarithm, which keeps a corner from being chosen for lying next to one sampled root. */
  private static int weight(int paths) {
    return 32 - Integer.numberOfLeadingZeros(paths >> 1);
  }
}
