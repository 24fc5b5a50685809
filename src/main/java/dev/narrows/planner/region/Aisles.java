package dev.narrows.planner.region;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.Components;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Makes each aisle along a shelf a room. Aisles are no narrower than the ways between them, so the
 * watershed leaves a shelved hall in one piece. What tells a shelf from a wall is that the same
 * room lies on both its sides.
 */
final class Aisles {
  /** An aisle is at least this many times as long as it is wide. */
  private static final double LEAST_LENGTH = 3;

  /** By this share, and a cell, the clearance may vary along an aisle. */
  private static final double EVEN = 0.1;

  /** A shelf is at most this many times as deep as the aisle is wide. */
  private static final double DEEPEST_SHELF = 4;

  /**
   * In a hall with more aisles, the aisles share out the crossways and only its open floor remains.
   * Otherwise one winding region would have every junction, and too many paths to cache.
   */
  private static final int MANY = 24;

  /** A cell in the middle of an aisle, with the unit vector that points across it. */
  private record Middle(int x, int y, double clearance, double acrossX, double acrossY) {}

  /** What lies to one side of a cell, about as near as its nearest obstacle. */
  private enum Side {
    OPEN,
    WALL,
    SHELF
  }

  private final Terrain terrain;
  private final DistanceField field;
  private final int[] labels;
  private final Budget budget;
  private final int width;

  /** The labels give the room of every open cell, and are changed in place. */
  Aisles(Terrain terrain, DistanceField field, int[] labels, Budget budget) {
    this.terrain = terrain;
    this.field = field;
    this.labels = labels;
    this.budget = budget;
    width = terrain.width();
  }

  /** Gives the aisles labels of their own after those of the rooms, and returns the new count. */
  int cutOut(int rooms, double radius, double minArea) {
    List<Middle> middles = middles();
    BitGrid cores = new BitGrid(width, terrain.height());
    middles.forEach(middle -> stamp(middle, middle.clearance / 2, middle.clearance, cores::set));
    Components strips = new Components(cores, false);
    Map<Integer, List<Middle>> byStrip = new TreeMap<>();
    for (Middle middle : middles) {
      byStrip.computeIfAbsent(strips.at(middle.x, middle.y), key -> new ArrayList<>()).add(middle);
    }

    List<List<Middle>> aisles = new ArrayList<>();
    // The slit behind a cupboard is no aisle: it is short, or the robot does not fit.
    double shortest = field.meanClearance();
    int[] aislesOfHall = new int[rooms];
    double[] widest = new double[rooms];
    byStrip.forEach(
        (strip, line) -> {
          Box box = strips.bounds(strip);
          double wide = 2 * line.stream().mapToDouble(Middle::clearance).average().orElseThrow();
          double length = Math.max(box.maxX() - box.minX(), box.maxY() - box.minY()) - wide / 2;
          if (length >= Math.max(LEAST_LENGTH * wide, shortest) && wide + 1 >= 2 * radius) {
            aisles.add(line);
            int hall = room(line.get(0));
            aislesOfHall[hall]++;
            widest[hall] = Math.max(widest[hall], wide);
          }
        });
    if (aisles.isEmpty()) {
      return rooms;
    }
    for (int cell = 0; cell < labels.length; cell++) {
      int hall = labels[cell];
      if (hall >= 0 && aislesOfHall[hall] > MANY && field.at(cell) <= widest[hall]) {
        labels[cell] = Watershed.NONE;
      }
    }
    for (int i = 0; i < aisles.size(); i++) {
      budget.check();
      for (Middle middle : aisles.get(i)) {
        paint(middle, rooms + i);
      }
    }
    return renumber(widest, minArea);
  }

  private int room(Middle middle) {
    return labels[middle.y * width + middle.x];
  }

  private List<Middle> middles() {
    List<Middle> middles = new ArrayList<>();
    for (int y = 1; y < terrain.height() - 1; y++) {
      budget.check();
      for (int x = 1; x < width - 1; x++) {
        int cell = y * width + x;
        if ((isRidge(cell, 1) || isRidge(cell, width)) && !isCrossing(cell)) {
          double clearance = field.at(x, y);
          Point wall = terrain.nearestBlocked(x + 0.5, y + 0.5);
          Middle middle =
              new Middle(
                  x,
                  y,
                  clearance,
                  (wall.x() - x - 0.5) / clearance,
                  (wall.y() - y - 0.5) / clearance);
          Side one = side(middle, 1);
          Side other = side(middle, -1);
          if ((runsOn(middle, 1) || runsOn(middle, -1))
              && one != Side.OPEN
              && other != Side.OPEN
              && (one == Side.SHELF || other == Side.SHELF)) {
            middles.add(middle);
          }
        }
      }
    }
    return middles;
  }

