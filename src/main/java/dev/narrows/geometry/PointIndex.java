package dev.narrows.geometry;

import dev.narrows.collect.Sized;
import java.util.Arrays;

/**
 * Points in the plane, numbered from 0 as they are added, and searched by distance.
 *
 * <p>A k-d tree with a bucket of points in each leaf. A full leaf is split through the middle of
 * its region, so the depth does not depend on the order in which points come. Each node also keeps
 * the tight bounds of its points, which makes a search from far outside them as cheap as one from
 * among them. Adding and finding take logarithmic time, and about 70 bytes a point.
 *
 * <p>Searches only read, so threads may share an index that no longer grows.
 */
public final class PointIndex implements Sized {
  private static final int BUCKET = 16;

  /** Points that are still together at this depth are as good as equal, and are split by number. */
  private static final int DEEPEST_CUT = 64;

  private final Box region;
  private double[] points = new double[64];
  private int size;

  /** For each node: min x, min y, max x and max y of its points. */
  private double[] bounds = new double[64];

  /** For each node: its first child and -1, or else its first slot and how many it fills. */
  private int[] links = new int[32];

  private int nodes;
  private int[] slots = new int[4 * BUCKET];
  private int usedSlots;

  /** An index for points in the region. Points outside it are found too, but more slowly. */
  public PointIndex(Box region) {
    this.region = region;
    newLeaf();
  }

  public int size() {
    return size;
  }

  public double x(int point) {
    return points[2 * point];
  }

  public double y(int point) {
    return points[2 * point + 1];
  }

  /** Adds a point, and returns its number. */
  public int add(double x, double y) {
    if (2 * size == points.length) {
      points = Arrays.copyOf(points, 4 * size);
    }
    points[2 * size] = x;
    points[2 * size + 1] = y;
    double centreX = (region.minX() + region.maxX()) / 2;
    double centreY = (region.minY() + region.maxY()) / 2;
    double halfX = region.maxX() - centreX;
    double halfY = region.maxY() - centreY;
    int node = 0;
    for (int depth = 0; links[2 * node + 1] < 0 || links[2 * node + 1] == BUCKET; depth++) {
      int axis = halfX >= halfY ? 0 : 1;
      double cut = axis == 0 ? centreX : centreY;
      if (links[2 * node + 1] == BUCKET) {
        split(node, depth, axis, cut);
      }
      widen(node, x, y);
      int side = side(size, depth, axis, cut);
      if (axis == 0) {
        halfX /= 2;
        centreX += (2 * side - 1) * halfX;
      } else {
        halfY /= 2;
        centreY += (2 * side - 1) * halfY;
      }
      node = links[2 * node] + side;
    }
    put(node, size);
    return size++;
  }

  /** The point nearest to a position, or -1 if there is none. */
  public int nearest(double x, double y) {
    return nearest(x, y, Double.POSITIVE_INFINITY);
  }

  /** The point nearest to a position, or -1 if none is nearer than the limit. */
  public int nearest(double x, double y, double limit) {
    return nearestBelow(0, x, y, limit * limit);
  }

  /** Replaces {@code found} by the {@code k} nearest points, nearest first. */
  public void nearest(double x, double y, int k, Neighbours found) {
    nearest(x, y, k, Double.POSITIVE_INFINITY, found);
  }

  /** Replaces {@code found} by the {@code k} nearest points within the radius, nearest first. */
  public void nearest(double x, double y, int k, double radius, Neighbours found) {
    found.startRanked(k, radius * radius);
    if (k > 0) {
      collect(0, x, y, found);
    }
  }

  /** Replaces {@code found} by all points within the radius, in no particular order. */
  public void within(double x, double y, double radius, Neighbours found) {
    found.startUnranked(radius * radius);
    collect(0, x, y, found);
  }

  @Override
  public long bytes() {
    return 160 + 8L * (points.length + bounds.length) + 4L * (links.length + slots.length);
  }

