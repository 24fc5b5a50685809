package dev.narrows.reach;

import dev.narrows.collect.UnionFind;

/**
 * The minimum spanning tree of the wall points by the width of the gaps between them. Whatever
 * chain of walls and narrow gaps joins two points, the tree joins them by one that is no wider.
 */
final class WallTree {
  private final int[] parents;

  /** Takes the triangulation's edges, narrowest first, in the low halves of the keys. */
  WallTree(WallPoints points, Triangulation triangles, long[] byWidth) {
    UnionFind joined = new UnionFind(points.count());
    int[] degrees = new int[points.count()];
    // Holds the XOR of each point's neighbours, which is its parent once the others are plucked.
    parents = new int[points.count()];
    for (long key : byWidth) {
      int a = triangles.from((int) key);
      int b = triangles.to((int) key);
      if (joined.union(a, b)) {
        degrees[a]++;
        degrees[b]++;
        parents[a] ^= b;
        parents[b] ^= a;
      }
    }
    for (int point = 0; point < parents.length; point++) {
      for (int leaf = point; degrees[leaf] == 1; leaf = parents[leaf]) {
        degrees[leaf] = -1;
        degrees[parents[leaf]]--;
        parents[parents[leaf]] ^= leaf;
      }
    }
    for (int point = 0; point < parents.length; point++) {
      parents[point] = degrees[point] == 0 ? -1 : parents[point];
    }
  }

  /** The next point towards the root; -1 for a root. */
  int parent(int point) {
    return parents[point];
  }
}
