package dev.narrows.fleet.traffic;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.grid.Terrain;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A spatial index: a uniform grid whose squares each have a list for the items that touch them. */
final class BucketGrid {
  private static final double MOST_SQUARES = 500_000;

  private final double side;
  private final int columns;
  private final int rows;
  private final @Nullable IntArrayList[] squares;

  private final List<IntArrayList> found = new ArrayList<>();

  BucketGrid(Terrain terrain, double wantedSide) {
    side =
        Math.max(wantedSide, Math.sqrt((double) terrain.width() * terrain.height() / MOST_SQUARES));
    columns = (int) (terrain.width() / side) + 1;
    rows = (int) (terrain.height() / side) + 1;
    squares = new IntArrayList[columns * rows];
  }

  /**
   * The lists of the squares that the box round a segment, widened by a margin, meets. The result
   * holds until the next call.
   */
  List<IntArrayList> near(Point a, Point b, double margin) {
    found.clear();
    int left = column(Math.min(a.x(), b.x()) - margin);
    int right = column(Math.max(a.x(), b.x()) + margin);
    int top = row(Math.max(a.y(), b.y()) + margin);
    for (int row = row(Math.min(a.y(), b.y()) - margin); row <= top; row++) {
      for (int square = row * columns + left; square <= row * columns + right; square++) {
        IntArrayList items = squares[square];
        if (items == null) {
          items = new IntArrayList(0);
          squares[square] = items;
        }
        found.add(items);
      }
    }
    return found;
  }

  private int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) (x / side)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(rows - 1, (int) (y / side)));
  }
}
