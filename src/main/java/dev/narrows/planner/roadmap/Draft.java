package dev.narrows.planner.roadmap;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.UnionFind;
import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A roadmap under construction, which knows its connected components. One thread's own. */
final class Draft {
  private final List<Point> points = new ArrayList<>();
  private final BitSet moved = new BitSet();

  /** The two ends of each edge, one after the other. */
  private final IntArrayList ends = new IntArrayList();

  private int capacity = 256;
  private UnionFind components = new UnionFind(capacity);

  /** Adds a node and gives its number. {@code marched} tells that it began as an obstacle point. */
  int add(Point point, boolean marched) {
    int node = points.size();
    if (node == capacity) {
      capacity *= 4;
      UnionFind larger = new UnionFind(capacity);
      for (int i = 0; i < node; i++) {
        larger.union(i, components.find(i));
      }
      components = larger;
    }
    points.add(point);
    if (marched) {
      moved.set(node);
    }
    return node;
  }

  void link(int a, int b) {
    ends.add(a, b);
    components.union(a, b);
  }

  int size() {
    return points.size();
  }

  Point point(int node) {
    return points.get(node);
  }

  boolean isMoved(int node) {
    return moved.get(node);
  }

  /** A node that stands for the component, until the next link. */
  int component(int node) {
    return components.find(node);
  }

  /** The number of nodes in each component, by the node that stands for it. */
  int[] componentSizes() {
    int[] sizes = new int[size()];
    for (int node = 0; node < sizes.length; node++) {
      sizes[component(node)]++;
    }
    return sizes;
  }

  IntArrayList edgeEnds() {
    return ends;
  }
}
