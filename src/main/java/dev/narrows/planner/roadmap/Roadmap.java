package dev.narrows.planner.roadmap;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.Sized;
import dev.narrows.geometry.Neighbours;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import java.util.stream.IntStream;

/** A finished roadmap in cells, with its edges in compressed rows. Immutable and safe to share. */
final class Roadmap implements Sized {
  private final boolean[] moved;
  private final int[] components;
  private final int[] firstEdges;
  private final int[] targets;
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
    IntArrayList ends = draft.edgeEnds();
    firstEdges = new int[size + 1];
    targets = new int[ends.size()];
    for (int i = 0; i < targets.length; i++) {
      firstEdges[ends.get(i)]++;
    }
    for (int node = 0; node < size; node++) {
      firstEdges[node + 1] += firstEdges[node];
    }
    for (int i = 0; i < targets.length; i++) {
      targets[--firstEdges[ends.get(i)]] = ends.get(i ^ 1);
    }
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

  /** A node's edges run from its first up to the next node's first. Each is listed at both ends. */
  int firstEdge(int node) {
    return firstEdges[node];
  }

  int target(int edge) {
    return targets[edge];
  }

  int edgeCount() {
    return targets.length / 2;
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
    return 160 + 9L * moved.length + 4L * targets.length + index.bytes();
  }
}
