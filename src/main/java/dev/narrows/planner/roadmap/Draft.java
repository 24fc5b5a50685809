package dev.narrows.planner.roadmap;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.UnionFind;
import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A roadmap under construction, which knows its connected components. Not thread-safe. */
final class Draft {
  private final List<Point> points = new ArrayList<>();
  private final BitSet moved = new BitSet();

  /** The two ends of each edge, one after the other. */
  private final IntArrayList ends = new IntArrayList();

  private final UnionFind components = new UnionFind(256);

  /**
   * Adds a node and returns its number. {@code marched} says that it was sampled in an obstacle.
   */
  int add(Point point, boolean marched) {
    int node = points.size();
    components.grow(node + 1);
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

  int componentSize(int node) {
    return components.size(node);
  }

  IntArrayList edgeEnds() {
    return ends;
  }
}
