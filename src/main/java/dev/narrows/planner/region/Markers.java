package dev.narrows.planner.region;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongFloatHashMap;
import dev.narrows.collect.UnionFind;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.DistanceField;
import dev.narrows.planning.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses one marker for each room. The paper thresholds the distance transform once for the whole
 * map, which leaves small rooms beside a hall without a marker. Here the threshold is relative to
 * each peak: a peak is a marker if every way to a higher one narrows to less than {@code doorRatio}
 * of its own clearance, and its basin is large enough. So every connected part of the floor has
 * one.
 */
final class Markers {

  /** The widest crossing between two basins. */
  private record Saddle(int basin, int other, float clearance) {}

  private Markers() {}

  /** The marker cells. The least area counts the cells at which a disc of the radius fits. */
  static IntArrayList of(
      BitGrid floor,
      DistanceField field,
      double radius,
      double doorRatio,
      double minArea,
      Budget budget) {
    IntArrayList peaks = peaks(floor, field);
    int[] basins = Watershed.flood(floor, field, peaks, budget);
    List<Saddle> saddles = saddles(basins, field);
    UnionFind merged = new UnionFind(peaks.size());
    int[] highest = peaks.toArray();
    int[] areas = new int[peaks.size()];
    for (int cell = 0; cell < basins.length; cell++) {
      if (basins[cell] >= 0 && field.at(cell) >= radius) {
        areas[basins[cell]]++;
      }
    }
    // Small basins wait for the second pass, when those that make up one room have found each
    // other.
    for (int pass = 0; pass < 2; pass++) {
      budget.check();
      for (Saddle saddle : saddles) {
        int a = merged.find(saddle.basin);
        int b = merged.find(saddle.other);
        boolean same =
            pass == 0
                ? saddle.clearance
                    >= doorRatio * Math.min(field.at(highest[a]), field.at(highest[b]))
                : Math.min(areas[a], areas[b]) < minArea;
        if (same && merged.union(a, b)) {
          areas[merged.find(a)] = areas[a] + areas[b];
          highest[merged.find(a)] =
              field.at(highest[a]) >= field.at(highest[b]) ? highest[a] : highest[b];
        }
      }
    }
    IntArrayList markers = new IntArrayList();
    for (int basin = 0; basin < peaks.size(); basin++) {
      if (merged.find(basin) == basin) {
        markers.add(highest[basin]);
      }
    }
    return markers;
  }

  /** The cells that no neighbour exceeds; of a level run, only the first. */
  private static IntArrayList peaks(BitGrid floor, DistanceField field) {
    IntArrayList peaks = new IntArrayList();
    new CellSet(0, 0, floor)
        .forEach(
            (x, y) -> {
              float here = field.at(x, y);
              if (here > field.at(x - 1, y)
                  && here > field.at(x, y - 1)
                  && here >= field.at(x + 1, y)
                  && here >= field.at(x, y + 1)) {
                peaks.add(y * floor.width() + x);
              }
            });
    return peaks;
  }

  /** Widest first. */
  private static List<Saddle> saddles(int[] basins, DistanceField field) {
    LongFloatHashMap widest = new LongFloatHashMap();
    for (int cell = 0; cell < basins.length; cell++) {
      for (int side = 0; side < 2 && basins[cell] >= 0; side++) {
        int next = cell + (side == 0 ? 1 : field.width());
        if (basins[next] >= 0 && basins[next] != basins[cell]) {
          long pair =
              (long) Math.min(basins[cell], basins[next]) << 32
                  | Math.max(basins[cell], basins[next]);
          widest.put(pair, Math.max(widest.get(pair), Math.min(field.at(cell), field.at(next))));
        }
      }
    }
    return Arrays.stream(widest.keys().toArray())
        .sorted()
        .mapToObj(pair -> new Saddle((int) (pair >>> 32), (int) pair, widest.get(pair)))
        .sorted(Comparator.comparingDouble(saddle -> -saddle.clearance))
        .toList();
  }
}
