package dev.narrows.planner.region;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.DistanceField;
import dev.narrows.planning.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Marker-controlled watershed of the distance transform (Meyer's flooding): each marker's label
 * spreads to its neighbours, roomiest cells first, so two labels meet where the floor is narrowest.
 */
final class Watershed {
  static final int NONE = -1;

  /**
   * Flooding levels to a cell of clearance. Within a level, fronts advance at one speed and meet
   * half way.
   */
  private static final int LEVELS = 4;

  private Watershed() {}

  /**
   * For each cell of the terrain, the index of the marker cell that floods it; {@code NONE} off the
   * floor.
   */
  static int[] flood(BitGrid floor, DistanceField field, IntArrayList markers, Budget budget) {
    int width = floor.width();
    int[] labels = new int[width * floor.height()];
    Arrays.fill(labels, NONE);
    List<IntArrayDeque> queues = new ArrayList<>();
    for (int i = 0; i < markers.size(); i++) {
      int level = level(field, markers.get(i));
      while (queues.size() <= level) {
        queues.add(new IntArrayDeque());
      }
      labels[markers.get(i)] = i;
      queues.get(level).addLast(markers.get(i));
    }
    int[] steps = {1, -1, width, -width};
    int flooded = 0;
    for (int level = queues.size() - 1; level >= 0; level--) {
      while (!queues.get(level).isEmpty()) {
        if ((flooded++ & 4095) == 0) {
          budget.check();
        }
        int cell = queues.get(level).removeFirst();
        for (int step : steps) {
          int next = cell + step;
          if (labels[next] == NONE && floor.get(next % width, next / width)) {
            labels[next] = labels[cell];
            queues.get(Math.min(level, level(field, next))).addLast(next);
          }
        }
      }
      queues.remove(level);
    }
    return labels;
  }

  private static int level(DistanceField field, int cell) {
    return (int) (LEVELS * field.at(cell));
  }
}