  /** Whether the way is still as wide one width further on, which the gap at a corner is not. */
  private boolean runsOn(Middle middle, int direction) {
    for (int step = 1; step <= 2; step++) {
      double way = direction * step * Math.max(1, middle.clearance);
      int x = (int) Math.floor(middle.x + 0.5 + way * middle.acrossY);
      int y = (int) Math.floor(middle.y + 0.5 - way * middle.acrossX);
      if (terrain.isBlocked(x, y)
          || Math.abs(field.at(x, y) - middle.clearance) > EVEN * middle.clearance + 1) {
        return false;
      }
    }
    return true;
  }

  private boolean isCrossing(int cell) {
    return field.at(cell)
        > Math.max(
            Math.max(field.at(cell - 1), field.at(cell + 1)),
            Math.max(field.at(cell - width), field.at(cell + width)));
  }

  private boolean isRidge(int cell, int step) {
    return field.at(cell) > field.at(cell - step) && field.at(cell) >= field.at(cell + step);
  }

  private Side side(Middle middle, int side) {
    boolean inside = false;
    double farthest = (1 + 2 * DEEPEST_SHELF) * middle.clearance + 1;
    for (double way = middle.clearance + 0.25; way <= farthest; way += 0.5) {
      int x = (int) Math.floor(middle.x + 0.5 + side * way * middle.acrossX);
      int y = (int) Math.floor(middle.y + 0.5 + side * way * middle.acrossY);
      if (terrain.isBlocked(x, y)) {
        inside = true;
      } else if (inside && labels[y * width + x] == room(middle)) {
        return Side.SHELF;
      } else if (inside || way > (1 + EVEN) * middle.clearance + 1) {
        break;
      }
    }
    return inside ? Side.WALL : Side.OPEN;
  }

  /** Labels a slice of the aisle, from shelf to shelf. */
  private void paint(Middle middle, int label) {
    stamp(
        middle,
        (1 + EVEN) * middle.clearance + 1,
        Math.max(0.5, middle.clearance / 4),
        (x, y) -> labels[y * width + x] = label);
  }

  /** Visits the open cells of a disc that are no further than so much along the aisle. */
  private void stamp(Middle middle, double radius, double along, CellSet.Visitor visitor) {
    for (int dy = -(int) radius; dy <= radius; dy++) {
      for (int dx = -(int) radius; dx <= radius; dx++) {
        if (dx * dx + dy * dy <= radius * radius
            && Math.abs(dx * middle.acrossY - dy * middle.acrossX) <= along
            && !terrain.isBlocked(middle.x + dx, middle.y + dy)) {
          visitor.visit(middle.x + dx, middle.y + dy);
        }
      }
    }
  }

  /**
   * Makes rooms connected again: the largest part of each stays a room, as does every part of a
   * hall that is as large as a short aisle. All other cells go to the nearest room.
   */
  private int renumber(double[] widest, double minArea) {
    IntIntHashMap dense = new IntIntHashMap();
    IntArrayList original = new IntArrayList();
    for (int cell = 0; cell < labels.length; cell++) {
      if (labels[cell] >= 0) {
        if (dense.putIfAbsent(labels[cell], original.size())) {
          original.add(labels[cell]);
        }
        labels[cell] = dense.get(labels[cell]);
      }
    }
    List<CellSet> sets = CellSet.byLabel(labels, original.size(), width);
    Arrays.fill(labels, Watershed.NONE);
    IntArrayDeque queue = new IntArrayDeque();
    int count = 0;
    for (int i = 0; i < sets.size(); i++) {
      budget.check();
      List<CellSet> parts = sets.get(i).parts();
      long largest = parts.stream().mapToLong(part -> part.bits().count()).max().orElseThrow();
      double least = largest;
      if (original.get(i) < widest.length) {
        double aisle = LEAST_LENGTH * Math.pow(widest[original.get(i)], 2);
        least = Math.min(least, Math.max(minArea, aisle));
      }
      for (CellSet part : parts) {
        if (part.bits().count() >= least) {
          int label = count++;
          part.forEach(
              (x, y) -> {
                labels[y * width + x] = label;
                queue.addLast(y * width + x);
              });
        }
      }
    }
    spread(queue);
    // An aisle's slice may have covered a sealed pocket behind a thin wall.
    for (int cell = 0; cell < labels.length; cell++) {
      if (labels[cell] == Watershed.NONE && field.at(cell) > 0) {
        labels[cell] = count++;
        queue.addLast(cell);
        spread(queue);
      }
    }
    return count;
  }

  private void spread(IntArrayDeque queue) {
    int[] steps = {1, -1, width, -width};
    while (!queue.isEmpty()) {
      int cell = queue.removeFirst();
      for (int step : steps) {
        if (labels[cell + step] == Watershed.NONE && field.at(cell + step) > 0) {
          labels[cell + step] = labels[cell];
          queue.addLast(cell + step);
        }
      }
    }
  }
}
