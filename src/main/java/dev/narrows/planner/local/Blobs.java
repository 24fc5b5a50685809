package dev.narrows.planner.local;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.Sized;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Distances;
import dev.narrows.grid.BitGrid;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The small, compact obstacles of a map, each covered by a circle, since the paper knows only
 * circles. All other blocked space counts as wall. It serves every robot of one scale.
 */
final class Blobs implements Sized {
  private static final double LARGEST_RADIUS_METERS = 1.5;

  /** The least share of its circle that an obstacle must fill, or the circle would hide a way. */
  private static final double LEAST_FILL = 0.35;

  private static final int BYTES_PER_CIRCLE = 140;
  private static final int CIRCLES_PER_CHECK = 1 << 16;

  private final STRtree circles = new STRtree();
  private int count;

  /** Finds the blobs up to a radius in cells, in one pass over the runs of blocked cells. */
  record Cover(double largest) implements Recipe<Blobs> {
    static Cover of(Scene scene) {
      return new Cover(scene.frame().toCells(LARGEST_RADIUS_METERS * scene.scale()));
    }

    @Override
    public String kind() {
      return "obstacle-circles";
    }

    @Override
    public Blobs build(Site site) {
      return new Blobs(site, largest);
    }
  }

  private Blobs(Site site, double largest) {
    site.requireBytesPerCell(0.25, "the map's obstacles");
    BitGrid left = site.terrain().blocked().copy();
    IntArrayDeque pending = new IntArrayDeque();
    for (int y = 0; y < left.height(); y++) {
      site.budget().check();
      for (int x = left.nextSet(y, 0, left.width() - 1);
          x < left.width();
          x = left.nextSet(y, x, left.width() - 1)) {
        Circle circle = cover(erase(left, x, y, pending, largest, site.budget()));
        // The first blob is the terrain's rim.
        if (circle != null && circle.radius() <= largest && y > 0) {
          circles.insert(envelope(circle, 0), circle);
          if (++count % CIRCLES_PER_CHECK == 0) {
            site.host().requireMemory((long) count * BYTES_PER_CIRCLE, "the map's obstacles");
          }
        }
      }
    }
    circles.build();
  }

  /** The circles whose bounds meet a box. */
  List<Circle> within(Envelope box) {
    List<Circle> found = new ArrayList<>();
    circles.query(box, item -> found.add((Circle) item));
    return found;
  }

  static Envelope envelope(Circle circle, double margin) {
    double reach = circle.radius() + margin;
    return new Envelope(
        circle.x() - reach, circle.x() + reach, circle.y() - reach, circle.y() + reach);
  }

  @Override
  public long bytes() {
    return 200 + (long) BYTES_PER_CIRCLE * count;
  }

  /**
   * Clears the blob that holds a cell. Gives its runs as from, end and row; none if it is too
   * large.
   */
  private static IntArrayList erase(
      BitGrid cells, int x, int y, IntArrayDeque pending, double largest, Budget budget) {
    IntArrayList runs = new IntArrayList();
    boolean small = true;
    int last = cells.width() - 1;
    take(cells, x, y, pending);
    for (int done = 1; !pending.isEmpty(); done++) {
      if (done % 1024 == 0) {
        budget.check();
      }
      int from = pending.removeFirst();
      int end = pending.removeFirst();
      int row = pending.removeFirst();
      small &= Math.max(Math.max(x - from, end - x), row - y) <= 2 * largest + 1;
      if (small) {
        runs.add(from, end, row);
      }
      for (int next = Math.max(0, row - 1); next <= Math.min(cells.height() - 1, row + 1); next++) {
        int limit = Math.min(last, end);
        for (int at = cells.nextSet(next, Math.max(0, from - 1), limit);
            at <= limit;
            at = cells.nextSet(next, at, limit)) {
          take(cells, at, next, pending);
        }
      }
    }
    return small ? runs : new IntArrayList(0);
  }

  /** Clears the run through a cell, and queues it. */
  private static void take(BitGrid cells, int x, int y, IntArrayDeque pending) {
    int from = x;
    while (from > 0 && cells.get(from - 1, y)) {
      from--;
    }
    int end = cells.nextClear(y, x, cells.width() - 1);
    for (int at = from; at < end; at++) {
      cells.clear(at, y);
    }
    pending.addLast(from, end, y);
  }

  private static @Nullable Circle cover(IntArrayList runs) {
    Envelope bounds = new Envelope();
    double area = 0;
    for (int i = 0; i < runs.size(); i += 3) {
      bounds.expandToInclude(runs.get(i), runs.get(i + 2));
      bounds.expandToInclude(runs.get(i + 1), runs.get(i + 2) + 1);
      area += runs.get(i + 1) - runs.get(i);
    }
    double x = (bounds.getMinX() + bounds.getMaxX()) / 2;
    double y = (bounds.getMinY() + bounds.getMaxY()) / 2;
    double squared = 0;
    for (int i = 0; i < runs.size(); i += 3) {
      squared =
          Math.max(
              squared,
              Distances.squared(
                  Math.max(x - runs.get(i), runs.get(i + 1) - x),
                  Math.abs(runs.get(i + 2) + 0.5 - y) + 0.5));
    }
    return area > LEAST_FILL * Math.PI * squared ? new Circle(x, y, Math.sqrt(squared)) : null;
  }
}
