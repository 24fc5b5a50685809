package dev.narrows.planner.local;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * How far the disc is from blocked space, request obstacles included, up to a limit. Exact values
 * are computed on demand at the nodes of a lattice and kept in a window that moves with the robot,
 * so cost and memory follow the trip and not the map, and a coarse map is seen as sharply as a fine
 * one. Threads may share one: a node's value never depends on who asked first.
 */
final class MarginField {
  /**
   * The side of the window as a power of two: enough for one trip, and for one that is repeated.
   */
  static final int ONE_RUN = 7;

  static final int MANY_RUNS = 9;

  private final FreeSpace space;
  private final Point anchor;
  private final double spacing;
  private final double density;
  private final double limit;
  private final int bits;

  /** In each entry, which node it holds (never 0) above the bits of that node's value. */
  private final AtomicLongArray nodes;

  MarginField(FreeSpace space, Point anchor, double spacing, double limit, int bits) {
    this.space = space;
    this.anchor = anchor;
    this.spacing = spacing;
    density = 1 / spacing;
    this.limit = limit;
    this.bits = bits;
    nodes = new AtomicLongArray(1 << (2 * bits));
  }

  static long bytes(int bits) {
    return (long) Long.BYTES << (2 * bits);
  }

  /**
   * The margin, interpolated: good for scoring, not for safety. Negative where the disc collides.
   */
  double estimate(double x, double y) {
    double u = (x - anchor.x()) * density;
    double w = (y - anchor.y()) * density;
    int i = (int) Math.floor(u);
    int j = (int) Math.floor(w);
    double across = u - i;
    double below = node(i, j) * (1 - across) + node(i + 1, j) * across;
    double above = node(i, j + 1) * (1 - across) + node(i + 1, j + 1) * across;
    return below + (above - below) * (w - j);
  }

  /** At most the true margin. */
  double lowerBound(double x, double y) {
    double u = (x - anchor.x()) * density;
    double w = (y - anchor.y()) * density;
    double i = Math.rint(u);
    double j = Math.rint(w);
    return node((int) i, (int) j) - spacing * Distances.between(u, w, i, j);
  }

  /** About how far an arc runs before its margin falls below a floor, up to a limit. */
  double freeLength(State from, double curvature, double floor, double most) {
    double length = 0;
    while (length < most) {
      State at = from.after(1, curvature, length);
      double spare = estimate(at.x(), at.y()) - floor;
      if (spare < 0) {
        return length;
      }
      length += Math.max(spacing, spare);
    }
    return most;
  }

  private float node(int i, int j) {
    int mask = (1 << bits) - 1;
    int slot = (j & mask) << bits | (i & mask);
    int tag = (j >> bits) << 16 | ((i >> bits) & 0x7fff) << 1 | 1;
    long entry = nodes.getOpaque(slot);
    return (int) (entry >> 32) == tag
        ? Float.intBitsToFloat((int) entry)
        : measure(i, j, slot, tag);
  }

  private float measure(int i, int j, int slot, int tag) {
    double clearance =
        space.clearance(anchor.x() + i * spacing, anchor.y() + j * spacing, space.radius() + limit);
    float margin = Math.nextDown((float) (clearance - space.radius()));
    nodes.setOpaque(
        slot, (long) tag << 32 | Integer.toUnsignedLong(Float.floatToRawIntBits(margin)));
    return margin;
  }
}
