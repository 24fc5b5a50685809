package dev.narrows.fleet.traffic;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.grid.Terrain;
import org.jspecify.annotations.Nullable;

/** A spatial index: a uniform grid whose squares list the ids of the items that touch them. */
final class BucketGrid {
  private static final double MOST_SQUARES = 500_000;

  private final double side;
  private final int columns;
  private final int rows;
  private final @Nullable IntArrayList[] squares;

  BucketGrid(Terrain terrain, double wantedSide) {
    side =
        Math.max(wantedSide, Math.sqrt((double) terrain.width() * terrain.height() / MOST_SQUARES));
    columns = (int) (terrain.width() / side) + 1;
    rows = (int) (terrain.height() / side) + 1;
    squares = new IntArrayList[columns * rows];
  }

  /** Files an item under every square that the box round a segment, widened by a margin, meets. */
  void add(int item, Point a, Point b, double margin) {
    int left = column(Math.min(a.x(), b.x()) - margin);
    int right = column(Math.max(a.x(), b.x()) + margin);
    int top = row(Math.max(a.y(), b.y()) + margin);
    for (int row = row(Math.min(a.y(), b.y()) - margin); row <= top; row++) {
      for (int square = row * columns + left; square <= row * columns + right; square++) {
        IntArrayList items = squares[square];
        if (items == null) {
          items = new IntArrayList();
          squares[square] = items;
        }
        items.add(item);
      }
    }
  }

  /**
   * Replaces the list's content by the items of those squares, once for each square that has them.
   */
  void collect(Point a, Point b, double margin, IntArrayList found) {
    found.elementsCount = 0;
    int left = column(Math.min(a.x(), b.x()) - margin);
    int right = column(Math.max(a.x(), b.x()) + margin);
    int top = row(Math.max(a.y(), b.y()) + margin);
    for (int row = row(Math.min(a.y(), b.y()) - margin); row <= top; row++) {
      for (int square = row * columns + left; square <= row * columns + right; square++) {
        IntArrayList items = squares[square];
        if (items != null) {
          found.add(items.buffer, 0, items.size());
        }
      }
    }
  }

  private int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) (x / side)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(rows - 1, (int) (y / side)));
  }
}
