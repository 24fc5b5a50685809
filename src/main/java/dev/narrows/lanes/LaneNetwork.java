package dev.narrows.lanes;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.UnionFind;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Neighbours;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A growing graph of straight two-way lanes, in a terrain's cells. */
final class LaneNetwork {
  private final List<Point> points = new ArrayList<>();
  private final List<IntArrayList> neighbours = new ArrayList<>();
  private final UnionFind parts = new UnionFind(0);
  private final PointIndex nodes;
  private final Neighbours found = new Neighbours();
  private final BestFirstSearch search;

  /** Points along every lane, and the nodes. */
  private PointIndex beads;

  private final Box bounds;

  private final double beadGap;

  /**
   * An empty network.
   *
   * @param beadGap how far apart the points of a lane are that {@link #isSeenFrom} tries
   */
  LaneNetwork(Box bounds, double beadGap, Budget budget) {
    this.bounds = bounds;
    this.beadGap = beadGap;
    nodes = new PointIndex(bounds);
    beads = new PointIndex(bounds);
    search = new BestFirstSearch(1, budget::check);
  }

  int size() {
    return points.size();
  }

  Point point(int node) {
    return points.get(node);
  }

  int[] neighbours(int node) {
    return neighbours.get(node).toArray();
  }

  /** A number that the nodes which lanes connect have in common. */
  int part(int node) {
    return parts.find(node);
  }

  int add(Point point) {
    points.add(point);
    neighbours.add(new IntArrayList());
    parts.grow(points.size());
    beads.add(point.x(), point.y());
    return nodes.add(point.x(), point.y());
  }

  void join(int a, int b) {
    if (a == b || neighbours.get(a).contains(b)) {
      return;
    }
    neighbours.get(a).add(b);
    neighbours.get(b).add(a);
    parts.union(a, b);
    addBeads(a, b);
  }

  private void addBeads(int a, int b) {
    int pieces = (int) Math.ceil(point(a).distanceTo(point(b)) / beadGap);
    for (int piece = 1; piece < pieces; piece++) {
      Point bead = point(a).toward(point(b), (double) piece / pieces);
      beads.add(bead.x(), bead.y());
    }
  }

  /** Makes the lane from a to b two, which meet at a node on it. */
  void split(int a, int node, int b) {
    unjoin(a, b);
    join(a, node);
    join(node, b);
  }

  /** Drops each lane beside which others run that are no more than so many times as long. */
  void dropDoubles(double stretch) {
    // The lanes that stay are joined again, and so get their beads back.
    beads = new PointIndex(bounds);
    points.forEach(point -> beads.add(point.x(), point.y()));
    for (int node = 0; node < size(); node++) {
      for (int other : neighbours(node)) {
        if (other > node) {
          unjoin(node, other);
          if (!leads(node, other, stretch * point(node).distanceTo(point(other)))) {
            join(node, other);
          }
        }
      }
    }
  }

  private void unjoin(int a, int b) {
    neighbours.get(a).removeFirst(b);
    neighbours.get(b).removeFirst(a);
  }

  /** Up to so many nodes within a range of a point, nearest first. */
  int[] near(Point point, int most, double range) {
    nodes.nearest(point.x(), point.y(), most, range, found);
    int[] near = new int[found.size()];
    Arrays.setAll(near, found::point);
    return near;
  }

  /** Whether the disc can go straight from a point to a lane or node within a range. */
  boolean isSeenFrom(Point point, double range, FreeSpace space) {
    int nearest = beads.nearest(point.x(), point.y(), range);
    if (nearest < 0 || sees(point, nearest, space)) {
      return nearest >= 0;
    }
    beads.within(point.x(), point.y(), range, found);
    return IntStream.range(0, found.size()).anyMatch(i -> sees(point, found.point(i), space));
  }

  private boolean sees(Point point, int bead, FreeSpace space) {
    return space.isFree(point.x(), point.y(), beads.x(bead), beads.y(bead));
  }

  /** Whether the lanes lead from one node to another in no more than a length. */
  boolean leads(int from, int to, double length) {
    if (part(from) != part(to)) {
      return false;
    }
    search.reset();
    search.start(from, 0, 0);
    for (int node; search.minKey() <= length && (node = search.next()) >= 0; ) {
      if (node == to) {
        return true;
      }
      for (int next : neighbours(node)) {
        search.relax(
            next,
            search.cost(node) + point(node).distanceTo(point(next)),
            point(next).distanceTo(point(to)));
      }
    }
    return false;
  }

  /** Moves a node by a hair, unless one of its lanes would not be free there. */
  boolean moveIfFree(int node, Point to, FreeSpace space) {
    boolean free =
        space.isFree(to)
            && Arrays.stream(neighbours(node)).allMatch(other -> space.isFree(to, point(other)));
    if (free) {
      points.set(node, to);
    }
    return free;
  }
}
