package dev.narrows.planner.roadmap;

import dev.narrows.collect.Sized;
import dev.narrows.geometry.Neighbours;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import dev.narrows.graph.Digraph;
import java.util.stream.IntStream;

/** A finished roadmap in cells. Immutable and safe to share. */
final class Roadmap implements Sized {
  private final boolean[] moved;
  private final int[] components;
  private final Digraph graph;
  private final PointIndex index;
  private final int samples;
  private final double spacing;

  /** Freezes a draft. The index must hold its nodes, and must not be added to again. */
  Roadmap(Draft draft, PointIndex index, int samples, double spacing) {
    this.index = index;
    this.samples = samples;
    this.spacing = spacing;
    int size = draft.size();
    moved = new boolean[size];
    components = new int[size];
    for (int node = 0; node < size; node++) {
      moved[node] = draft.isMoved(node);
      components[node] = draft.component(node);
    }
    graph = Digraph.undirected(size, draft.edgeEnds());
  }

  int size() {
    return moved.length;
  }

  double x(int node) {
    return index.x(node);
  }

  double y(int node) {
    return index.y(node);
  }

  Point point(int node) {
    return new Point(index.x(node), index.y(node));
  }

  boolean isMoved(int node) {
    return moved[node];
  }

  int component(int node) {
    return components[node];
  }

  /** Each edge is listed at both its ends. */
  Digraph graph() {
    return graph;
  }

  int edgeCount() {
    return graph.edgeCount() / 2;
  }

  /** Up to so many nodes, the nearest first. */
  int[] nearest(Point point, int count) {
    Neighbours found = new Neighbours();
    index.nearest(point.x(), point.y(), count, found);
    return IntStream.range(0, found.size()).map(found::point).toArray();
  }

  /** The samples that were spread over the whole map. */
  int samples() {
    return samples;
  }

  /** The distance between those samples. */
  double spacing() {
    return spacing;
  }

  @Override
  public long bytes() {
    return 160 + 5L * moved.length + graph.bytes() + index.bytes();
  }
}
