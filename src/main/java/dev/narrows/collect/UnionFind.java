package dev.narrows.collect;

import java.util.Arrays;

/** Disjoint sets over the ints below a count, joined by size, with path halving. */
public final class UnionFind {
  /** An item's parent, or for a root minus the size of its set. */
  private int[] parents;

  public UnionFind(int count) {
    parents = new int[count];
    Arrays.fill(parents, -1);
  }

  /** Raises the count to at least this. Each new item is a set of its own. */
  public void grow(int count) {
    int old = parents.length;
    if (count > old) {
      parents = Arrays.copyOf(parents, Math.max(count, 2 * old));
      Arrays.fill(parents, old, parents.length, -1);
    }
  }

  /** The number of items in the set of the given one. */
  public int size(int item) {
    return -parents[find(item)];
  }

  /** The item that stands for the set of the given one. */
  public int find(int item) {
    int at = item;
    while (parents[at] >= 0) {
      int parent = parents[at];
      if (parents[parent] >= 0) {
        parents[at] = parents[parent];
      }
      at = parents[at];
    }
    return at;
  }

  /** Joins two items' sets, and says whether they were apart. */
  public boolean union(int a, int b) {
    int rootA = find(a);
    int rootB = find(b);
    if (rootA == rootB) {
      return false;
    }
    int larger = parents[rootA] <= parents[rootB] ? rootA : rootB;
    int smaller = rootA + rootB - larger;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    return true;
  }
}
