package dev.narrows.planner.region;

import dev.narrows.collect.Sized;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.Components;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some cells of a terrain, kept as a raster over a window of it. Whoever shares one stops adding.
 */
record CellSet(int left, int bottom, BitGrid bits) implements Sized {
  /** Takes a cell's column and row. */
  interface Visitor {
    void visit(int x, int y);
  }

  /** An empty set whose window holds the cells from the first to the last, both included. */
  static CellSet over(int minX, int minY, int maxX, int maxY) {
    return new CellSet(minX, minY, new BitGrid(maxX - minX + 1, maxY - minY + 1));
  }

  /** One set for each label below {@code count} in a raster of labels over the terrain. */
  static List<CellSet> byLabel(int[] labels, int count, int width) {
    int[] low = new int[2 * count];
    int[] high = new int[2 * count];
    Arrays.fill(low, Integer.MAX_VALUE);
    for (int cell = 0; cell < labels.length; cell++) {
      int at = 2 * labels[cell];
      if (at >= 0) {
        low[at] = Math.min(low[at], cell % width);
        high[at] = Math.max(high[at], cell % width);
        low[at + 1] = Math.min(low[at + 1], cell / width);
        high[at + 1] = cell / width;
      }
    }
    List<CellSet> sets = new ArrayList<>();
    for (int at = 0; at < 2 * count; at += 2) {
      sets.add(over(low[at], low[at + 1], high[at], high[at + 1]));
    }
    for (int cell = 0; cell < labels.length; cell++) {
      if (labels[cell] >= 0) {
        sets.get(labels[cell]).add(cell % width, cell / width);
      }
    }
    return sets;
  }

  static Point centre(int x, int y) {
    return new Point(x + 0.5, y + 0.5);
  }

  boolean has(int x, int y) {
    return bits.contains(x - left, y - bottom) && bits.get(x - left, y - bottom);
  }

  boolean has(Point point) {
    return has((int) point.x(), (int) point.y());
  }

  void add(int x, int y) {
    bits.set(x - left, y - bottom);
  }

  Box bounds() {
    return new Box(left, bottom, left + bits.width(), bottom + bits.height());
  }

  /** Visits the cells row by row. */
  void forEach(Visitor visitor) {
    forEach(bounds(), visitor);
  }

  /** Visits the cells that a box overlaps. */
  void forEach(Box box, Visitor visitor) {
    int last = (int) Math.min(bits.width() - 1, Math.floor(box.maxX() - left));
    int first = (int) Math.max(0, box.minX() - left);
    for (int y = (int) Math.max(0, box.minY() - bottom);
        y < bits.height() && y <= box.maxY() - bottom;
        y++) {
      for (int x = bits.nextSet(y, first, last); x <= last; x = bits.nextSet(y, x + 1, last)) {
        visitor.visit(left + x, bottom + y);
      }
    }
  }

  /** A copy without the cells that the space's obstacles keep its disc from, or from leaving. */
  CellSet without(FreeSpace space, Budget budget) {
    BitGrid kept = bits.copy();
    // Half a step to spare, so that each move between two of the cells is free as well.
    double reach = Math.sqrt(space.radius() * space.radius() + 0.25) + 1e-6;
    for (Shape shape : space.obstacles().shapes()) {
      budget.check();
      forEach(
          shape.bounds().grown(reach),
          (x, y) -> {
            if (shape.distanceTo(x + 0.5, y + 0.5, x + 0.5, y + 0.5) < reach) {
              kept.clear(x - left, y - bottom);
            }
          });
    }
    return new CellSet(left, bottom, kept);
  }

  /** The parts whose cells are joined side by side. */
  List<CellSet> parts() {
    Components components = new Components(bits, false);
    List<CellSet> parts =
        IntStream.range(0, components.count())
            .mapToObj(components::bounds)
            .map(
                box ->
                    over(
                        left + (int) box.minX(),
                        bottom + (int) box.minY(),
                        left + (int) box.maxX() - 1,
                        bottom + (int) box.maxY() - 1))
            .toList();
    forEach((x, y) -> parts.get(components.at(x - left, y - bottom)).add(x, y));
    return parts;
  }

  @Override
  public long bytes() {
    return 24 + bits.bytes();
  }
}
