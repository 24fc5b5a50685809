package dev.narrows.grid;

import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** Traces the borders of the set cells of a raster, along the cells' edges. */
public final class Contours {
  private static final int[] STEP_X = {1, 0, -1, 0};
  private static final int[] STEP_Y = {0, 1, 0, -1};

  private Contours() {}

  /**
   * Rings of corners with the set cells on their left: outlines run counter-clockwise and holes
   * clockwise. The first is the outline of the lowest part. Cells that touch only diagonally are
   * apart.
   */
  public static List<List<Point>> of(BitGrid cells) {
    List<List<Point>> rings = new ArrayList<>();
    BitGrid bottomsTraced = new BitGrid(cells.width(), cells.height());
    for (int y = 0; y < cells.height(); y++) {
      for (int index = 0; index < cells.wordsPerRow(); index++) {
        long bottoms = cells.word(index, y) & ~cells.window(64 * index, y - 1);
        for (; bottoms != 0; bottoms &= bottoms - 1) {
          int x = 64 * index + Long.numberOfTrailingZeros(bottoms);
          if (!bottomsTraced.get(x, y)) {
            rings.add(walk(cells, x, y, bottomsTraced));
          }
        }
      }
    }
    return rings;
  }

  /** Walks from cell to cell with the outside on the right, starting east along a cell's bottom. */
  private static List<Point> walk(BitGrid cells, int firstX, int firstY, BitGrid bottomsTraced) {
    List<Point> corners = new ArrayList<>();
    int x = firstX;
    int y = firstY;
    int way = 0;
    while (way != 0 || !bottomsTraced.get(x, y)) {
      if (way == 0) {
        bottomsTraced.set(x, y);
      }
      int dx = STEP_X[way];
      int dy = STEP_Y[way];
      boolean ahead = (cells.window(x + dx, y + dy) & 1) != 0;
      boolean aheadRight = ahead && (cells.window(x + dx + dy, y + dy - dx) & 1) != 0;
      if (!ahead || aheadRight) {
        corners.add(new Point(x + (1 + dx + dy) / 2.0, y + (1 + dy - dx) / 2.0));
        way = (way + (ahead ? 3 : 1)) % 4;
      }
      x += aheadRight ? dx + dy : ahead ? dx : 0;
      y += aheadRight ? dy - dx : ahead ? dy : 0;
    }
    return corners;
  }
}
