package dev.narrows.planner.tree;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Neighbours;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import dev.narrows.geometry.Polylines;
import dev.narrows.planning.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A tree of straight edges in the plane. Nodes are numbered from the root, which is 0; each knows
 * the length of its way to the root, and all are in one spatial index.
 */
public final class Tree {
  /** No node. */
  public static final int NONE = -1;

  private final PointIndex index;
  private int[] parents = new int[32];
  private int[] firstChildren = new int[32];
  private int[] nextSiblings = new int[32];
  private double[] costs = new double[32];

  /** A tree of the root alone, which will grow within the region. */
  public Tree(Box region, Point root) {
    index = new PointIndex(region);
    index.add(root.x(), root.y());
    parents[0] = NONE;
    firstChildren[0] = NONE;
  }

  public int size() {
    return index.size();
  }

  public double x(int node) {
    return index.x(node);
  }

  public double y(int node) {
    return index.y(node);
  }

  public Point point(int node) {
    return new Point(x(node), y(node));
  }

  /** The next node towards the root, or {@link #NONE} for the root. */
  public int parent(int node) {
    return parents[node];
  }

  /** The length of the way from the root. */
  public double cost(int node) {
    return costs[node];
  }

  public double distance(int node, double x, double y) {
    return Distances.between(x(node), y(node), x, y);
  }

  public int nearest(double x, double y) {
    return index.nearest(x, y);
  }

  /** Replaces {@code found} by the {@code k} nearest nodes within the radius, nearest first. */
  public void nearest(double x, double y, int k, double radius, Neighbours found) {
    index.nearest(x, y, k, radius, found);
  }

  /** Adds a node, and returns its number. The caller has tested the edge. */
  public int add(double x, double y, int parent) {
    int node = index.add(x, y);
    if (node == parents.length) {
      parents = Arrays.copyOf(parents, 2 * node);
      firstChildren = Arrays.copyOf(firstChildren, 2 * node);
      nextSiblings = Arrays.copyOf(nextSiblings, 2 * node);
      costs = Arrays.copyOf(costs, 2 * node);
    }
    firstChildren[node] = NONE;
    link(node, parent);
    costs[node] = costs[parent] + distance(parent, x, y);
    return node;
  }

  /** Hangs a node, with all below it, on a parent that is not below it, and updates their costs. */
  void reparent(int node, int parent) {
    int sibling = firstChildren[parents[node]];
    if (sibling == node) {
      firstChildren[parents[node]] = nextSiblings[node];
    } else {
      while (nextSiblings[sibling] != node) {
        sibling = nextSiblings[sibling];
      }
      nextSiblings[sibling] = nextSiblings[node];
    }
    link(node, parent);
    double change = costs[parent] + distance(parent, x(node), y(node)) - costs[node];
    costs[node] += change;
    for (int at = firstChildren[node]; at != NONE; at = successor(at, node)) {
      costs[at] += change;
    }
  }

  /** The points from the root to a node, in a new list. */
  List<Point> pathTo(int node) {
    List<Point> path = new ArrayList<>();
    for (int at = node; at != NONE; at = parents[at]) {
      Polylines.append(path, point(at));
    }
    Collections.reverse(path);
    return path;
  }

  /** The points from this root to another tree's, given a node of each at the same place. */
  public List<Point> pathThrough(int node, Tree other, int otherNode) {
    List<Point> path = pathTo(node);
    for (int at = other.parents[otherNode]; at != NONE; at = other.parents[at]) {
      Polylines.append(path, other.point(at));
    }
    return path;
  }

  /** Adds the edges to the report's trace, oldest first, but no more than {@code most} of them. */
  public void trace(Report report, int most) {
    for (int node = 1; report.isTracing() && node < size() && node <= most; node++) {
      report.trace(x(parents[node]), y(parents[node]), x(node), y(node));
    }
  }

  private void link(int node, int parent) {
    parents[node] = parent;
    nextSiblings[node] = firstChildren[parent];
    firstChildren[parent] = node;
  }

  /** The next node in a depth-first walk of all that is below {@code top}. */
  private int successor(int node, int top) {
    if (firstChildren[node] != NONE) {
      return firstChildren[node];
    }
    for (int at = node; at != top; at = parents[at]) {
      if (nextSiblings[at] != NONE) {
        return nextSiblings[at];
      }
    }
    return NONE;
  }
}