  private int nearestBelow(int node, double x, double y, double squaredLimit) {
    int first = links[2 * node];
    int count = links[2 * node + 1];
    double limit = squaredLimit;
    int best = -1;
    if (count >= 0) {
      for (int slot = first; slot < first + count; slot++) {
        double squared = squaredTo(slots[slot], x, y);
        if (squared < limit) {
          limit = squared;
          best = slots[slot];
        }
      }
      return best;
    }
    double toFirst = squaredToBounds(first, x, y);
    double toSecond = squaredToBounds(first + 1, x, y);
    int side = toFirst <= toSecond ? 0 : 1;
    if ((side == 0 ? toFirst : toSecond) < limit) {
      best = nearestBelow(first + side, x, y, limit);
      limit = best < 0 ? limit : squaredTo(best, x, y);
    }
    if ((side == 0 ? toSecond : toFirst) < limit) {
      int other = nearestBelow(first + 1 - side, x, y, limit);
      best = other < 0 ? best : other;
    }
    return best;
  }

  private void collect(int node, double x, double y, Neighbours found) {
    int first = links[2 * node];
    int count = links[2 * node + 1];
    if (count >= 0) {
      for (int slot = first; slot < first + count; slot++) {
        found.offer(slots[slot], squaredTo(slots[slot], x, y));
      }
      return;
    }
    double toFirst = squaredToBounds(first, x, y);
    double toSecond = squaredToBounds(first + 1, x, y);
    int side = toFirst <= toSecond ? 0 : 1;
    if (found.wants(side == 0 ? toFirst : toSecond)) {
      collect(first + side, x, y, found);
    }
    if (found.wants(side == 0 ? toSecond : toFirst)) {
      collect(first + 1 - side, x, y, found);
    }
  }

  private double squaredTo(int point, double x, double y) {
    return Distances.squared(points[2 * point] - x, points[2 * point + 1] - y);
  }

  private double squaredToBounds(int node, double x, double y) {
    int at = 4 * node;
    return Distances.squared(
        positive(bounds[at] - x) + positive(x - bounds[at + 2]),
        positive(bounds[at + 1] - y) + positive(y - bounds[at + 3]));
  }

  /** The value or 0, without a branch that no processor could predict. */
  private static double positive(double value) {
    return (value + Math.abs(value)) * 0.5;
  }

  private int side(int point, int depth, int axis, double cut) {
    if (depth >= DEEPEST_CUT) {
      return point >> (depth - DEEPEST_CUT) & 1;
    }
    return points[2 * point + axis] < cut ? 0 : 1;
  }

  private void split(int node, int depth, int axis, double cut) {
    int from = links[2 * node];
    int first = newLeaf();
    newLeaf();
    links[2 * node] = first;
    links[2 * node + 1] = -1;
    // The child of the first point takes the bucket over: it is never written ahead of the reading.
    links[2 * (first + side(slots[from], depth, axis, cut))] = from;
    for (int slot = from; slot < from + BUCKET; slot++) {
      put(first + side(slots[slot], depth, axis, cut), slots[slot]);
    }
  }

  private int newLeaf() {
    if (2 * nodes == links.length) {
      links = Arrays.copyOf(links, 4 * nodes);
      bounds = Arrays.copyOf(bounds, 8 * nodes);
    }
    links[2 * nodes] = -1;
    // Bounds that are inside out, and so far from everything; finite, so that they can be added.
    Arrays.fill(bounds, 4 * nodes, 4 * nodes + 2, 1e300);
    Arrays.fill(bounds, 4 * nodes + 2, 4 * nodes + 4, -1e300);
    return nodes++;
  }

  private void put(int leaf, int point) {
    if (links[2 * leaf] < 0) {
      if (usedSlots == slots.length) {
        slots = Arrays.copyOf(slots, 2 * usedSlots);
      }
      links[2 * leaf] = usedSlots;
      usedSlots += BUCKET;
    }
    slots[links[2 * leaf] + links[2 * leaf + 1]++] = point;
    widen(leaf, x(point), y(point));
  }

  private void widen(int node, double x, double y) {
    int at = 4 * node;
    bounds[at] = x < bounds[at] ? x : bounds[at];
    bounds[at + 1] = y < bounds[at + 1] ? y : bounds[at + 1];
    bounds[at + 2] = x > bounds[at + 2] ? x : bounds[at + 2];
    bounds[at + 3] = y > bounds[at + 3] ? y : bounds[at + 3];
  }
}
