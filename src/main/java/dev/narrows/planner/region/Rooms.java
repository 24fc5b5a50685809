package dev.narrows.planner.region;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.Sized;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The rooms of a map in which the robot can stand: a watershed of the map without its {@link
 * Furniture}, with {@link Aisles} cut out. A room is one connected set of cells from wall to wall,
 * its furniture included.
 */
record Rooms(List<CellSet> cells) implements Sized {
  /** The side of the smallest room by default, in mean clearances of the unfurnished map. */
  private static final double LEAST_SIDE = 1.2;

  /** Beside a large hall the mean is high, so this share of the floor is always enough. */
  private static final double LEAST_SHARE = 1.0 / 300;

  private static final double LEAST_CELLS = 25;

  /** A second distance field, and two rasters of labels. */
  private static final int BYTES_A_CELL = 14;

  /** Each room's number on those of the given cells that it holds, and {@code NONE} elsewhere. */
  int[] labelsOf(BitGrid floor) {
    int[] labels = new int[floor.width() * floor.height()];
    Arrays.fill(labels, Watershed.NONE);
    for (int room = 0; room < cells.size(); room++) {
      int label = room;
      cells
          .get(room)
          .forEach(
              (x, y) -> labels[y * floor.width() + x] = floor.get(x, y) ? label : Watershed.NONE);
    }
    return labels;
  }

  @Override
  public long bytes() {
    return 32 + cells.stream().mapToLong(CellSet::bytes).sum();
  }

  /** The recipe, in cells. A negative least area asks for the default. */
  record Of(double radius, double doorRatio, double minArea) implements Recipe<Rooms> {
    @Override
    public String kind() {
      return "rooms";
    }

    @Override
    public Rooms build(Site site) {
      BitGrid floor = site.artifact(new ConfigurationSpace.Of(radius)).cells().bits();
      site.requireBytesPerCell(BYTES_A_CELL, "dividing the map into regions");
      Budget budget = site.budget();
      Terrain bare = Furniture.removedFrom(site);
      DistanceField field =
          bare == site.terrain() ? site.distances() : new DistanceField(bare, budget::check);
      double least =
          minArea >= 0
              ? minArea
              : Math.max(
                  LEAST_CELLS,
                  Math.min(
                      Math.pow(LEAST_SIDE * field.meanClearance(), 2),
                      LEAST_SHARE * floor.count()));

      BitGrid open = bare.blocked().inverted();
      IntArrayList markers = Markers.of(open, field, radius, doorRatio, least, budget);
      int[] labels = Watershed.flood(open, field, markers, budget);
      int count = new Aisles(bare, field, labels, budget).cutOut(markers.size(), radius, least);

      BitSet entered = new BitSet();
      new CellSet(0, 0, floor).forEach((x, y) -> entered.set(labels[y * floor.width() + x]));
      int[] numbers = new int[count];
      for (int room = 0, next = 0; room < count; room++) {
        numbers[room] = entered.get(room) ? next++ : Watershed.NONE;
      }
      Arrays.setAll(labels, cell -> labels[cell] < 0 ? Watershed.NONE : numbers[labels[cell]]);
      return new Rooms(CellSet.byLabel(labels, entered.cardinality(), floor.width()));
    }
  }
}
