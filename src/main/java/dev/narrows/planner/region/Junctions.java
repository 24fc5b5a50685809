package dev.narrows.planner.region;

import com.carrotsearch.hppc.IntIntHashMap;
import dev.narrows.collect.UnionFind;
import dev.narrows.grid.FreeSpace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;

/**
 * The paper's Algorithm 1: groups the cells on the border between each pair of regions, splits each
 * group into its connected stretches, and takes the roomiest cell of each stretch as a junction
 * node.
 */
final class Junctions {
  private static final int[] STEP_X = {1, 0, -1, 0};
  private static final int[] STEP_Y = {0, 1, 0, -1};

  private Junctions() {}

  /**
   * The junctions of one region with those that have a higher number.
   *
   * @param regionAt the region of a column and row; negative for none
   */
  static List<Junction> of(int region, CellSet cells, IntBinaryOperator regionAt, FreeSpace space) {
    Map<Integer, List<Junction>> borders = new TreeMap<>();
    cells.forEach(
        (x, y) -> {
          for (int side = 0; side < 4; side++) {
            int nextX = x + STEP_X[side];
            int nextY = y + STEP_Y[side];
            int other = cells.has(nextX, nextY) ? region : regionAt.applyAsInt(nextX, nextY);
            if (other > region) {
              borders
                  .computeIfAbsent(other, key -> new ArrayList<>())
                  .add(
                      new Junction(
                          region,
                          other,
                          List.of(CellSet.centre(x, y), CellSet.centre(nextX, nextY))));
            }
          }
        });
    return borders.values().stream()
        .flatMap(border -> stretches(border, space.terrain().width()).stream())
        .map(
            stretch ->
                Collections.max(
                    stretch,
                    Comparator.comparingDouble(
                        crossing -> space.clearance(crossing.point().x(), crossing.point().y()))))
        .toList();
  }

  /** Connected-component labelling of the crossings, by the eight neighbours of their cells. */
  private static Collection<List<Junction>> stretches(List<Junction> border, int width) {
    UnionFind joined = new UnionFind(border.size());
    IntIntHashMap byCell = new IntIntHashMap();
    for (int i = 0; i < border.size(); i++) {
      int cell = ((int) border.get(i).point().y()) * width + (int) border.get(i).point().x();
      for (int earlier :
          new int[] {cell, cell - 1, cell - width - 1, cell - width, cell - width + 1}) {
        joined.union(i, byCell.getOrDefault(earlier, i));
      }
      byCell.put(cell, i);
    }
    Map<Integer, List<Junction>> stretches = new LinkedHashMap<>();
    for (int i = 0; i < border.size(); i++) {
      stretches.computeIfAbsent(joined.find(i), key -> new ArrayList<>()).add(border.get(i));
    }
    return stretches.values();
  }
}
