package dev.narrows.planner.passage;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.Contours;
import dev.narrows.grid.DistanceField;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The outline of one passage: the cells of the mask that lie beside its skeleton, which leaves out
 * the nooks that the mask also holds. A gap between two corners has no mask, and is drawn as the
 * disc that fills it.
 */
final class PassageOutline {
  /** The passage's cells, in a window of the terrain. */
  private final BitGrid cells;

  private final int left;
  private final int bottom;

  private PassageOutline(PassageNetwork network, int width, int margin) {
    IntSummaryStatistics columns = cellsOf(network).map(cell -> cell % width).summaryStatistics();
    IntSummaryStatistics rows = cellsOf(network).map(cell -> cell / width).summaryStatistics();
    left = columns.getMin() - margin;
    bottom = rows.getMin() - margin;
    cells = new BitGrid(columns.getMax() + margin + 1 - left, rows.getMax() + margin + 1 - bottom);
  }

  /**
   * Closed rings of cell corners, without the first repeated, each with the passage to its left.
   */
  static List<List<Point>> of(PassageNetwork network, Opening opening, DistanceField field) {
    BitGrid mask = opening.mask();
    PassageOutline outline = new PassageOutline(network, mask.width(), opening.side() + 3);
    for (Link link : network.links()) {
      boolean masked = false;
      int[] line = link.branch().cells();
      IntPredicate inMask =
          i ->
              i >= 0 && i < line.length && mask.get(line[i] % mask.width(), line[i] / mask.width());
      for (int i = 0; i < line.length; i++) {
        double clearance = field.at(line[i]);
        // Discs this far apart still cover a wide passage from wall to wall.
        boolean due =
            i % (int) Math.sqrt(clearance + 1) == 0 || !inMask.test(i - 1) || !inMask.test(i + 1);
        if (due && inMask.test(i)) {
          masked = true;
          outline.stamp(
              link.branch().centre(i, mask.width()),
              clearance + 1,
              (x, y) -> mask.contains(x, y) && mask.get(x, y));
        }
      }
      if (!masked && 2 * link.throat().radius() < opening.side()) {
        outline.stamp(
            link.throat().middle(),
            Math.max(1, link.throat().radius()),
            (x, y) -> mask.contains(x, y) && field.at(x, y) > 0);
      }
    }
    return outline.rings();
  }

  private interface CellTest {
    boolean test(int x, int y);
  }

  private static IntStream cellsOf(PassageNetwork network) {
    return network.links().stream().flatMapToInt(link -> Arrays.stream(link.branch().cells()));
  }

  private void stamp(Point centre, double radius, CellTest allowed) {
    for (int y = (int) (centre.y() - radius); y <= centre.y() + radius; y++) {
      for (int x = (int) (centre.x() - radius); x <= centre.x() + radius; x++) {
        if (Distances.squared(x + 0.5 - centre.x(), y + 0.5 - centre.y()) <= radius * radius
            && cells.contains(x - left, y - bottom)
            && allowed.test(x, y)) {
          cells.set(x - left, y - bottom);
        }
      }
    }
  }

  private List<List<Point>> rings() {
    return Contours.of(cells).stream()
        .map(
            ring ->
                ring.stream()
                    .map(corner -> new Point(corner.x() + left, corner.y() + bottom))
                    .toList())
        .toList();
  }
}
